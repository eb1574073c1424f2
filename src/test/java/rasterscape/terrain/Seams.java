package rasterscape.terrain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.joml.Vector3d;
import rasterscape.scene.Draw;
import rasterscape.scene.Scenes;

/** Looks for holes in a set of draws, by their world-space triangles alone. */
final class Seams {
  private Seams() {}

  /** The signed area on the ground plan. A triangle that faces down counts against it. */
  static double areaFromAbove(List<Draw> draws) {
    double area = 0;
    for (Draw draw : draws) {
      for (int t = 0; t < draw.mesh().triangles().count(); t++) {
        Vector3d a = Scenes.corner(draw, t, 0);
        double twice = Scenes.corner(draw, t, 1).sub(a).cross(Scenes.corner(draw, t, 2).sub(a)).y;
        assertThat(twice > 0).as("faces up").isTrue();
        area += twice / 2;
      }
    }
    return area;
  }

  /** The middle of every edge that no other triangle runs back along, with the very same ends. */
  static List<Vector3d> openEdgeMidpoints(List<Draw> draws) {
    Set<List<Vector3d>> open = new HashSet<>();
    for (Draw draw : draws) {
      for (int t = 0; t < draw.mesh().triangles().count(); t++) {
        for (int k = 0; k < 3; k++) {
          Vector3d from = Scenes.corner(draw, t, k);
          Vector3d to = Scenes.corner(draw, t, (k + 1) % 3);
          if (!open.remove(List.of(to, from))) {
            open.add(List.of(from, to));
          }
        }
      }
    }
    return open.stream().map(edge -> edge.get(0).lerp(edge.get(1), 0.5, new Vector3d())).toList();
  }
}

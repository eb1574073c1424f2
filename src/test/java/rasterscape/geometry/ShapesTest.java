package rasterscape.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class ShapesTest {
  @Test
  void solidsEncloseTheirVolumes() {
    assertThat(volume(Shapes.cube())).isCloseTo(8, within(1e-6));
    assertThat(volume(Shapes.sphere(200))).isCloseTo(4 * Math.PI / 3, within(0.005));
  }

  /** A regular polygon of n corners on the unit circle has the area n/2 · sin(2π/n). */
  @Property(tries = 20)
  void roundSolidsAreThoseOverRegularPolygons(@ForAll @IntRange(min = 3, max = 40) int slices) {
    double base = slices / 2.0 * Math.sin(2 * Math.PI / slices);

    assertThat(volume(Shapes.cylinder(slices))).isCloseTo(2 * base, within(1e-5));
    assertThat(volume(Shapes.cone(slices))).isCloseTo(2 * base / 3, within(1e-5));
  }

  @Test
  void normalsAreUnitVectorsOnTheFrontOfTheirFaces() {
    for (Mesh mesh :
        List.of(Shapes.cube(), Shapes.sphere(24), Shapes.cylinder(24), Shapes.cone(24))) {
      for (int i = 0; i < 3 * mesh.triangles().count(); i++) {
        int first = i - i % 3;
        Vector3d face =
            MeshBuilder.faceNormal(
                read(mesh, first, 0), read(mesh, first + 1, 0), read(mesh, first + 2, 0));
        Vector3d normal = read(mesh, i, Vertices.NORMAL);
        assertThat(normal.length()).isCloseTo(1, within(1e-6));
        assertThat(normal.dot(face)).isGreaterThan(0.97);
      }
    }
  }

  /** The divergence theorem, which needs a closed surface that faces outward. */
  private static double volume(Mesh mesh) {
    double volume = 0;
    for (int i = 0; i < 3 * mesh.triangles().count(); i += 3) {
      Vector3d away = new Vector3d(3, 5, 7);
      volume +=
          read(mesh, i, 0)
                  .add(away)
                  .dot(read(mesh, i + 1, 0).add(away).cross(read(mesh, i + 2, 0).add(away)))
              / 6;
    }
    return volume;
  }

  private static Vector3d read(Mesh mesh, int corner, int offset) {
    int vertex = mesh.triangles().indices()[corner];
    return Vertices.load(mesh.vertices().data(), vertex * Vertices.STRIDE + offset, new Vector3d());
  }
}

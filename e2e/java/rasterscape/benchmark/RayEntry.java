package rasterscape.benchmark;

import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Float32Array;
import org.teavm.jso.typedarrays.Float64Array;
import org.teavm.jso.typedarrays.Int32Array;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.Triangles;
import rasterscape.geometry.Vertices;
import rasterscape.page.Main;
import rasterscape.ray.Hit;
import rasterscape.ray.MeshTrees;
import rasterscape.ray.World;
import rasterscape.scene.Draw;
import rasterscape.scene.Material;

/** A second entry point for TeaVM, which hands a page the product's own search for hits. */
public final class RayEntry {
  @JSFunctor
  private interface Builder extends JSObject {
    Caster build(Float32Array vertices, Int32Array indices);
  }

  /** Takes six numbers for each ray, and writes the distance of its hit, or infinity. */
  @JSFunctor
  private interface Caster extends JSObject {
    void cast(Float64Array rays, Float64Array distances);
  }

  private RayEntry() {}

  public static void main(String[] args) {
    publish(RayEntry::build);
    // Never run, but compiled: what TeaVM inlines depends on the whole program.
    if (args.length > 0) {
      Main.main(args);
    }
  }

  @JSBody(params = "builder", script = "window.buildOurs = builder;")
  private static native void publish(Builder builder);

  private static Caster build(Float32Array positions, Int32Array corners) {
    Vertices vertices = new Vertices(positions.getLength() / 3);
    for (int i = 0; i < positions.getLength(); i++) {
      vertices.data()[i / 3 * Vertices.STRIDE + i % 3] = positions.get(i);
    }
    int[] indices = new int[corners.getLength()];
    Arrays.setAll(indices, i -> corners.get(i));
    Mesh mesh = new Mesh(vertices.finish(), new Triangles(indices));
    Draw draw = new Draw(mesh, new Matrix4d(), Material.unlit(new Vector3d()), 0, null);
    World world = World.of(List.of(draw), new MeshTrees()).finish();
    return (rays, distances) -> cast(world, rays, distances);
  }

  private static void cast(World world, Float64Array rays, Float64Array distances) {
    Vector3d origin = new Vector3d();
    Vector3d direction = new Vector3d();
    Hit hit = new Hit();
    for (int i = 0; i < distances.getLength(); i++) {
      origin.set(rays.get(6 * i), rays.get(6 * i + 1), rays.get(6 * i + 2));
      direction.set(rays.get(6 * i + 3), rays.get(6 * i + 4), rays.get(6 * i + 5));
      world.closest(origin, direction, 0, hit.within(Double.POSITIVE_INFINITY));
      distances.set(i, hit.t);
    }
  }
}

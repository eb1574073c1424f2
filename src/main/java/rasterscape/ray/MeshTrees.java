package rasterscape.ray;

import java.util.HashMap;
import java.util.Map;
import rasterscape.geometry.Mesh;

/** Keeps the trees of meshes from one picture to the next. */
public final class MeshTrees {
  private final Map<Mesh, MeshTree> trees = new HashMap<>();

  MeshTree of(Mesh mesh) {
    return trees.computeIfAbsent(mesh, MeshTree::new);
  }
}

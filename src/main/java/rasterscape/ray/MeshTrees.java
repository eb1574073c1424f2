package rasterscape.ray;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rasterscape.base.Task;
import rasterscape.geometry.Mesh;
import rasterscape.scene.Draw;

/** Keeps the trees of meshes from one picture to the next, even those that are half built. */
public final class MeshTrees {
  /** A tree, and the version of the vertices that it is of. */
  private record Kept(Task<MeshTree> tree, int version) {}

  private final Map<Mesh, Kept> trees = new HashMap<>();

  /** Lets go of every tree that these draws have no use for, or whose vertices have changed. */
  void keepOnly(List<Draw> draws) {
    Map<Mesh, Kept> before = new HashMap<>(trees);
    trees.clear();
    for (Draw draw : draws) {
      Kept kept = before.get(draw.mesh());
      if (kept != null && kept.version == draw.mesh().vertices().version()) {
        trees.put(draw.mesh(), kept);
      }
    }
  }

  /** The tree of a mesh of the draws that {@link #keepOnly} was last given. */
  Task<MeshTree> of(Mesh mesh) {
    int version = mesh.vertices().version();
    return trees
        .computeIfAbsent(mesh, absent -> new Kept(MeshTree.of(mesh), version))
        .tree
        .map(
            tree -> {
              // The finished task would hold on to all the room that it took to build.
              trees.put(mesh, new Kept(Task.done(tree), version));
              return tree;
            });
  }
}

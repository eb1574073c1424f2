package rasterscape.scene;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * A node of a scene graph. One node may hang under many parents, and then appears once for each.
 *
 * @param part whatever its user needs to draw it
 * @param transform T, from this node's frame to its parent's. The children inherit it.
 * @param shape E, from the mesh to this node's frame. They do not inherit that.
 */
public record Node<P>(P part, Matrix4dc transform, Matrix4dc shape, List<Node<P>> children) {
  /**
   * One appearance of a node.
   *
   * @param path the parts from the root down to this one
   */
  public record Placed<P>(Node<P> node, List<P> path, Matrix4dc worldFromNode) {
    /** The model matrix: every T from the root down, then this node's E. */
    public Matrix4d worldFromMesh() {
      return new Matrix4d(worldFromNode).mul(node.shape);
    }
  }

  /** This node and all under it, depth first, with each parent before its children. */
  public List<Placed<P>> place(Matrix4dc worldFromParent) {
    List<Placed<P>> placed = new ArrayList<>();
    place(worldFromParent, List.of(), placed);
    return placed;
  }

  private void place(Matrix4dc worldFromParent, List<P> ancestors, List<Placed<P>> placed) {
    Matrix4d worldFromNode = new Matrix4d(worldFromParent).mul(transform);
    List<P> path = new ArrayList<>(ancestors);
    path.add(part);
    placed.add(new Placed<>(this, path, worldFromNode));
    for (Node<P> child : children) {
      child.place(worldFromNode, path, placed);
    }
  }
}

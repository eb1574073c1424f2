package rasterscape.lab.lesson;

import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import rasterscape.format.Model;
import rasterscape.format.Obj;
import rasterscape.geometry.Mesh;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;
import rasterscape.settings.Attachment;
import rasterscape.settings.FileType;
import rasterscape.settings.Setting;

/** The thing that a lesson shows: a built-in shape, or the learner's own model in its place. */
public final class Exhibit {
  /** The built-in shapes. They have uvs and tangents. */
  public enum Shape {
    SPHERE,
    CUBE,
    CYLINDER,
    CONE,
    TORUS,
    KNOT
  }

  public static final Setting<Shape> SHAPE =
      Setting.choice(
          "shape",
          Shape.values(),
          Shape.SPHERE,
          "Shape",
          "What is shown while no model is loaded.");

  public static final Setting<Attachment<Model>> MODEL =
      new Setting<>(
          "model",
          new FileType<>(
              List.of(".obj"),
              List.of(".mtl", ".png", ".jpg", ".jpeg"),
              Obj.MAX_BYTES,
              Model::read),
          Attachment.none(),
          "Model",
          "Your own OBJ model, with its MTL file and textures, in place of the shape.");

  /** More would cover the picture. */
  private static final int MOST_HINTS = 3;

  private static final Material CLAY =
      Material.plain(new Paint.Solid(new Vector3d(0.62, 0.2, 0.1)), 0.3, 40);

  private Exhibit() {}

  /** The learner's model, if there is one. */
  public static @Nullable Model model(Board board) {
    return board.get(MODEL).content();
  }

  /** What is to be drawn, within the cube from -1 to 1. A model's notices become hints. */
  public static List<Model.Part> parts(Board board) {
    Model model = model(board);
    if (model == null) {
      return List.of(new Model.Part(mesh(board.get(SHAPE)), CLAY, "", true));
    }
    int count = model.notices().size();
    for (int i = 0; i < Math.min(count, MOST_HINTS); i++) {
      boolean isCut = i == MOST_HINTS - 1 && count > MOST_HINTS;
      board.hint(model.notices().get(i) + (isCut ? " And " + (count - MOST_HINTS) + " more." : ""));
    }
    return model.parts();
  }

  /** Puts it in a diorama, with its own materials. */
  public static void add(Board board, Diorama view, Matrix4dc worldFromObject) {
    parts(board).forEach(part -> view.add(part.mesh(), worldFromObject, part.material()));
  }

  /** Puts it in a diorama, all of one material. */
  public static void add(Board board, Diorama view, Matrix4dc worldFromObject, Material material) {
    parts(board).forEach(part -> view.add(part.mesh(), worldFromObject, material));
  }

  public static Mesh mesh(Shape shape) {
    return switch (shape) {
      case SPHERE -> Solids.ball();
      case CUBE -> Solids.CUBE;
      case CYLINDER -> Solids.cylinder();
      case CONE -> Solids.cone();
      case TORUS -> Solids.torus();
      case KNOT -> Solids.knot();
    };
  }
}

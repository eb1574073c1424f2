package rasterscape.page.viewer;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Lists;
import rasterscape.scene.Environment;
import rasterscape.scene.Pane;
import rasterscape.scene.Pipeline;
import rasterscape.scene.Scene;

/** What the traced panes of a scene mean to a rasterizer. */
final class TracedPanes {
  private TracedPanes() {}

  /** Whether any pane of a scene is traced. */
  static boolean hasAny(Scene scene) {
    boolean any = scene.traced() != null;
    for (Pane pane : scene.panes()) {
      any |= hasAny(pane.scene());
    }
    return any;
  }

  /** The scene with nothing to rasterize in the panes that are wholly traced. */
  static Scene uncovered(Scene scene) {
    Scene rest = emptied(scene);
    // A slow GPU takes its time over four samples a pixel, even of nothing.
    Pipeline pipeline =
        rest.triangleCount() > 0 ? rest.pipeline() : rest.pipeline().withAntialias(false);
    return new Scene(
        rest.width(),
        rest.height(),
        rest.camera(),
        rest.draws(),
        rest.environment(),
        pipeline,
        rest.panes(),
        null);
  }

  private static Scene emptied(Scene scene) {
    if (scene.firstTracedColumn() > 0) {
      return scene.withPanes(
          Lists.map(
              scene.panes(), pane -> new Pane(pane.left(), pane.top(), emptied(pane.scene()))));
    }
    Vector3dc gray = new Vector3d(0.2);
    Environment plain =
        new Environment(
            new Environment.Lights(gray, gray, gray, gray),
            Environment.Sky.backdrop(gray),
            null,
            null);
    return new Scene(
        scene.width(), scene.height(), scene.camera(), List.of(), plain, scene.pipeline());
  }
}

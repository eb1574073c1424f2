package rasterscape.page.viewer;

import java.util.ArrayList;
import java.util.List;
import rasterscape.base.Lists;
import rasterscape.image.Image;
import rasterscape.ray.PackedScene;
import rasterscape.ray.Refinement;
import rasterscape.ray.SceneWriter;
import rasterscape.scene.Pane;
import rasterscape.scene.Scene;
import rasterscape.scene.Traced;

/** The traced panes of one picture. */
final class TracedFrame {
  /** A pane, from the picture's top left. Its columns before {@code first} stay rasterized. */
  private record Placed(int left, int top, int first, Refinement pixels) {}

  final int width;
  final int height;

  /** Those who wait for its coarse picture, or for a later frame's. */
  final List<Runnable> waiting = new ArrayList<>();

  private final List<Placed> panes = new ArrayList<>();

  /** Takes over those of the known pictures whose scene is the same, however far they have come. */
  TracedFrame(Scene picture, SceneWriter writer, List<Refinement> known, boolean drafts) {
    width = picture.width();
    height = picture.height();
    for (Pane pane : picture.layers()) {
      Scene scene = pane.scene();
      Traced traced = scene.traced();
      if (traced != null) {
        PackedScene packed = writer.write(scene, traced.tracing());
        Refinement pixels = null;
        for (Refinement other : known) {
          pixels = other.scene().isSameAs(packed) ? other : pixels;
        }
        pixels = pixels == null ? new Refinement(packed, scene, traced.tracing(), drafts) : pixels;
        panes.add(new Placed(pane.left(), pane.top(), scene.firstTracedColumn(), pixels));
      }
    }
  }

  List<Refinement> pictures() {
    return Lists.map(panes, Placed::pixels);
  }

  /** Whether every pixel has a color. */
  boolean hasDraft() {
    boolean all = true;
    for (Placed pane : panes) {
      all &= pane.pixels.passesDone() > 0;
    }
    return all;
  }

  /** From 0 to 1, which it is only when finished. */
  double progress() {
    double sum = 0;
    for (Placed pane : panes) {
      sum += pane.pixels.progress();
    }
    return sum / panes.size();
  }

  /** Lays the traced pixels over an image of this size. */
  Image pasteInto(Image image) {
    for (Placed pane : panes) {
      Image pixels = pane.pixels.image();
      for (int y = 0; y < pixels.height(); y++) {
        System.arraycopy(
            pixels.rgba(),
            4 * (y * pixels.width() + pane.first),
            image.rgba(),
            4 * ((pane.top + y) * width + pane.left + pane.first),
            4 * (pixels.width() - pane.first));
      }
    }
    return image;
  }
}

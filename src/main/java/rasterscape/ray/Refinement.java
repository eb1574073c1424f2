package rasterscape.ray;

import java.util.ArrayList;
import java.util.List;
import rasterscape.image.Image;
import rasterscape.scene.Scene;
import rasterscape.scene.Tracing;

/**
 * A traced picture in the making. It hands out tiles and takes their pixels back, in passes from
 * coarse to finished. A pass begins when the one before is whole, so no draft overwrites its
 * better.
 */
@SuppressWarnings("EnumOrdinal") // Both ends of a message run the same program.
public final class Refinement {
  /** The first pass traces about so many pixels at most, whatever the picture's size. */
  private static final int COARSE_PIXELS = 5000;

  /** A strip of tiles is as high as a square of so many samples. */
  private static final int SQUARE_SAMPLES = 256;

  /** One traced pixel, of so many samples, for each square whose side is {@code block}. */
  private record Pass(int block, int samples) {
    double work() {
      return (double) samples / block / block;
    }
  }

  private final PackedScene scene;
  private final Image image;
  private final List<Pass> passes = new ArrayList<>();
  private final List<Message> returned = new ArrayList<>();

  /** The side of the scene's own large pixels, if it has such. */
  private final int pixelSide;

  private int pass;
  private int left;
  private int top;
  private int pixelsDone;

  /** Without drafts, the one pass is the last. */
  public Refinement(PackedScene packed, Scene scene, Tracing tracing, boolean drafts) {
    this.scene = packed;
    image = new Image(scene.width(), scene.height());
    pixelSide = tracing.rows() == 0 ? 1 : Math.max(1, scene.height() / tracing.rows());
    Tracing.Sampling sampling = tracing.sampling();
    int samples = sampling.pattern() == Tracing.Pattern.ONE ? 1 : sampling.count();
    if (drafts) {
      int coarsest = (int) Math.ceil(Math.sqrt((double) area() / COARSE_PIXELS));
      for (int block = coarsest; block > pixelSide; block /= 3) {
        passes.add(new Pass(block, 1));
      }
      for (int few = 1; few == 1 ? samples > 1 : 4 * few <= samples; few *= 4) {
        passes.add(new Pass(1, few));
      }
    }
    passes.add(new Pass(1, samples));
  }

  public PackedScene scene() {
    return scene;
  }

  /** The pixels so far. */
  public Image image() {
    return image;
  }

  /** How many passes are whole. After the first, every pixel has a color. */
  public int passesDone() {
    return pass;
  }

  public boolean isFinished() {
    return pass == passes.size();
  }

  /** The share of all samples that have been taken. */
  public double progress() {
    double done = 0;
    double all = 0;
    for (int i = 0; i < passes.size(); i++) {
      double share = i == pass ? (double) pixelsDone / area() : i < pass ? 1 : 0;
      done += share * passes.get(i).work();
      all += passes.get(i).work();
    }
    return done / all;
  }

  /** Whether there is a tile to hand out now. */
  public boolean hasTile() {
    return !isFinished() && (top < image.height() || !returned.isEmpty());
  }

  /** Hands out a tile of about so many samples, or of one pixel. */
  Message nextTile(int samples) {
    if (!returned.isEmpty()) {
      return returned.remove(0);
    }
    Pass now = passes.get(pass);
    int side = Math.max(now.block, now.block == 1 ? pixelSide : 1);
    int rows = Math.max(1, (int) Math.sqrt((double) SQUARE_SAMPLES / now.samples));
    int width = Math.min(side * Math.max(1, samples / now.samples / rows), image.width() - left);
    int height = Math.min(side * rows, image.height() - top);
    Message tile =
        Message.of(Message.Kind.TILE.ordinal(), left, top, width, height, now.block, now.samples);
    left = (left + width) % image.width();
    top += left == 0 ? height : 0;
    return tile;
  }

  /** Takes back a tile that was not traced after all. */
  void takeBack(Message tile) {
    returned.add(tile);
  }

  void paste(Tile tile, byte[] rgba) {
    int rowBytes = 4 * tile.width();
    for (int y = 0; y < tile.height(); y++) {
      int at = 4 * ((tile.top() + y) * image.width() + tile.left());
      System.arraycopy(rgba, y * rowBytes, image.rgba(), at, rowBytes);
    }
    pixelsDone += tile.width() * tile.height();
    if (pixelsDone == area()) {
      pass++;
      top = 0;
      pixelsDone = 0;
    }
  }

  private int area() {
    return image.width() * image.height();
  }
}

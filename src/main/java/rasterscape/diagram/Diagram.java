package rasterscape.diagram;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import rasterscape.image.Image;

/** A figure: layers of shapes, and labels over them all. {@link Plot}s do the drawing. */
public final class Diagram {
  /** How far a name stands from what it names, in pixels. */
  private static final double GAP = 9;

  /** The sides that a name tries in turn: x and y of each, with y down. */
  private static final int[] SIDES = {1, -1, -1, -1, 1, 1, -1, 1, 0, -1, 1, 0, 0, 1, -1, 0};

  private final Rect area;
  private final boolean dark;
  private final List<Layer> layers = new ArrayList<>();
  private final List<Inset> insets = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();
  private final List<Rect> taken = new ArrayList<>();

  public Diagram(double width, double height, boolean dark) {
    this.area = new Rect(0, 0, width, height);
    this.dark = dark;
  }

  public Rect area() {
    return area;
  }

  public boolean isDark() {
    return dark;
  }

  public List<Layer> layers() {
    return layers;
  }

  public List<Inset> insets() {
    return insets;
  }

  public List<Label> labels() {
    return labels;
  }

  /** A new top layer, in the diagram's own pixels, with y down. */
  public Plot overlay(Rect part) {
    return new Plot(this, layer(part), new Vector2d(), new Vector2d(1, 1));
  }

  /**
   * A new top layer with y up and square units. It shows these ranges in its middle, and more along
   * the side that has room to spare.
   */
  public Plot plot(Rect part, double minX, double minY, double maxX, double maxY) {
    double unit = Math.min(part.width() / (maxX - minX), part.height() / (maxY - minY));
    return centered(part, (minX + maxX) / 2, (minY + maxY) / 2, unit, unit);
  }

  /** A new top layer with y up, stretched so that these ranges fill it. */
  public Plot graph(Rect part, double minX, double minY, double maxX, double maxY) {
    return centered(
        part,
        (minX + maxX) / 2,
        (minY + maxY) / 2,
        part.width() / (maxX - minX),
        part.height() / (maxY - minY));
  }

  /**
   * Shows an image, as large as fits in the middle of an area. It must not change afterward.
   *
   * @param smooth whether it is magnified by blending its pixels, and not into squares
   * @return a new top layer over it, whose units are its pixels, with y down
   */
  public Plot image(Rect part, Image image, boolean smooth) {
    double unit = Math.min(part.width() / image.width(), part.height() / image.height());
    Rect box = Rect.around(part.at(0.5, 0.5), unit * image.width(), unit * image.height());
    insets.add(new Inset(image, box, smooth));
    return graph(box, 0, image.height(), image.width(), 0);
  }

  /** Writes a {@link Label} exactly there. */
  public void write(String text, Vector2dc at, double anchor, double size, Ink ink) {
    write(new Label(text, at, anchor, size, ink));
  }

  private void write(Label label) {
    labels.add(label);
    keepClear(label.box());
  }

  /** Writes centered lines of text from the top of an area, as many as the text needs. */
  public void caption(Rect part, String text, Ink ink) {
    double size = part.width() < 420 ? 13 : Label.USUAL;
    int room = Math.max(1, (int) ((part.width() - GAP) / Label.width("n", size)));
    double y = part.top() + size + 2;
    for (int start = 0; start < text.length(); y += 1.3 * size) {
      int end = start + room < text.length() ? text.lastIndexOf(' ', start + room) : -1;
      end = end <= start ? text.length() : end;
      write(text.substring(start, end), new Vector2d(part.at(0.5, 0).x, y), 0.5, size, ink);
      start = end + 1;
    }
  }

  /** Writes a name beside a point, on the side where it hides the least and stays inside. */
  void name(Vector2dc point, String text, Ink ink, Rect inside) {
    Label best = beside(point, text, ink, 0);
    for (int side = 2; side < SIDES.length && hidden(best, inside) > 0.5; side += 2) {
      Label other = beside(point, text, ink, side);
      best = hidden(other, inside) < hidden(best, inside) ? other : best;
    }
    write(best);
  }

  /** Asks the names that follow to stay off something. */
  public void keepClear(Rect box) {
    taken.add(box);
  }

  private Label beside(Vector2dc point, String text, Ink ink, int side) {
    // On a phone, things lie closer together.
    double size = Math.max(area.width(), area.height()) < 480 ? Label.SMALL : Label.USUAL;
    Vector2d at = new Vector2d(SIDES[side] * GAP, SIDES[side + 1] * size).add(point);
    return new Label(text, at, (1 - SIDES[side]) / 2.0, size, ink);
  }

  private double hidden(Label label, Rect inside) {
    Rect box = label.box();
    double hidden = 2 * (box.width() * box.height() - box.overlap(inside));
    for (Rect other : taken) {
      hidden += box.overlap(other);
    }
    return hidden;
  }

  private Plot centered(Rect part, double x, double y, double unitX, double unitY) {
    Vector2d origin = part.at(0.5, 0.5).add(-x * unitX, y * unitY);
    return new Plot(this, layer(part), origin, new Vector2d(unitX, -unitY));
  }

  Layer layer(Rect part) {
    Layer layer = new Layer(part, new ArrayList<>());
    layers.add(layer);
    return layer;
  }
}

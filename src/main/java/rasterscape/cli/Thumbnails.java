package rasterscape.cli;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import rasterscape.color.Encoding;
import rasterscape.diagram.Diagram;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Inset;
import rasterscape.diagram.Layer;
import rasterscape.diagram.Rect;
import rasterscape.image.Image;
import rasterscape.image.Shrinker;
import rasterscape.lab.Figure;
import rasterscape.lab.Studio;
import rasterscape.lab.course.Course;
import rasterscape.lab.course.Stop;
import rasterscape.ray.ParallelTracer;
import rasterscape.scene.Scene;
import rasterscape.settings.Settings;

/**
 * The course map's pictures: every preset as our renderers draw it, without its labels, in one
 * column.
 */
final class Thumbnails {
  static final int WIDTH = 256;
  static final int HEIGHT = 144;

  /** They are drawn so many times as large each way, and then shrunk. */
  private static final int FINE = 3;

  private Thumbnails() {}

  static BufferedImage of(List<Stop> stops) {
    BufferedImage column =
        new BufferedImage(WIDTH, HEIGHT * stops.size(), BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < stops.size(); i++) {
      BufferedImage large = draw(Settings.of(stops.get(i).lab(), stops.get(i).preset()));
      Shrinker.Source source = (x, y, dest) -> Encoding.SRGB.decode(large.getRGB(x, y), dest);
      Image small = Shrinker.shrink(FINE * WIDTH, FINE * HEIGHT, WIDTH, source).finish().encoded();
      column.createGraphics().drawImage(ImageFiles.buffered(small), 0, HEIGHT * i, null);
    }
    return column;
  }

  private static BufferedImage draw(Settings settings) {
    BufferedImage picture =
        new BufferedImage(FINE * WIDTH, FINE * HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = picture.createGraphics();
    Settings fitted = Course.labOf(settings).fit(settings);
    Studio studio = Course.labOf(fitted).openStudio();
    // Laid out small, so that its lines come out bold.
    Figure figure = studio.figure(fitted, 2.5 * WIDTH, 2.5 * HEIGHT);
    canvas.setColor(color(Ink.PAPER));
    canvas.fillRect(0, 0, picture.getWidth(), picture.getHeight());
    if (figure == null || figure.overScene()) {
      Scene scene = studio.scene(fitted, picture.getWidth(), picture.getHeight());
      int threads = Runtime.getRuntime().availableProcessors();
      canvas.drawImage(
          ImageFiles.buffered(ParallelTracer.render(scene, 8, threads, share -> {})), 0, 0, null);
    }
    if (figure != null) {
      double scale = picture.getWidth() / figure.diagram().area().width();
      canvas.scale(scale, scale);
      paint(figure.diagram(), canvas);
    }
    return picture;
  }

  private static void paint(Diagram diagram, Graphics2D canvas) {
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    for (Inset inset : diagram.insets()) {
      Rect box = inset.box();
      Image image = inset.image();
      AffineTransform place =
          new AffineTransform(
              box.width() / image.width(),
              0,
              0,
              box.height() / image.height(),
              box.left(),
              box.top());
      canvas.drawImage(ImageFiles.buffered(image), place, null);
    }
    for (Layer layer : diagram.layers()) {
      Rect area = layer.area();
      canvas.setClip(new Rectangle2D.Double(area.left(), area.top(), area.width(), area.height()));
      for (Layer.Shape shape : layer.shapes()) {
        Path2D outline = outline(shape.path());
        Ink fill = shape.pen().fill();
        Ink line = shape.pen().line();
        if (fill != null) {
          canvas.setColor(color(fill));
          canvas.fill(outline);
        }
        if (line != null) {
          canvas.setColor(color(line));
          canvas.setStroke(
              new BasicStroke(
                  1.5f * (float) shape.pen().width(),
                  BasicStroke.CAP_BUTT,
                  BasicStroke.JOIN_ROUND));
          canvas.draw(outline);
        }
      }
    }
  }

  /** Reads a plot's path. Its only arcs are the halves of a circle that starts at its left. */
  private static Path2D outline(String text) {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (String command : text.split("(?=[MLAZ])", -1)) {
      if (command.equals("Z")) {
        path.closePath();
        continue;
      }
      double[] numbers =
          Arrays.stream(command.substring(1).split(" ", -1))
              .mapToDouble(Double::parseDouble)
              .toArray();
      if (command.startsWith("A")) {
        double radius = numbers[0];
        path.append(
            new Ellipse2D.Double(
                numbers[5] - 2 * radius, numbers[6] - radius, 2 * radius, 2 * radius),
            false);
        break;
      } else if (command.startsWith("M")) {
        path.moveTo(numbers[0], numbers[1]);
      } else {
        path.lineTo(numbers[0], numbers[1]);
      }
    }
    return path;
  }

  private static Color color(Ink ink) {
    return new Color((int) (255 * ink.opacity()) << 24 | ink.rgb(false), true);
  }
}

package rasterscape.e2e;

import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/** What the tests of figures share: two lessons, and real pointers. Places are the window's. */
abstract class FigureTest extends PageTest {
  static final String LINE = "lab=raster&preset=line";
  static final String CYLINDER = "lab=transform&preset=cylinder&antialias=off";

  static Vector2d center(Locator part) {
    BoundingBox box = part.boundingBox();
    return new Vector2d(box.x + box.width / 2, box.y + box.height / 2);
  }

  static Locator knob(Tab tab, String label) {
    return part(tab, ".handle[title^='" + label + ":']");
  }

  static void drag(Tab tab, Vector2dc from, Vector2dc by) {
    Mouse mouse = tab.page().mouse();
    mouse.move(from.x(), from.y());
    mouse.down();
    mouse.move(from.x() + by.x(), from.y() + by.y(), new Mouse.MoveOptions().setSteps(3));
    mouse.up();
  }

  static void swipe(Tab tab, Vector2dc from, Vector2dc by) {
    touch(tab, List.of(from), List.of(new Vector2d(from).add(by)));
  }

  /** Puts fingers down, moves them, and lifts them. */
  static void touch(Tab tab, List<Vector2dc> from, List<Vector2dc> to) {
    CDPSession devTools = devTools(tab);
    touch(devTools, "touchStart", from);
    touch(devTools, "touchMove", to);
    touch(devTools, "touchEnd", List.of());
    devTools.detach();
    tab.waitFrames(2);
  }

  private static void touch(CDPSession devTools, String type, List<Vector2dc> fingers) {
    List<String> points =
        IntStream.range(0, fingers.size())
            .mapToObj(
                i -> "{id: %s, x: %s, y: %s}".formatted(i, fingers.get(i).x(), fingers.get(i).y()))
            .toList();
    send(devTools, "Input.dispatchTouchEvent", "{type: " + type + ", touchPoints: " + points + "}");
  }
}

package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.MouseButton;
import org.junit.jupiter.api.Test;

class PointerIT extends PageTest {
  private static final Device PHONE = Device.sized(320, 480).withTouch();
  private static final Device WIDE = Device.sized(960, 400);

  @Test
  void dragsTurnSlideAndRoll() {
    Tab tab = openSmall("&ui=none&fov=60");
    // Half the picture's height is half the field of view: 30° to the right.
    drag(tab, MouseButton.LEFT, 240, 0);
    assertThat(tab.get("target")).isEqualTo("5,30,51.34");

    tab.set("target", "0,30,50");
    drag(tab, MouseButton.RIGHT, 48, -96);
    assertThat(tab.get("eye")).isEqualTo("3,36,60");
    tab.page().keyboard().down("Shift");
    drag(tab, MouseButton.LEFT, -48, 96);
    tab.page().keyboard().up("Shift");
    assertThat(tab.get("eye")).isEqualTo("0,30,60");

    tab.page().mouse().wheel(0, -100);
    await(tab, "e.get('eye') === '0,30,58'");
    drag(tab, MouseButton.MIDDLE, 240, 0);
    assertThat(tab.get("up")).isEqualTo("0.70711,0.70711,0");

    String link = tab.link();
    tab.page().mouse().move(10, 10);
    assertThat(tab.link()).isEqualTo(link);
  }

  @Test
  void fingersTurnPinchAndTwist() {
    Tab tab = newTab(PHONE).open(SMALL + "&ui=none&fov=60");
    CDPSession devTools = devTools(tab);
    touch(devTools, "[{x: 40, y: 200}]", "[{x: 280, y: 200}]");
    await(tab, "e.get('target') === '-5,30,51.34'");

    tab.set("target", "0,30,50");
    touch(devTools, fingers(110, 200, 210, 200), fingers(60, 200, 260, 200));
    await(tab, "e.get('eye') === '0,30,39.206'");
    touch(devTools, fingers(100, 200, 200, 200), fingers(100, 200, 100, 300));
    await(tab, "e.get('up') === '-1,0,0'");
  }

  @Test
  void aFingerScrollsTheHostPageUntilItTaps() {
    Tab tab = embed(PHONE, element("ui=none style=height:480px"));
    CDPSession devTools = devTools(tab);
    tab.page().touchscreen().tap(100, 100);
    touch(devTools, "[{x: 100, y: 300}]", "[{x: 100, y: 200}]");
    await(tab, "e.get('target') !== '0,30,50'");
    assertThat(tab.call("() => scrollY")).isEqualTo(0);

    tab.page().keyboard().press("Escape");
    String link = tab.waitFrames(3).link();
    touch(devTools, "[{x: 100, y: 300}]", "[{x: 100, y: 200}]");
    await(tab, "scrollY > 0");
    assertThat(tab.link()).isEqualTo(link);
  }

  @Test
  void aLockedPointerLooksAroundWithoutAButton() {
    Tab tab = newTab(WIDE).open(SMALL);
    button(tab, "Mouse look").click();
    await(tab, "document.pointerLockElement === e");
    tab.page().mouse().move(100, 200, new Mouse.MoveOptions().setSteps(3));
    await(tab, "e.get('target') !== '0,30,50'");
  }

  @Test
  void draggingWorksWhenPointerLockIsRefused() {
    Tab tab =
        newTab(WIDE)
            .withInitScript("Element.prototype.requestPointerLock = () => Promise.reject('no');")
            .open(SMALL);
    button(tab, "Mouse look").click();
    assertThat(part(tab, ".toast").innerText()).contains("Drag to look");
    drag(tab, MouseButton.LEFT, 50, 0);
    assertThat(vector(tab, "target").x()).isPositive();
  }

  private static void drag(Tab tab, MouseButton button, int dx, int dy) {
    Mouse mouse = tab.page().mouse();
    mouse.move(200, 200);
    mouse.down(new Mouse.DownOptions().setButton(button));
    mouse.move(200 + dx, 200 + dy, new Mouse.MoveOptions().setSteps(3));
    mouse.up(new Mouse.UpOptions().setButton(button));
  }

  private static String fingers(int x1, int y1, int x2, int y2) {
    return "[{id: 1, x: %d, y: %d}, {id: 2, x: %d, y: %d}]".formatted(x1, y1, x2, y2);
  }

  private static void touch(CDPSession devTools, String from, String to) {
    send(devTools, "Input.dispatchTouchEvent", "{type: touchStart, touchPoints: " + from + "}");
    send(devTools, "Input.dispatchTouchEvent", "{type: touchMove, touchPoints: " + to + "}");
    send(devTools, "Input.dispatchTouchEvent", "{type: touchEnd, touchPoints: []}");
  }
}

package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import org.junit.jupiter.api.Test;

class KeysIT extends PageTest {
  @Test
  void keysFlyAtOnceAndForAsLongAsTheyAreDown() {
    Tab tab = openSmall("");
    tab.call(
        "() => ['keydown', 'keyup'].forEach(type =>"
            + " addEventListener(type, event => window[type] = event.timeStamp, true))");
    tab.page().keyboard().down("KeyW");
    tab.page().waitForTimeout(400);
    tab.page().keyboard().up("KeyW");
    double seconds = ((Number) tab.call("() => (keyup - keydown) / 1000")).doubleValue();
    // A frame may slip in between a release and its delivery, which can only add distance.
    assertThat(60 - vector(tab, "eye").z()).isBetween(10 * seconds - 0.01, 15 * seconds);
    assertThat(tab.get("eye")).startsWith("0,30,");

    tab.page().keyboard().press("ArrowLeft");
    assertThat(vector(tab, "target").x()).isNegative();
    tab.page().keyboard().press("KeyE");
    assertThat(vector(tab, "up").x()).isPositive();
    tab.page().keyboard().press("Equal");
    assertThat(tab.get("speed")).isEqualTo("15");
    assertAtRest(tab);
  }

  @Test
  void keysGoByPositionAndHelpShowsTheirOwnLetters() {
    Tab tab =
        newTab(WINDOW)
            .withInitScript(
                "navigator.keyboard.getLayoutMap = async () => new Map([['KeyW', 'z']]);")
            .open(SMALL);
    CDPSession devTools = devTools(tab);
    for (String type : List.of("keyDown", "keyUp")) {
      send(devTools, "Input.dispatchKeyEvent", "{type: " + type + ", code: KeyW, key: z}");
    }
    assertThat(vector(tab, "eye").z()).isLessThan(60);

    button(tab, "Help").click();
    assertThat(part(tab, "dialog").innerText()).contains("ZS\nForward, back", "Target z", "Twist");
    String eye = tab.get("eye");
    tab.page().keyboard().press("KeyW");
    assertThat(tab.get("eye")).isEqualTo(eye);
    tab.page().keyboard().press("Escape");
    holdUntilChanged(tab, "KeyW", "eye");
  }

  @Test
  void noKeySticksAndShortcutsStay() {
    Tab tab = openSmall("");
    for (String interruption :
        List.of(
            "dispatchEvent(new Event('blur'))",
            "document.dispatchEvent(new Event('visibilitychange'))",
            "dispatchEvent(new KeyboardEvent('keydown', {code: 'MetaLeft', metaKey: true}))")) {
      String eye = tab.get("eye");
      tab.page().keyboard().down("KeyW");
      await(tab, "e.get('eye') !== '" + eye + "'");
      tab.call("() => " + interruption);
      assertAtRest(tab);
      tab.page().keyboard().up("KeyW");
    }

    String link = tab.link();
    tab.call("() => addEventListener('keydown', event => window.last = event)");
    tab.page().keyboard().press("Control+KeyA");
    assertThat(tab.call("() => [last.code, last.defaultPrevented]"))
        .isEqualTo(List.of("KeyA", false));
    assertThat(tab.link()).isEqualTo(link);
  }

  @Test
  void absoluteKeysAndFieldsChangeOneCoordinate() {
    Tab tab = openSmall("&up=0,2,1&controls=flight,eye,target,up");
    byte[] before = tab.capture(64, 48).rgba();
    tab.element().getByLabel("Flying absolute").check();
    assertThat(tab.get("flight")).isEqualTo("absolute");
    assertThat(tab.capture(64, 48).rgba()).isEqualTo(before);

    holdUntilChanged(tab, "KeyR", "eye");
    holdUntilChanged(tab, "Digit2", "up");
    assertThat(tab.get("eye")).startsWith("0,").endsWith(",60");
    assertThat(tab.get("up")).endsWith(",2,1");
    assertThat(tab.get("target")).isEqualTo("0,30,50");

    String eye = tab.get("eye");
    Locator field = tab.element().getByLabel("Target x");
    field.press("ArrowUp");
    field.press("KeyW");
    assertThat(tab.get("target")).isEqualTo("1,30,50");
    assertThat(tab.get("eye")).isEqualTo(eye);

    tab.set("eye", "1,30,50");
    assertThat(part(tab, ".hints").innerText()).contains("eye is on the target");
  }

  @Test
  void keysGoOnWorkingAfterAClickInThePanel() {
    Tab tab = embed(WINDOW, element("controls=view,antialias"));
    button(tab, "Level").click();
    holdUntilChanged(tab, "KeyW", "eye");
    tab.element().getByRole(AriaRole.CHECKBOX).click();
    holdUntilChanged(tab, "ArrowLeft", "target");
    part(tab, "#preset-plain").click();
    holdUntilChanged(tab, "KeyW", "eye");
  }

  @Test
  void anEmbeddedElementTakesNothingUntilEngaged() {
    Tab tab = embed(WINDOW, element("ui=none style=height:300px") + element("ui=none"));
    String link = tab.link();
    tab.page().keyboard().press("KeyW");
    tab.page().mouse().move(200, 200);
    tab.page().mouse().wheel(0, 40);
    await(tab, "scrollY === 40");
    assertThat(tab.link()).isEqualTo(link);

    for (String wayOut : List.of("Escape", "Tab")) {
      tab.page().mouse().click(200, 100);
      holdUntilChanged(tab, "ArrowDown", "target");
      assertThat(tab.call("e => [scrollY, e.nextSibling.get('target')]"))
          .isEqualTo(List.of(40, "0,30,50"));
      tab.page().keyboard().press(wayOut);
      link = tab.link();
      tab.page().keyboard().press("KeyW");
      assertThat(tab.link()).isEqualTo(link);
    }
    assertThat(tab.page().url()).isEqualTo(url("course.html"));
  }
}

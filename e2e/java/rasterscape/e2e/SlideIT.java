package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An element on a slide, which its host scales and whose keys and wheel it wants for itself. */
class SlideIT extends HostTest {
  private static final Device SCREEN = Device.sized(900, 900);
  private static final String COMPACT = element("ui=compact fov=40 style=width:400px;height:400px");
  private static final String CANVAS = "all()[0].shadowRoot.querySelector('.stage canvas')";
  private static final String HEAR =
      "<script>keys = []; addEventListener('keydown', event => keys.push(event.code))</script>";

  @ParameterizedTest
  @ValueSource(strings = {"transform: scale(%s)", "zoom: %s"})
  void thePictureIsSharpAndTakesDragsAndPicksAtAnyScale(String rule) {
    Tab tab = host(SCREEN, "<section>" + COMPACT + "</section>").ready();
    for (double scale : List.of(2.0, 0.5)) {
      String style = "transform-origin: 0 0; " + rule.formatted(scale);
      run(tab, "document.querySelector('section').style.cssText = '" + style + "'");
      until(tab, "Math.abs(" + CANVAS + ".width - " + 400 * scale + ") <= 4");
      tab.call("e => e.set({target: '0,30,50', up: '0,1,0', pixel: ''})");
      BoundingBox stage = part(tab, ".stage").boundingBox();
      assertThat((double) (Integer) run(tab, CANVAS + ".width"))
          .isCloseTo(stage.width, within(1.0));

      // A drag of one picture height turns by the field of view.
      Mouse mouse = tab.page().mouse();
      double x = Math.floor(stage.x + stage.width / 4);
      double y = Math.floor(stage.y + stage.height / 2);
      mouse.move(x, y);
      mouse.down();
      mouse.move(x + 40, y);
      mouse.up();
      Vector3d ahead = new Vector3d(vector(tab, "target")).sub(vector(tab, "eye"));
      assertThat(Math.toDegrees(Math.atan2(ahead.x, -ahead.z)))
          .isCloseTo(40 * 40 / stage.height, within(0.1));

      mouse.click(x + 0.5, y + 0.5);
      String[] pick = tab.get("pixel").split(",");
      assertThat(Double.parseDouble(pick[0])).isCloseTo(x - stage.x, within(1.0));
      assertThat(Double.parseDouble(pick[1])).isCloseTo(y - stage.y, within(1.0));
    }
  }

  @Test
  void focusStaysWithTheHostAndEscapeAndTabLeaveTheInspector() {
    Tab tab = host(SCREEN, "<input>" + COMPACT + "<input id=after>" + HEAR);
    run(tab, "document.querySelector('input').focus()");
    tab.ready().set("pixel", "20,20");
    part(tab, ".inspector").waitFor();
    assertThat(run(tab, "document.activeElement.localName")).isEqualTo("input");

    pick(tab);
    tab.page().keyboard().press("Escape");
    assertThat(tab.get("pixel")).isEmpty();
    assertThat(run(tab, "document.activeElement.localName")).isEqualTo("body");
    tab.page().keyboard().press("ArrowRight");
    assertThat(run(tab, "keys.at(-1)")).isEqualTo("ArrowRight");

    pick(tab);
    for (int i = 0; i < 60 && !run(tab, "document.activeElement.id").equals("after"); i++) {
      tab.page().keyboard().press("Tab");
    }
    assertThat(run(tab, "document.activeElement.id")).isEqualTo("after");
    assertThat(tab.page().url()).isEqualTo(url("host.html"));
  }

  @Test
  void aFrameLeavesTheWheelAloneAndEscapeHandsTheKeysBack() {
    Tab tab =
        host(
            WINDOW,
            "<iframe src='index.html?ui=none&%s'></iframe><p style='height: 2000px'>%s"
                .formatted(SMALL, HEAR));
    until(tab, "frames[0].all()[0].stats.frames");
    tab.page().mouse().move(100, 80);
    tab.page().mouse().wheel(0, 20);
    until(tab, "scrollY === 20");

    tab.page().mouse().click(100, 80);
    List.of("KeyW", "Escape", "ArrowRight").forEach(tab.page().keyboard()::press);
    assertThat(run(tab, "keys")).isEqualTo(List.of("ArrowRight"));
  }

  private static void pick(Tab tab) {
    part(tab, ".stage").click();
    part(tab, ".stage").click();
    assertThat(tab.get("pixel")).isNotEmpty();
  }
}

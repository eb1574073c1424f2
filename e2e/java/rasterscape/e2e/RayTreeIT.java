package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import org.joml.Vector2d;
import org.junit.jupiter.api.Test;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.explain.TraceCheck;

/** A pixel's ray tree: in the lesson, in the inspector and for scripts. */
class RayTreeIT extends FigureTest {
  /** The color in the middle of the magnifier. */
  private static final String MAGNIFIED =
      """
      e => `(${e.shadowRoot.querySelector('.magnifier canvas').getContext('2d')
          .getImageData(9, 4, 1, 1).data.slice(0, 3).join(', ')})`
      """;

  @Test
  void aClickListsThatPixelsRaysAndASecondOpensTheInspector() {
    Tab tab = newTab(WINDOW).open("lab=ray&preset=whitted&antialias=off");
    BoundingBox stage = part(tab, ".stage").boundingBox();
    Vector2d at = center(knob(tab, "Chosen pixel")).add(-9, 6);
    int x = (int) (at.x - stage.x);
    int y = (int) (at.y - stage.y);

    tab.page().mouse().click(stage.x + x + 0.5, stage.y + y + 0.5);
    shows(tab, ".readouts", "Rays of pixel " + x + ", " + y);
    assertThat(tab.get("pixel")).isEmpty();
    String json =
        (String)
            tab.call("async (e, [x, y]) => JSON.stringify(await e.explain(x, y))", List.of(x, y));
    JsonObject trace = JsonParser.parseString(json).getAsJsonObject();
    TraceCheck.recompute(trace);
    String rgb = Decimals.tuple(Lists.of(TraceCheck.of(trace, "rgb")));
    shows(tab, ".readouts", rgb);
    tab.call("async e => { await e.finished; }");
    assertThat(part(tab, ".rows tr").count()).isEqualTo(trace.getAsJsonArray("rays").size() + 1);

    tab.page().mouse().click(stage.x + x + 0.5, stage.y + y + 0.5);
    shows(tab, ".solution", "1: eye ray of sample 1, hits glass sphere");
    assertThat(tab.call(MAGNIFIED)).isEqualTo(rgb);
    tab.page().keyboard().press("ArrowDown");
    shows(tab, ".readouts", "Rays of pixel " + x + ", " + (y + 1));

    knob(tab, "Chosen pixel").press("ArrowLeft");
    shows(tab, ".readouts", "Rays of pixel " + (x - 2) + ", " + (y + 1));
  }

  private static void shows(Tab tab, String selector, String text) {
    PlaywrightAssertions.assertThat(part(tab, selector)).containsText(text);
  }
}

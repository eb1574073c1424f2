package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rasterscape.lab.course.Presets;
import rasterscape.scene.Scenes;
import rasterscape.settings.MatrixType;
import rasterscape.settings.OrderType;
import rasterscape.settings.Setting;

/** The controls for matrices, orders and points, by real keys and clicks. */
class TypingIT extends FigureTest {
  @Test
  void aMatrixIsTypedRowByRow() {
    Tab tab = newTab(WINDOW).open("lab=transform&preset=basic-2d");
    String name = first(tab, MatrixType.class).name();
    String before = picture(tab);
    part(tab, "#setting-" + name + "-11").focus();
    for (String number : "2 0.5 -1 0 1.5 3 0 0 1".split(" ")) {
      tab.page().keyboard().press("ControlOrMeta+a");
      tab.page().keyboard().type(number);
      tab.page().keyboard().press("Tab");
    }
    assertThat(tab.get(name)).isEqualTo("2,0.5,-1;0,1.5,3;0,0,1");
    assertThat(picture(tab)).isNotEqualTo(before);
  }

  @Test
  void anItemOfAnOrderMovesUpPastItsNeighbor() {
    Tab tab = newTab(WINDOW).open("lab=transform&preset=order");
    String name = first(tab, OrderType.class).name();
    List<String> order = new ArrayList<>(List.of(tab.get(name).split(",")));
    String before = picture(tab);

    part(tab, "#setting-" + name + "-earlier-3").click();
    tab.waitFrames(2);
    part(tab, "#setting-" + name + "-earlier-2").press("Enter");

    order.add(0, order.remove(2));
    assertThat(tab.get(name)).isEqualTo(String.join(",", order));
    assertThat(picture(tab)).isNotEqualTo(before);
    assertThat(part(tab, ".row.order li span").first().innerText())
        .isEqualToIgnoringCase("1. " + order.get(0).replace('-', ' '));
  }

  @ParameterizedTest
  @CsvSource({
    "lab=raster&preset=line,        .row.point input,   2.5,       in whole numbers",
    "lab=raster&preset=line,        .row.point input,   '',        in whole numbers",
    "lab=transform&preset=basic-2d, .row.matrix input,  1e9,       within a thousand",
    "lab=raster&preset=scanline,    .row.polygon input, '1,1;<b>', corners like"
  })
  void aBadValueKeepsThePictureAndTheTextAndSaysWhy(
      String query, String selector, String typed, String reason) {
    Tab tab = newTab(WINDOW).open(query);
    String link = tab.link();
    String before = picture(tab);
    part(tab, ".more").evaluate("more => more.open = true");
    Locator field = part(tab, selector).first();
    String good = field.inputValue();

    field.fill(typed);
    field.press("Enter");
    assertThat(part(tab, ".refusal:not(:empty)").innerText()).contains(reason, typed);
    assertThat(picture(tab)).isEqualTo(before);
    assertThat(tab.link()).isEqualTo(link);
    assertThat(field.inputValue()).isEqualTo(typed);

    field.fill(good);
    field.press("Enter");
    assertThat(part(tab, ".refusal:not(:empty)").count()).isZero();
  }

  private static String picture(Tab tab) {
    return part(tab.waitFrames(2), ".figure").innerHTML();
  }

  private static Setting<?> first(Tab tab, Class<?> type) {
    return Presets.settingsOf(Scenes.settings(tab.link())).stream()
        .filter(setting -> type.isInstance(setting.type()))
        .findFirst()
        .orElseThrow();
  }
}

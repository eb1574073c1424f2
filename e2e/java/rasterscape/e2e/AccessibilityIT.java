package rasterscape.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import rasterscape.lab.course.Course;
import rasterscape.lab.course.Presets;
import rasterscape.lab.lesson.Shown;
import rasterscape.settings.Query;
import rasterscape.settings.Settings;

/**
 * What screen readers get, and what axe-core finds. {@link EveryControlIT} runs it on every preset.
 */
class AccessibilityIT extends PageTest {
  private final List<String> violations = new ArrayList<>();

  @Test
  void thePictureHasANameAndADescriptionThatFollowTheView() {
    Tab tab = embed(WINDOW, element("ui=none"));
    Locator picture = tab.element().getByRole(AriaRole.APPLICATION);
    assertThat(picture).hasAccessibleName(Pattern.compile("^Rasterscape: Classic"));
    assertThat(picture)
        .hasAccessibleDescription(Pattern.compile("at 0, 30, 60 and looks level toward 0, 30, 50"));

    tab.call("e => e.set({preset: 'plain', grid: 8, eye: [3, 5, 4], target: [0, 0, 0]})");
    assertThat(picture).hasAccessibleName(Pattern.compile("^Rasterscape: Plain"));
    assertThat(picture)
        .hasAccessibleDescription(Pattern.compile("^One color.* at 3, 5, 4 and looks 45° down"));
  }

  @Test
  void aLessonOfEachLayoutAndWithEachKindOfControlPasses() throws IOException {
    Tab tab = Axe.addTo(newTab(Device.sized(1040, 600)).open("lab=raster&antialias=off"));
    Set<String> seen = new HashSet<>();
    for (String lesson : Presets.lessons()) {
      if (seen.addAll(parts(Shown.of(lesson)))) {
        audit(tab.set(Thrift.cheap(lesson)), lesson);
      }
    }
    tab.page().setViewportSize(320, 700);
    audit(tab.set(Query.parse("lab=raster&preset=line&from=1,1&to=1,1")), "narrow, with a hint");
    assertThat(violations).isEmpty();
  }

  @Test
  void allControlsTheDialogsAndTheInspectorPass() throws IOException {
    Tab tab = Axe.addTo(newTab(Device.sized(1040, 600)).open(SMALL + "&veiw=depth"));
    part(tab, ".more summary").click();
    audit(tab, "all controls");
    button(tab, "Help").click();
    audit(tab, "help");
    button(tab, "Close").click();
    button(tab, "Embed").click();
    part(tab, ".ticks summary").click();
    part(tab, "raster-scape").evaluate("e => e.ready");
    audit(tab, "embed");
    button(tab, "Close").click();
    tab.set("pixel", "300,500");
    assertThat(part(tab, ".verdict")).containsText("Worked out");
    audit(tab, "inspector");
    assertThat(violations).isEmpty();
  }

  @Test
  void theEditorPassesWhileItWaitsAndWithErrors() throws IOException {
    String link = "lab=shading&preset=editor&antialias=off&fragment-shader=in f(1.0); // ?";
    Tab tab = Axe.addTo(newTab(Device.sized(1040, 600)).open(link));
    audit(tab, "waiting");
    button(tab, "Run").click();
    part(tab, ".offers summary").click();
    part(tab, ".problems button").first().click();
    assertThat(part(tab, "#setting-fragment-shader")).isFocused();
    audit(tab, "errors");
    assertThat(violations).isEmpty();
  }

  @Test
  void aFaultInEitherThemeIsFoundOut() throws IOException {
    Tab tab = Axe.addTo(newTab(WINDOW).open("lab=raster"));
    part(tab, ".try")
        .evaluate("p => { p.style.color = 'black'; p.append(document.createElement('input')); }");

    assertThat(Axe.violations(tab))
        .anyMatch(found -> found.startsWith("LIGHT: label"))
        .anyMatch(found -> found.startsWith("DARK: color-contrast"));
  }

  @Test
  void embeddedElementsPass() throws IOException {
    String elements = element("ui=compact") + element("ui=none style=width:200px");
    audit(Axe.addTo(embed(WINDOW, "<main><h1>Week 3</h1>" + elements + "</main>")), "embedded");
    assertThat(violations).isEmpty();
  }

  /** Names for a lesson's layout, and for the kinds of things in it. */
  private static List<String> parts(Shown shown) {
    Settings settings = shown.settings();
    List<String> parts = new ArrayList<>();
    parts.add(Course.labOf(settings).readoutPlace(settings) + " " + shown.figure().overScene());
    settings.preset().controls().forEach(setting -> parts.add(setting.type().name()));
    shown.readouts().forEach(readout -> parts.add(readout.getClass().getName()));
    shown.figure().handles().forEach(handle -> parts.add(handle.keyStep() > 0 ? "knob" : "button"));
    return parts;
  }

  private void audit(Tab tab, String what) {
    Axe.violations(tab).forEach(found -> violations.add(what + ", " + found));
  }
}

package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rasterscape.base.Lists;
import rasterscape.lab.course.Stop;

/** Finding one's way through the course. */
class CourseMapIT extends PageTest {
  @Test
  void listsEveryPresetWithItsPictureAndOpensOne() {
    Tab tab = newTab(WINDOW).open("lab=raster&preset=line");
    button(tab, "Course map").click();

    assertThat(part(tab, ".cards button").allTextContents())
        .isEqualTo(Lists.map(Stop.all(), stop -> stop.preset().title()));
    assertThat(part(tab, ".cards [aria-current=true]").textContent()).isEqualTo("Line");
    assertThat(
            part(tab, ".cards img").last().evaluate("i => i.decode().then(() => i.naturalHeight)"))
        .isEqualTo(144 * Stop.all().size());

    part(tab, ".cards button:has-text('Metamers')").click();
    await(tab, "e.get('preset') === 'metamers' && !e.shadowRoot.querySelector('dialog')");
  }

  @Test
  void isSearchedByKeyboardAndLeadsOn() {
    Tab tab = newTab(WINDOW).open("lab=color&preset=matching");
    button(tab, "Course map").press("Enter");
    tab.page().keyboard().type("<b>xylophone");
    assertThat(part(tab, ".course [role=status]").textContent()).startsWith("Nothing found");

    part(tab, ".course input").fill("bresenham");
    tab.page().keyboard().press("Enter");
    await(tab, "e.get('preset') === 'line' && !e.shadowRoot.querySelector('dialog')");

    part(tab, "#next").press("Enter");
    await(tab, "e.get('preset') === 'flood-fill' && e.shadowRoot.activeElement.id === 'next'");
  }
}

package rasterscape.lab.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rasterscape.lab.Lab;
import rasterscape.lab.ViewerSettings;
import rasterscape.scene.Scenes;
import rasterscape.settings.FileType;
import rasterscape.settings.Preset;
import rasterscape.settings.Setting;

/** What every preset declares. */
class EveryPresetTest {
  private static final String PRESETS = "rasterscape.lab.course.Presets#all";

  /** The HTML standard's global attributes, with those that ARIA and CSS add. */
  private static final String GLOBAL_ATTRIBUTES =
      "accesskey anchor autocapitalize autocorrect autofocus class contenteditable dir draggable"
          + " enterkeyhint exportparts hidden id inert inputmode is itemid itemprop itemref"
          + " itemscope itemtype lang nonce part popover role slot spellcheck style tabindex title"
          + " translate writingsuggestions";

  @ParameterizedTest
  @MethodSource(PRESETS)
  void saysWhatToNoticeInTwoOrThreeSentencesAndWhatToTry(String query) {
    Preset preset = Scenes.settings(query).preset();

    assertThat(preset.notice().split("(?<=[.?!]) ")).hasSizeBetween(2, 3);
    assertThat(List.of(preset.notice(), preset.experiment()))
        .allMatch(text -> text.matches("\\S.*[.?!]") && !text.contains("  "));
  }

  /** Each setting is an attribute of the element, so a browser would act on these too. */
  @Test
  void noSettingIsNamedLikeAnAttributeOfHtml() {
    for (Lab lab : Course.labs()) {
      assertThat(lab.schema().settings())
          .extracting(Setting::name)
          .doesNotContain(GLOBAL_ATTRIBUTES.split(" "))
          .doesNotContain("width", "height", "name", "v", "lab", "preset")
          .noneMatch(name -> name.startsWith("data-") || name.startsWith("aria-"));
    }
  }

  /** A file, and the viewer's settings, go along by name from one lab to another. */
  @Test
  void aNameThatTravelsMeansOneSettingInEveryLab() {
    List<Setting<?>> all = new ArrayList<>();
    Course.labs().forEach(lab -> all.addAll(lab.schema().settings()));
    for (Setting<?> setting : all) {
      if (setting.type() instanceof FileType || ViewerSettings.includes(setting)) {
        assertThat(all)
            .filteredOn(other -> other.name().equals(setting.name()))
            .as(setting.name())
            .containsOnly(setting);
      }
    }
  }
}

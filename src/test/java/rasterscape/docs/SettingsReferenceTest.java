package rasterscape.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import rasterscape.base.Lists;
import rasterscape.lab.Lab;
import rasterscape.lab.course.Course;
import rasterscape.settings.Schema;
import rasterscape.settings.Setting;

class SettingsReferenceTest {
  private static final Path PAGE = Path.of("docs", "settings.md");

  private final List<Schema> labs = Lists.map(Course.labs(), Lab::schema);

  @Test
  void thePageIsWhatTheSchemasSay() throws IOException {
    String expected = SettingsReference.of(labs);
    if (Boolean.getBoolean("rasterscape.rewrite")) {
      Files.writeString(PAGE, expected);
    }
    assertThat(PAGE)
        .as("Regenerate the page with: " + SettingsReference.COMMAND)
        .usingCharset(StandardCharsets.UTF_8)
        .hasContent(expected);
  }

  @Test
  void everySettingHasARowUnderItsLabOrAmongTheSharedOnes() {
    String page = SettingsReference.of(labs);
    for (Schema lab : labs) {
      String text = chapter(page, "Shared settings") + chapter(page, lab.name());
      for (Setting<?> setting : lab.settings()) {
        assertThat(text.contains("\n| `" + setting.name() + "` |"))
            .as("%s of %s", setting.name(), lab.name())
            .isTrue();
      }
    }
  }

  private static String chapter(String page, String title) {
    return page.split("\n## " + title + "\n", -1)[1].split("\n## ", -1)[0];
  }
}

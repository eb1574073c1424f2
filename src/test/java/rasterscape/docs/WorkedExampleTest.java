package rasterscape.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.lab.Figure;
import rasterscape.lab.Handle;
import rasterscape.lab.Lab;
import rasterscape.lab.Studio;
import rasterscape.lab.curve.CurveLab;
import rasterscape.lab.lesson.Shown;
import rasterscape.settings.Settings;

/** The lab that docs/architecture.md builds. */
class WorkedExampleTest {
  private final Lab lab = CurveLab.create();
  private final Studio studio = lab.openStudio();
  private final Settings start = Settings.of(lab.schema(), lab.schema().preset("bezier"));

  @ParameterizedTest
  @ValueSource(strings = {"BezierLesson", "CurveLab"})
  void thePageQuotesTheClassWhole(String name) throws IOException {
    String source =
        Files.readString(Path.of("src/test/java/rasterscape/lab/curve", name + ".java"));
    String withoutImports = source.substring(source.indexOf("/**"));

    assertThat(Path.of("docs/architecture.md"))
        .content(StandardCharsets.UTF_8)
        .contains("```java\n" + withoutImports + "```");
  }

  @Test
  void itsPointIsThatOfTheBernsteinForm() {
    // 0.49 (-4, -2) + 0.42 (0, 3) + 0.09 (4, -2)
    assertThat(shown(start).text("P").replace('−', '-')).isEqualTo("(-1.6, 0.1)");
  }

  @Test
  void aDragChangesThePictureAndTheLink() {
    Handle bend = shown(start).handle("Bend");
    Settings dragged = bend.move().to(start, bend.box().at(0.5, 3));

    assertThat(dragged.query()).startsWith("v=1&lab=curve&preset=bezier&bend=0,1.");
    assertThat(svg(dragged)).contains("<path", ">P<").isNotEqualTo(svg(start));
  }

  private String svg(Settings settings) {
    return shown(settings).figure().svg().document("", 900, 500);
  }

  private Shown shown(Settings settings) {
    Figure figure = studio.figure(settings, 900, 500);
    return new Shown(settings, figure, studio.readouts(settings), studio.hints(settings));
  }
}

package rasterscape.shading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The shaders and their twins can be read side by side. Browser tests compare their results. */
class TwinsTest {
  private static final Pattern FUNCTION =
      Pattern.compile("(?m)^(?:float|u?int|vec[234]) (\\w+)\\(");

  @Test
  void everyGlslFunctionHasAJavaMethodOfTheSameName() throws IOException {
    String java = "";
    for (String folder : List.of("shading", "image", "color", "base")) {
      java += textOf(Path.of("src/main/java/rasterscape", folder));
    }
    List<String> names =
        FUNCTION
            .matcher(textOf(Path.of("shaders")))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(names).contains("lambert", "groundColor");
    for (String name : names) {
      assertThat(Pattern.compile("(?m)^  \\w[\\w ]* " + name + "\\(").matcher(java).find())
          .as(name)
          .isTrue();
    }
  }

  private static String textOf(Path folder) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        text.append(Files.readString(file));
      }
    }
    return text.toString();
  }
}

package rasterscape.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The links within the README and the manual, with anchors as GitHub makes them. */
class ManualLinksTest {
  private static final Pattern LINK = Pattern.compile("\\]\\(([^)\\s]+)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");
  private static final Path README = Path.of("README.md");

  @Test
  void everyRelativeLinkLeadsToAFileAndAHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      for (String link : links(page)) {
        if (!resolves(page, link)) {
          broken.add(page + ": " + link);
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void everyPageIsLinkedFromAnother() throws IOException {
    Set<Path> linked = new HashSet<>(Set.of(README));
    for (Path page : pages()) {
      links(page).stream()
          .map(link -> file(page, link))
          .filter(file -> !file.equals(page))
          .forEach(linked::add);
    }
    assertThat(pages()).isSubsetOf(linked);
  }

  @ParameterizedTest
  @CsvSource({
    "docs/files.md#info, true",
    "#manual, true",
    "docs/files.md#nowhere, false",
    "docs/nowhere.md, false"
  })
  void theCheckTellsGoodFromBad(String link, boolean good) throws IOException {
    assertThat(resolves(README, link)).isEqualTo(good);
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> paths = Files.walk(Path.of("docs"))) {
      return Stream.concat(Stream.of(README), paths)
          .filter(path -> path.toString().endsWith(".md"))
          .toList();
    }
  }

  private static List<String> links(Path page) throws IOException {
    return matches(LINK, page).filter(link -> !link.matches("[a-z]+:.*")).toList();
  }

  private static boolean resolves(Path page, String link) throws IOException {
    Path file = file(page, link);
    int hash = link.indexOf('#');
    return Files.exists(file) && (hash < 0 || anchors(file).contains(link.substring(hash + 1)));
  }

  private static Path file(Path page, String link) {
    String name = link.replaceFirst("#.*", "");
    return name.isEmpty() ? page : page.resolveSibling(name).normalize();
  }

  private static List<String> anchors(Path page) throws IOException {
    return matches(HEADING, page)
        .map(title -> title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}_ -]", ""))
        .map(words -> words.replace(' ', '-'))
        .toList();
  }

  /** The first group of each match outside blocks of code. */
  private static Stream<String> matches(Pattern pattern, Path page) throws IOException {
    String prose = Files.readString(page).replaceAll("(?s)```.*?```", "");
    return pattern.matcher(prose).results().map(match -> match.group(1));
  }
}

package rasterscape.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilePathsTest {
  private static final List<String> FILES =
      List.of("old/maps/Oak Bark.png", "maps/Oak Bark.png", "oak bark.png", "a.PNG", "a.png");

  @ParameterizedTest
  @CsvSource({
    "a.png, a.png",
    "a.PNG, a.PNG",
    "MAPS/OAK_BARK.PNG, maps/Oak Bark.png",
    "maps/Oak%20Bark.png, maps/Oak Bark.png",
    "C:/Users/me/old/maps/Oak Bark.png, old/maps/Oak Bark.png",
    "../elsewhere/Oak Bark.png, oak bark.png",
    "maps/bark.png, maps/bark.png"
  })
  void theNearestFileHasTheSameNameAndMostOfItsFolders(String wanted, String found) {
    assertThat(FilePaths.nearest(wanted, FILES)).isEqualTo(found);
  }
}

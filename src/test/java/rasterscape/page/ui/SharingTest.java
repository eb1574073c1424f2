package rasterscape.page.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharingTest {
  @ParameterizedTest
  @CsvSource({
    "file:///course/index.html, true",
    "http://localhost/, true",
    "http://course.localhost:8000/3d/, true",
    "http://127.0.0.1:8000/, true",
    "http://[::1]/, true",
    "http://[::1]:8000/, true",
    "https://example.org/localhost/, false",
    "https://localhost.example.org:8443/, false",
    "https://notlocalhost/, false"
  })
  void knowsTheAddressesThatStudentsCannotReach(String url, boolean local) {
    assertThat(Sharing.isLocal(url)).isEqualTo(local);
  }
}

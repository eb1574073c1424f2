package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plays through each kind of computer, with empty files for programs. No command really runs. */
class BrowserFinderTest {
  @TempDir private Path folder;

  private final Map<String, String> environment = new HashMap<>();
  private final List<String> commands = new ArrayList<>();

  /** The commands that succeed, by how they end, and the program that each installs. */
  private final Map<String, String> installers = new HashMap<>();

  @Test
  void prefersTheSetting() {
    install("chromium");
    Path chosen = install("my browser");
    environment.put(BrowserFinder.SETTING, chosen.toString());

    assertThat(find(true)).isEqualTo(chosen);
  }

  @Test
  void refusesAWrongSettingRatherThanUseAnotherBrowser() {
    install("chromium");
    environment.put(BrowserFinder.SETTING, "chromum");

    assertThatThrownBy(() -> find(true)).hasMessageContaining("chromum");
  }

  @ParameterizedTest
  @ValueSource(strings = {"chromium", "google-chrome", "usual place"})
  void installsNothingWhenThereIsABrowser(String name) {
    Path browser = install(name);

    assertThat(find(true)).isEqualTo(browser);
    assertThat(commands).isEmpty();
  }

  @Test
  void triesPlaywrightBeforeThePackageManager() {
    install("apt-get");
    installers.put("install --no-shell chromium", "download");
    installers.put("download --version", "download");

    assertThat(find(true)).isEqualTo(folder.resolve("download"));
    assertThat(commands).noneMatch(command -> command.startsWith("apt-get"));
  }

  @Test
  void turnsToThePackageManagerWhenTheDownloadFails() {
    install("apt-get");
    installers.put("apt-get install -y chromium", "chromium");

    assertThat(find(true)).isEqualTo(folder.resolve("chromium"));
    assertThat(commands).hasSize(3).endsWith("apt-get update", "apt-get install -y chromium");
  }

  @Test
  void saysWhatToRunWhenAllFails() {
    install("dnf");
    environment.put(BrowserFinder.SKIP_DOWNLOAD, "1");

    assertThatThrownBy(() -> find(false))
        .hasMessageContainingAll("\"sudo dnf install -y chromium\"", "-Drasterscape.browser=PATH");
    assertThat(commands).containsExactly("sudo -n dnf install -y chromium");
  }

  private Path find(boolean isRoot) {
    environment.put("PATH", folder.toString());
    List<Path> usualPlaces = List.of(folder.resolve("usual place"));
    return new BrowserFinder(
            environment, usualPlaces, folder.resolve("download"), isRoot, this::run)
        .find();
  }

  private boolean run(List<String> words) {
    String command = String.join(" ", words);
    commands.add(command);
    Optional<String> known = installers.keySet().stream().filter(command::endsWith).findFirst();
    known.map(installers::get).ifPresent(this::install);
    return known.isPresent();
  }

  private Path install(String name) {
    try {
      Path program = Files.writeString(folder.resolve(name), "");
      assertThat(program.toFile().setExecutable(true)).isTrue();
      return program;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

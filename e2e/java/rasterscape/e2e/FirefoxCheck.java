package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import rasterscape.cli.ImageFiles;
import rasterscape.cli.Run;
import rasterscape.image.Image;
import rasterscape.lab.course.Presets;
import rasterscape.lab.lesson.Shown;
import rasterscape.scene.Scenes;
import rasterscape.settings.Query;
import rasterscape.settings.Settings;

/**
 * Every preset draws in an ordinary Firefox, and draws what the JVM does. The name keeps this out
 * of {@code mvn verify}: run it with {@code -Dit.test=FirefoxCheck}.
 */
class FirefoxCheck extends PageTest {
  private static final Path SHOTS = Path.of("target", "firefox");
  private static final Map<String, Object> PREFERENCES =
      Map.of("webgl.force-enabled", true, "network.dns.disabled", true, "network.proxy.type", 0);

  private static Browser firefox;

  @TempDir private Path folder;

  /** Playwright speaks WebDriver BiDi on this channel, and so needs no build of its own. */
  @BeforeAll
  static void launch() {
    BrowserType.LaunchOptions options =
        new BrowserType.LaunchOptions().setChannel("moz-firefox").setFirefoxUserPrefs(PREFERENCES);
    Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(place -> Stream.of(Path.of(place, "firefox-esr"), Path.of(place, "firefox")))
        .filter(Files::isExecutable)
        .findFirst()
        .ifPresent(options::setExecutablePath);
    if (System.getProperty("os.name").equals("Linux")) {
      options.setHeadless(false).setEnv(Driver.withVirtualDisplay());
    }
    firefox = Driver.playwright().firefox().launch(options);
    System.out.println("Firefox " + firefox.version());
  }

  @AfterAll
  static void quit() {
    if (firefox != null) {
      firefox.close();
    }
  }

  @Override
  Browser browser() {
    return firefox;
  }

  @TestFactory
  Stream<DynamicTest> everyPresetDraws() {
    Tab tab = newTab(Device.LAPTOP);
    return DynamicTest.stream(Presets.all().stream(), query -> query, query -> check(tab, query));
  }

  private void check(Tab tab, String query) throws IOException {
    Settings settings = Scenes.settings(query);
    Path shot = SHOTS.resolve(settings.schema().name() + "-" + settings.preset().name() + ".png");
    tab.open(query).waitFrames(2).page().screenshot(new Page.ScreenshotOptions().setPath(shot));

    assertThat(
            tab.call(
                "e => e.shadowRoot.querySelector('.renderer').textContent + "
                    + "e.shadowRoot.querySelector('.notices').textContent"))
        .as("notices, such as that WebGL is missing")
        .isEqualTo("");
    assertThat(colorsOnStage(tab, ImageFiles.read(shot))).as("colors on screen").isGreaterThan(8);
    if (!settings.preset().isLesson() || Shown.of(settings).figure().overScene()) {
      Map<String, String> cheap = Thrift.cheap(query);
      cheap.remove("grid");
      Agreement.of(tab.set(cheap)).check();
    } else {
      Path file = folder.resolve("figure.svg");
      String link = tab.set(Query.parse(query + "&ui=none")).link();
      Run run = Run.of("render", link, "-o", file, "--size", "1280x720");
      assertThat(run.status()).as(run.err()).isZero();
      DiagramsIT.assertShows(tab, Files.readString(file));
    }
    assertThat(tab.takeProblems()).isEmpty();
  }

  private static int colorsOnStage(Tab tab, Image screen) {
    List<?> box =
        (List<?>)
            tab.call(
                "e => { const box = "
                    + "e.shadowRoot.querySelector('.stage').getBoundingClientRect(); return "
                    + "[box.left, box.top, box.right, box.bottom].map(Math.floor); }");
    Set<Integer> colors = new HashSet<>();
    // The focus ring and the rim stay out of it.
    for (int y = (int) box.get(1) + 8; y < (int) box.get(3) - 8; y++) {
      for (int x = (int) box.get(0) + 8; x < (int) box.get(2) - 8; x++) {
        colors.add(screen.rgb(x, y));
      }
    }
    return colors.size();
  }
}

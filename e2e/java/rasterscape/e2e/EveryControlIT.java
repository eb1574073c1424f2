package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import rasterscape.base.Lists;
import rasterscape.format.TestFiles;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.Stepper;
import rasterscape.lab.ViewerSettings;
import rasterscape.lab.course.Presets;
import rasterscape.lab.lesson.Shown;
import rasterscape.scene.Scenes;
import rasterscape.settings.FileType;
import rasterscape.settings.Preset;
import rasterscape.settings.Query;
import rasterscape.settings.RandomValues;
import rasterscape.settings.Schema;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;
import rasterscape.settings.SwitchType;

/**
 * Opens every preset, has axe-core audit it, works each of its controls, and restores the outcome
 * from its link.
 */
class EveryControlIT extends PageTest {
  /** These act on flying or on a slow device, and not on a still picture. */
  private static final List<String> UNSEEN = List.of("speed", "flight", "keep-above", "resolution");

  /** These keep the picture moving, or make each frame slow. */
  private static final List<String> NOT_LINKED = List.of("tour", "renderer", "ray-trace");

  /** A file to choose, for each setting that takes one. */
  private static final Map<String, Map<String, String>> FILES =
      Map.of(
          "heightmap",
          file("hill.pgm", TestFiles.bytes(HILL)),
          "model",
          file("tent.obj", TestFiles.bytes(TENT)),
          "image",
          file("ramp.png", TestFiles.gray16Png(2, false, 0, 20000, 40000, 60000)),
          "spectrum",
          file("lamp.csv", TestFiles.bytes("400,0.1\n550,1\n700,0.3\n")),
          "texture",
          file("ramp.png", TestFiles.gray16Png(2, false, 0, 20000, 40000, 60000)));

  private final Set<Schema> renderersWorked = new HashSet<>();
  private Tab tab;

  /** Follows the links. It has never shown their presets, and so has nothing of them at hand. */
  private Tab reader;

  @BeforeEach
  void openTheWorkingTab() throws IOException {
    tab = openSmallTab();
  }

  private Tab openSmallTab() throws IOException {
    String script = Files.readString(Path.of("e2e", "scripts", "controls.js"));
    return newTab(Device.sized(320, 400)).withInitScript(script).open(SMALL);
  }

  @TestFactory
  Stream<DynamicTest> everyControlActsAndTheLinkRestoresThem() throws IOException {
    reader = openSmallTab();
    Axe.addTo(tab);
    return DynamicTest.stream(Presets.all().stream(), query -> query, this::workAndRestore);
  }

  @Test
  void aControlThatDoesNothingIsFoundOut() {
    Settings settings = Scenes.settings("lab=raster&preset=line");
    tab.set(Query.parse(settings.query()));
    part(tab, "#setting-to-x")
        .evaluate(
            "x => x.closest('.row').addEventListener('change', e => e.stopPropagation(), true)");

    assertThat(work(settings)).containsEntry("to", null).containsEntry("from", "2,2");
  }

  private void workAndRestore(String query) {
    Settings settings = Scenes.settings(query);
    Map<String, String> start = Thrift.cheap(query);
    // The theme outlives a change of preset. Antialiasing is on only while its switch is worked.
    start.put("theme", settings.text("theme"));
    tab.set(start);
    assertThat(Axe.violations(tab)).as("what axe-core finds in %s", query).isEmpty();

    Map<String, String> values = work(settings);
    assertThat(values.keySet().stream().filter(name -> values.get(name) == null))
        .as("controls of %s that change neither the picture nor a readout", query)
        .isEmpty();

    values.keySet().removeIf(name -> NOT_LINKED.contains(name) || FILES.containsKey(name));
    String link = tab.set(values).link();
    Object shown = tab.call("() => panel.look()");
    reader.call("(_, link) => panel.follow(link)", link);
    assertThat(reader.link()).isEqualTo(link);
    assertThat(
            reader.call(
                "(e, names) => names.map(name => e.get(name))", List.copyOf(values.keySet())))
        .isEqualTo(List.copyOf(values.values()));
    assertThat(reader.call("() => panel.look()")).as("what %s shows", link).isEqualTo(shown);
    assertThat(reader.takeProblems()).isEmpty();
    assertThat(tab.takeProblems()).isEmpty();
  }

  private Map<String, String> work(Settings settings) {
    List<Setting<?>> controls = controls(settings);
    Map<String, Object> plan =
        Map.of("controls", Lists.map(controls, EveryControlIT::control), "modes", modes(settings));
    Map<String, String> values = new LinkedHashMap<>();
    ((Map<?, ?>) tab.call("(_, plan) => panel.work(plan)", plan))
        .forEach((name, value) -> values.put((String) name, (String) value));
    assertThat(values).hasSameSizeAs(controls).isNotEmpty();
    return values;
  }

  /**
   * The terrain's presets share all their controls. Each has its own worked, and the landscape, in
   * which every effect is on, the rest as well.
   */
  private List<Setting<?>> controls(Settings settings) {
    Preset preset = settings.preset();
    List<Setting<?>> controls = new ArrayList<>(Presets.settingsOf(settings));
    if (isTerrain(settings)) {
      Predicate<Setting<?>> featured =
          setting ->
              settings.schema().presets().stream().anyMatch(p -> p.controls().contains(setting));
      controls.removeIf(
          setting ->
              !preset.controls().contains(setting)
                  && (featured.test(setting) || !preset.name().equals("landscape")));
    }
    controls.removeAll(
        List.of(ViewerSettings.UI, ViewerSettings.CONTROLS, ViewerSettings.PIXEL, Stepper.PLAY));
    // The theme colors only the page around a terrain.
    controls.removeIf(setting -> isTerrain(settings) && setting.equals(ViewerSettings.THEME));
    // Frames in software are slow, and this control is the same everywhere.
    controls.removeIf(
        setting ->
            setting.equals(ViewerSettings.RENDERER) && !renderersWorked.add(settings.schema()));
    return controls;
  }

  private static Map<String, Object> control(Setting<?> setting) {
    Random random = new Random(1);
    boolean isFile = setting.type() instanceof FileType;
    assertThat(FILES.containsKey(setting.name()))
        .as("a file for " + setting.name())
        .isEqualTo(isFile);
    return Map.of(
        "name", setting.name(),
        "animates", setting.equals(CameraSettings.TOUR),
        "unseen", UNSEEN.contains(setting.name()),
        "file", FILES.getOrDefault(setting.name(), Map.of()),
        "texts",
            Stream.generate(() -> RandomValues.text(setting, random))
                .limit(isFile ? 0 : 2)
                .toList());
  }

  /** The single changes under which a control that did nothing is tried again. */
  private static List<List<String>> modes(Settings settings) {
    List<List<String>> modes = new ArrayList<>();
    for (Setting<?> setting : Presets.settingsOf(settings)) {
      if (setting.equals(Stepper.STEP)) {
        int last = Shown.of(settings).figure().stepper().last();
        IntStream.of(last, last / 2, 0).forEach(step -> modes.add(List.of("step", "" + step)));
      } else if (!ViewerSettings.includes(setting) && !NOT_LINKED.contains(setting.name())) {
        List<String> choices =
            setting.type() instanceof SwitchType ? List.of("on", "off") : setting.type().choices();
        choices.forEach(choice -> modes.add(List.of(setting.name(), choice)));
      }
    }
    return modes;
  }

  private static Map<String, String> file(String name, byte[] bytes) {
    return Map.of("name", name, "base64", Base64.getEncoder().encodeToString(bytes));
  }

  private static boolean isTerrain(Settings settings) {
    return settings.schema().name().equals("terrain");
  }
}

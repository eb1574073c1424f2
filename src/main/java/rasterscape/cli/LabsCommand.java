package rasterscape.cli;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import rasterscape.base.Json;
import rasterscape.lab.Lab;
import rasterscape.lab.course.Course;
import rasterscape.settings.NumberType;
import rasterscape.settings.Preset;
import rasterscape.settings.Schema;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.settings.ValueType;

/** {@code labs}: the reference of every lab, made from the declarations of its settings. */
@Command(name = "labs", description = "List the labs, with their presets and settings.")
final class LabsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    List<Schema> labs = Course.labs().stream().map(Lab::schema).toList();
    if (json) {
      out.println(Json.write(labs.stream().map(LabsCommand::describeLab).toList()));
    } else {
      labs.forEach(lab -> print(lab, out));
    }
    return Main.SUCCESS;
  }

  private static void print(Schema lab, PrintWriter out) {
    out.printf("lab=%s: %s%n%n  Presets%n", lab.name(), lab.title());
    for (Preset preset : lab.presets()) {
      out.printf("    preset=%s: %s%n", preset.name(), preset.title());
    }
    Set<Setting<?>> listed = new HashSet<>();
    for (Section section : lab.sections()) {
      List<Setting<?>> fresh = section.settings().stream().filter(listed::add).toList();
      if (!fresh.isEmpty()) {
        out.printf("%n  %s%n", section.title());
      }
      for (Setting<?> setting : fresh) {
        out.printf(
            "    %s=%s (%s)%n", setting.name(), defaultText(setting), setting.type().allowed());
        out.printf("      %s%n", setting.help());
      }
    }
  }

  private static Map<String, Object> describeLab(Schema lab) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("name", lab.name());
    keys.put("title", lab.title());
    keys.put("presets", lab.presets().stream().map(LabsCommand::describePreset).toList());
    keys.put("settings", lab.settings().stream().map(LabsCommand::describeSetting).toList());
    return keys;
  }

  private static Map<String, Object> describePreset(Preset preset) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("name", preset.name());
    keys.put("title", preset.title());
    keys.put("query", preset.query());
    return keys;
  }

  private static Map<String, @Nullable Object> describeSetting(Setting<?> setting) {
    ValueType<?> type = setting.type();
    Map<String, @Nullable Object> keys = new LinkedHashMap<>();
    keys.put("name", setting.name());
    keys.put("type", type.name());
    keys.put("default", defaultText(setting));
    keys.put("min", type instanceof NumberType number ? number.min() : null);
    keys.put("max", type instanceof NumberType number ? number.max() : null);
    keys.put("choices", type.choices().isEmpty() ? null : type.choices());
    keys.put("label", setting.label());
    keys.put("help", setting.help());
    return keys;
  }

  private static <T> String defaultText(Setting<T> setting) {
    return setting.type().print(setting.defaultValue());
  }
}

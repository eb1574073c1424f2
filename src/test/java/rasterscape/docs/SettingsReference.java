package rasterscape.docs;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import rasterscape.base.Lists;
import rasterscape.settings.ColorType;
import rasterscape.settings.MatrixType;
import rasterscape.settings.NumberType;
import rasterscape.settings.Preset;
import rasterscape.settings.Schema;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;
import rasterscape.settings.ValueType;
import rasterscape.settings.VectorType;

/**
 * Writes docs/settings.md. Each setting has one row, in the narrowest place that covers its uses.
 */
final class SettingsReference {
  static final String COMMAND = "mvn test -Dtest=SettingsReferenceTest -Drasterscape.rewrite";

  private static final String INTRODUCTION =
      """
      # Settings

      A view is a query, such as `lab=raster&preset=line&step=9`: in a link, on the
      [command line](command-line.md), or as attributes of the [element](embedding.md). The lab's
      defaults apply first, then the preset, then the rest in any order. Without `lab` it is the
      terrain, and without `preset` the lab's first. Names may be in any letter case.

      A vector is three numbers like `0,20,60`, and a file is a URL in the page and a path on the
      command line. [Values in links](labs/README.md#values-in-links) shows the other types.

      This page is made from the labs' declarations, by
      `%s`.

      """
          .formatted(COMMAND);

  private final StringBuilder page = new StringBuilder(INTRODUCTION);
  private final Set<Setting<?>> listed = new HashSet<>();
  private final List<Schema> labs;

  private SettingsReference(List<Schema> labs) {
    this.labs = labs;
  }

  static String of(List<Schema> labs) {
    SettingsReference reference = new SettingsReference(labs);
    reference.contents();
    reference.shared();
    labs.forEach(reference::lab);
    return reference.page.toString();
  }

  private void contents() {
    page.append("| Lab | Presets |\n|---|---|\n");
    page.append("| [shared](#shared-settings) | [in every lab](#in-every-lab), ");
    page.append("[in several labs](#in-several-labs) |\n");
    for (Schema lab : labs) {
      List<String> links =
          Lists.map(
              lab.presets(), preset -> "[%2$s](#%1$s-%2$s)".formatted(lab.name(), preset.name()));
      page.append("| [%1$s](#%1$s) | %2$s |\n".formatted(lab.name(), String.join(", ", links)));
    }
  }

  private void shared() {
    List<Setting<?>> all = labs.stream().flatMap(lab -> lab.settings().stream()).toList();
    paragraph("## Shared settings");
    paragraph("A preset says which of these have a part in it, and which it starts differently.");
    paragraph("### In every lab");
    table(occurring(all, labs.size()), SettingsReference::defaultText);
    paragraph("### In several labs");
    table(occurring(all, 2), SettingsReference::defaultText);
  }

  private void lab(Schema lab) {
    paragraph("## " + lab.name());
    if (lab.presets().get(0).isLesson()) {
      List<Setting<?>> uses =
          lab.presets().stream().flatMap(preset -> settingsOf(preset).stream()).toList();
      List<Setting<?>> common = unlisted(occurring(uses, 2));
      paragraph(lab.title() + (common.isEmpty() ? "." : ". Several presets take these:"));
      table(common, SettingsReference::defaultText);
    } else {
      paragraph(lab.title() + ". Every preset takes all of these.");
      lab.sections().forEach(this::section);
    }
    lab.presets().forEach(preset -> preset(lab, preset));
  }

  private void section(Section section) {
    List<Setting<?>> shared = section.settings().stream().filter(listed::contains).toList();
    paragraph(
        "**" + section.title() + "**" + (shared.isEmpty() ? "" : ": shared are " + names(shared)));
    table(section.settings(), SettingsReference::defaultText);
  }

  private void preset(Schema lab, Preset preset) {
    Settings start = Settings.of(lab, preset);
    List<Setting<?>> own = unlisted(settingsOf(preset));
    List<Setting<?>> borrowed = settingsOf(preset).stream().filter(listed::contains).toList();
    List<String> changes =
        lab.settings().stream()
            .filter(setting -> !own.contains(setting))
            .filter(setting -> !start.text(setting).equals(defaultText(setting)))
            .map(setting -> code(setting.name() + "=" + start.text(setting)))
            .toList();
    paragraph("### " + lab.name() + ": " + preset.name());
    paragraph(
        "**"
            + preset.title()
            + ".**"
            + (borrowed.isEmpty() ? "" : " Shares " + names(borrowed) + ".")
            + (changes.isEmpty() ? "" : " Starts with " + String.join(", ", changes) + "."));
    table(own, start::text);
  }

  /** Gives a row to each of these that has none yet. */
  private void table(List<Setting<?>> settings, Function<Setting<?>, String> start) {
    List<Setting<?>> fresh = unlisted(settings);
    if (!fresh.isEmpty()) {
      paragraph("| Setting | Default | Takes | Meaning |\n|---|---|---|---|");
    }
    for (Setting<?> setting : fresh) {
      page.append(
          "| %s | %s | %s | %s |\n"
              .formatted(
                  code(setting.name()),
                  code(start.apply(setting)),
                  allowed(setting.type()),
                  setting.help().replaceAll("[|*<]", "\\\\$0")));
    }
    listed.addAll(fresh);
  }

  private void paragraph(String text) {
    page.append('\n').append(text).append('\n');
  }

  private List<Setting<?>> unlisted(List<Setting<?>> settings) {
    return settings.stream().filter(setting -> !listed.contains(setting)).toList();
  }

  private static List<Setting<?>> occurring(List<Setting<?>> all, int leastTimes) {
    return all.stream()
        .distinct()
        .filter(setting -> Collections.frequency(all, setting) >= leastTimes)
        .toList();
  }

  private static List<Setting<?>> settingsOf(Preset preset) {
    return preset.sections().stream()
        .flatMap(section -> section.settings().stream())
        .distinct()
        .toList();
  }

  private static String allowed(ValueType<?> type) {
    if (type instanceof NumberType number) {
      String range = number.print(number.min()) + " to " + number.print(number.max());
      return number.whole() ? range + ", whole" : (range + " " + number.unit()).trim();
    }
    if (!type.choices().isEmpty()) {
      return String.join(", ", Lists.map(type.choices(), SettingsReference::code));
    }
    return type instanceof VectorType || type instanceof ColorType || type instanceof MatrixType
        ? "a " + type.name()
        : type.allowed();
  }

  private static String names(List<Setting<?>> settings) {
    return String.join(", ", Lists.map(settings, setting -> code(setting.name())));
  }

  private static <T> String defaultText(Setting<T> setting) {
    return setting.type().print(setting.defaultValue());
  }

  private static String code(String text) {
    return text.isEmpty() ? "none" : "`" + text + "`";
  }
}

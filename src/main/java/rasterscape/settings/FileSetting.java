package rasterscape.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.base.Task;
import rasterscape.format.FileHost;
import rasterscape.format.FilePaths;

/** A setting that takes a file, with the type of its content kept together with its reader. */
public record FileSetting<C>(Setting<Attachment<C>> setting, FileType<C> type) {
  /** The settings of a lab that take files. */
  public static List<FileSetting<?>> allOf(Schema schema) {
    return among(schema.settings());
  }

  /** Those that have a part in one preset. */
  public static List<FileSetting<?>> allOf(Schema schema, Preset preset) {
    List<Setting<?>> settings = new ArrayList<>();
    schema.sections(preset).forEach(section -> settings.addAll(section.settings()));
    return among(settings);
  }

  private static List<FileSetting<?>> among(List<Setting<?>> settings) {
    List<FileSetting<?>> all = new ArrayList<>();
    for (Setting<?> setting : settings) {
      if (setting.type() instanceof FileType<?> type) {
        all.add(of(setting, type));
      }
    }
    return all;
  }

  /** Pairs a setting with its own type. */
  @SuppressWarnings("unchecked") // A FileType<C> is the type of a Setting<Attachment<C>> only.
  public static <C> FileSetting<C> of(Setting<?> setting, FileType<C> type) {
    return new FileSetting<>((Setting<Attachment<C>>) setting, type);
  }

  public String name() {
    return setting.name();
  }

  public Attachment<C> in(Settings settings) {
    return settings.get(setting);
  }

  /** These settings with the file at another URL, and not read again. */
  public Settings relocate(Settings settings, String location) {
    Attachment<C> file = in(settings);
    return settings.with(setting, new Attachment<C>(location, file.fileName(), file.content()));
  }

  /** The index of the first name that has one of the usual endings, or -1. */
  public int firstSuited(List<String> fileNames) {
    return Lists.map(fileNames, name -> FilePaths.hasEnding(name, type.endings())).indexOf(true);
  }

  /**
   * Reads a file into a change that puts it in the settings.
   *
   * @param location empty for a file that was dropped or picked
   */
  public Task<UnaryOperator<Settings>> read(
      String location, String fileName, byte[] bytes, FileHost host) {
    return type.reader()
        .read(fileName, bytes, host)
        .map(
            content ->
                settings -> settings.with(setting, new Attachment<C>(location, fileName, content)));
  }

  /** The refusal of a file that is past the limit. */
  public String tooLarge(String fileName) {
    return fileName
        + " is too large. The limit for a "
        + name()
        + " is "
        + Decimals.significant((double) type.maxBytes() / 1e6, 3)
        + " MB.";
  }
}

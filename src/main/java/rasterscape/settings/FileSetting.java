package rasterscape.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import rasterscape.base.Decimals;
import rasterscape.base.Task;

/** A setting that takes a file, with the type of its content kept together with its reader. */
public record FileSetting<C>(Setting<Attachment<C>> setting, FileType<C> type) {
  /** The settings of a lab that take files. */
  public static List<FileSetting<?>> allOf(Schema schema) {
    List<FileSetting<?>> all = new ArrayList<>();
    for (Setting<?> setting : schema.settings()) {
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

  /** Whether a file's name has one of the usual endings. */
  public boolean suits(String fileName) {
    for (String ending : type.endings()) {
      if (Names.normalize(fileName).endsWith(ending)) {
        return true;
      }
    }
    return false;
  }

  /** Reads a file into a change that puts it in the settings. A refusal comes from a step. */
  public Task<UnaryOperator<Settings>> read(String location, String fileName, byte[] bytes) {
    return Task.done(bytes)
        .then(0, all -> type.read(location, fileName, all))
        .map(file -> settings -> settings.with(setting, file));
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

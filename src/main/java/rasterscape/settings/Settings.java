package rasterscape.settings;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The value of every setting of one lab. Immutable.
 *
 * <p>Each value has two layers. The baseline is the lab's default, then the preset's value, then
 * what the lab {@linkplain #suggest suggests} for a loaded file. Over that lies the user's choice.
 */
public final class Settings {
  /** The version of the link format. */
  public static final String VERSION = "1";

  private final Schema schema;
  private final Preset preset;
  private final @Nullable Object[] baseline;
  private final @Nullable Object[] chosen;

  private Settings(
      Schema schema, Preset preset, @Nullable Object[] baseline, @Nullable Object[] chosen) {
    this.schema = schema;
    this.preset = preset;
    this.baseline = baseline;
    this.chosen = chosen;
  }

  /** A preset as it comes, with nothing chosen. */
  public static Settings of(Schema schema, Preset preset) {
    int count = schema.settings().size();
    @Nullable Object[] baseline = new Object[count];
    for (Map.Entry<String, String> entry : Query.parse(preset.query()).entrySet()) {
      Setting<?> setting = schema.setting(entry.getKey());
      baseline[schema.positionOf(setting)] = setting.parse(entry.getValue());
    }
    return new Settings(schema, preset, baseline, new Object[count]);
  }

  public Schema schema() {
    return schema;
  }

  public Preset preset() {
    return preset;
  }

  public <T> T get(Setting<T> setting) {
    return valueIn(chosen, setting, valueIn(baseline, setting, setting.defaultValue()));
  }

  /** The value of a setting that takes whole numbers. */
  public int integer(Setting<Double> setting) {
    return get(setting).intValue();
  }

  /** A setting's value as it stands in a link. */
  public <T> String text(Setting<T> setting) {
    return setting.type().print(get(setting));
  }

  /** Like {@link #text(Setting)}, for a name that a user gave, {@code lab} or {@code preset}. */
  public String text(String name) {
    return switch (Names.normalize(name)) {
      case "v" -> VERSION;
      case "lab" -> schema.name();
      case "preset" -> preset.name();
      default -> text(schema.setting(name));
    };
  }

  /** Whether the user has given this setting a value. */
  public boolean isChosen(Setting<?> setting) {
    return chosen[schema.positionOf(setting)] != null;
  }

  /** These settings with one value chosen. */
  public <T> Settings with(Setting<T> setting, T value) {
    return new Settings(schema, preset, baseline, replace(chosen, setting, value));
  }

  /** These settings with one value chosen by its text. A file that is already here stays read. */
  public <T> Settings withText(Setting<T> setting, String text) {
    T value = setting.parse(text);
    boolean sameFile =
        value instanceof Attachment<?> file
            && file.isPending()
            && file.location().equals(text(setting));
    return sameFile ? this : with(setting, value);
  }

  /** These settings' baselines under the choices of others of the same lab. */
  public Settings withChoicesOf(Settings other) {
    return new Settings(schema, preset, baseline, other.chosen);
  }

  /** These settings with one choice taken back. */
  public Settings without(Setting<?> setting) {
    return new Settings(schema, preset, baseline, replace(chosen, setting, null));
  }

  /** These settings with another baseline for one of them. A user's choice still wins. */
  public <T> Settings suggest(Setting<T> setting, T value) {
    return new Settings(schema, preset, replace(baseline, setting, value), chosen);
  }

  /** Whether {@code other} has the same values as these, but for some exceptions. */
  public boolean differsOnlyIn(Settings other, List<Setting<?>> exceptions) {
    List<Setting<?>> all = schema.settings();
    for (int i = 0; i < all.size(); i++) {
      if (!get(all.get(i)).equals(other.get(all.get(i))) && !exceptions.contains(all.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** The query of a link to these settings: the version, the preset and what differs from it. */
  public String query() {
    StringBuilder query = new StringBuilder("v=" + VERSION);
    query.append("&lab=").append(schema.name()).append("&preset=").append(preset.name());
    for (Setting<?> setting : schema.settings()) {
      if (isChosen(setting) && !text(setting).equals(without(setting).text(setting))) {
        query.append('&').append(setting.name()).append('=').append(Query.encode(text(setting)));
      }
    }
    return query.toString();
  }

  // Only a T is ever stored at the position of a Setting<T>.
  @SuppressWarnings("unchecked")
  private <T> T valueIn(@Nullable Object[] layer, Setting<T> setting, T otherwise) {
    Object value = layer[schema.positionOf(setting)];
    return value == null ? otherwise : (T) value;
  }

  private @Nullable Object[] replace(
      @Nullable Object[] layer, Setting<?> setting, @Nullable Object value) {
    @Nullable Object[] copy = layer.clone();
    copy[schema.positionOf(setting)] = value;
    return copy;
  }

  /** Whether both start from the same preset of the same lab. */
  public boolean sharesPresetWith(Settings other) {
    return schema().equals(other.schema()) && preset().name().equals(other.preset().name());
  }
}

package rasterscape.shading;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2dc;
import org.joml.Vector3dc;
import org.joml.Vector4dc;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Lists;
import rasterscape.image.Image;
import rasterscape.image.Sampler;
import rasterscape.image.Texture;
import rasterscape.image.TextureFilter;
import rasterscape.scene.Finish;
import rasterscape.scene.ShadowMap;

/**
 * Where the shaders write down their intermediate values while a pixel is being explained. In
 * ordinary rendering they get {@link #OFF}, which does nothing.
 */
public final class Notes implements Sampler.Listener {
  public static final Notes OFF = new Notes(false);

  /** A quantity, and the value that it had. */
  public record Note(Quantity quantity, List<Double> numbers) {}

  /** One texel that went into a lookup. Its row counts from v = 0. */
  public record Texel(int level, int x, int y, double weight, List<Integer> codes) {}

  /** One texture lookup. The level is 0 unless the filter uses mipmaps. */
  public record Lookup(
      Texture texture,
      TextureFilter filter,
      List<Double> uv,
      double level,
      List<Texel> texels,
      List<Double> result) {}

  /** How a surface was lit: its finish, and the sun's shadow map if there is one. */
  public record Setup(Finish finish, @Nullable ShadowMap shadow) {}

  private final boolean on;
  private final List<Note> notes = new ArrayList<>();
  private final List<Lookup> lookups = new ArrayList<>();
  private final List<Texel> texels = new ArrayList<>();
  private @Nullable Setup setup;

  public Notes() {
    this(true);
  }

  private Notes(boolean on) {
    this.on = on;
  }

  /** Whether anything is written down. */
  public boolean isOn() {
    return on;
  }

  /** All that was noted since the last {@link #take}, in order. */
  public List<Note> all() {
    return notes;
  }

  public List<Lookup> lookups() {
    return lookups;
  }

  /** Null unless a lit surface was shaded. */
  public @Nullable Setup setup() {
    return setup;
  }

  /** What was noted of each lamp. */
  public List<Notes> lamps() {
    List<Notes> lamps = new ArrayList<>();
    for (Note note : notes) {
      if (note.quantity() == Quantity.LAMP) {
        lamps.add(new Notes());
      }
      if (note.quantity().stage() == Quantity.Stage.LAMP) {
        lamps.get(lamps.size() - 1).notes.add(note);
      }
    }
    return lamps;
  }

  /** The last value of a quantity, or no numbers if it was never noted. */
  public List<Double> get(Quantity quantity) {
    List<Double> found = List.of();
    for (Note note : notes) {
      found = note.quantity() == quantity ? note.numbers() : found;
    }
    return found;
  }

  /** Moves all that was noted to new notes, and starts afresh. */
  public Notes take() {
    Notes taken = new Notes();
    taken.notes.addAll(notes);
    taken.lookups.addAll(lookups);
    taken.setup = setup;
    setup = null;
    notes.clear();
    lookups.clear();
    return taken;
  }

  void add(Finish finish, @Nullable ShadowMap shadow) {
    if (on) {
      setup = new Setup(finish, shadow);
    }
  }

  /** Notes a number, and returns it. */
  double add(Quantity quantity, double value) {
    if (on) {
      notes.add(new Note(quantity, List.of(value)));
    }
    return value;
  }

  /** Notes a vector as it is now, and returns it. */
  <V extends Vector3dc> V add(Quantity quantity, V value) {
    if (on) {
      notes.add(new Note(quantity, Lists.of(value)));
    }
    return value;
  }

  void add(Quantity quantity, Vector2dc value) {
    if (on) {
      notes.add(new Note(quantity, List.of(value.x(), value.y())));
    }
  }

  /** A sampler that reports here. */
  Sampler sampler() {
    return new Sampler(on ? this : null);
  }

  @Override
  public void texel(Image image, int level, int x, int y, double weight) {
    List<Integer> codes =
        List.of(
            image.channel(x, y, 0),
            image.channel(x, y, 1),
            image.channel(x, y, 2),
            image.channel(x, y, 3));
    texels.add(new Texel(level, x, y, weight, codes));
  }

  @Override
  public void lookedUp(
      Texture texture, TextureFilter filter, List<Double> at, double level, Vector4dc result) {
    lookups.add(new Lookup(texture, filter, at, level, new ArrayList<>(texels), Lists.of(result)));
    texels.clear();
  }
}

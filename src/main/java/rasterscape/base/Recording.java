package rasterscape.base;

import java.util.ArrayList;
import java.util.List;

/**
 * What an algorithm did, moment by moment, so that a lab can step through the very code that the
 * renderers run. They pass {@link #OFF}, and an inner loop asks {@link #isOn} before it notes.
 */
public final class Recording {
  public static final Recording OFF = new Recording();

  /**
   * One thing that was done.
   *
   * @param event its name, which the algorithm declares along with the meaning of the values
   */
  public record Moment(String event, List<Double> values) {
    public double value(int index) {
      return values.get(index);
    }

    public int integer(int index) {
      return (int) value(index);
    }

    public boolean is(String name) {
      return event.equals(name);
    }
  }

  private final List<Moment> moments = new ArrayList<>();

  public boolean isOn() {
    return this != OFF;
  }

  public void note(String event, double... values) {
    if (isOn()) {
      moments.add(new Moment(event, Lists.of(values)));
    }
  }

  public List<Moment> moments() {
    return moments;
  }
}

package rasterscape.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.StandardCharsets;
import rasterscape.base.BadInputException;
import rasterscape.base.Decimals;

/** Reads a file to the end, for tests. */
final class Reading {
  private Reading() {}

  static Heightmap read(String name, byte[] bytes) {
    return Heightmaps.read(name, bytes).finish();
  }

  static Heightmap read(String name, String text) {
    return read(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** The message with which a file is refused. */
  static String refusal(String name, byte[] bytes) {
    BadInputException refusal =
        catchThrowableOfType(BadInputException.class, () -> read(name, bytes));
    assertThat(refusal).as("the refusal of %s", name).isNotNull();
    return refusal.reason();
  }

  static String refusal(String name, String text) {
    return refusal(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** The samples as "1 2 / 3 ?", with a question mark for no-data. */
  static String shown(Heightmap map) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < map.samples().length; i++) {
      shown.append(i == 0 ? "" : i % map.width() == 0 ? " / " : " ");
      boolean isNodata = map.isNodata(i % map.width(), i / map.width());
      shown.append(isNodata ? "?" : Decimals.significant(map.samples()[i], 6));
    }
    return shown.toString();
  }
}

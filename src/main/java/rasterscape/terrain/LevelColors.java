package rasterscape.terrain;

import java.util.Arrays;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.color.Encoding;

/** The tints that show tiles: a hue for each level, light and dark like a chessboard. */
final class LevelColors {
  /** From the finest level up: Okabe and Ito's colors, which stay apart for color-blind eyes. */
  private static final int[] HUES = {
    0xd55e00, 0xf0e442, 0x009e73, 0x56b4e9, 0xcc79a7, 0xe69f00, 0x0072b2
  };

  private static final Vector3d[] TINTS = new Vector3d[2 * HUES.length];

  static {
    Arrays.setAll(
        TINTS, i -> Encoding.SRGB.decode(HUES[i / 2], new Vector3d()).mul(i % 2 == 0 ? 0.55 : 0.2));
  }

  private LevelColors() {}

  /** A linear color. */
  static Vector3dc of(int level, boolean dark) {
    return TINTS[2 * (level % HUES.length) + (dark ? 1 : 0)];
  }
}

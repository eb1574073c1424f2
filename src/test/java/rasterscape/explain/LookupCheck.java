package rasterscape.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rasterscape.explain.TraceCheck.of;
import static rasterscape.explain.TraceCheck.same;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import rasterscape.base.Lists;

/** The part of {@link TraceCheck} that redoes a texture lookup, by OpenGL ES's rules. */
final class LookupCheck {
  private LookupCheck() {}

  static void recompute(JsonObject lookup) {
    List<JsonObject> texels =
        Lists.map(lookup.getAsJsonArray("texels").asList(), JsonElement::getAsJsonObject);
    boolean srgb = lookup.get("encoding").getAsString().equals("srgb");
    double[] total = new double[5];
    for (int i = 0; i < texels.size(); i++) {
      JsonObject texel = texels.get(i);
      placeAndWeight(lookup, texel, i);
      for (int c = 0; c < 4; c++) {
        double code = of(texel, "rgba")[c] / 255;
        total[c] +=
            of(texel, "weight")[0]
                * (!srgb || c == 3
                    ? code
                    : code <= 0.04045 ? code / 12.92 : Math.pow((code + 0.055) / 1.055, 2.4));
      }
      total[4] += of(texel, "weight")[0];
    }
    assertThat(total[4]).isCloseTo(1, within(1e-9));
    same(lookup, "rgba", 4, c -> total[c]);
  }

  /** Blended texels are listed along u, then along v, and then by layer or by level. */
  private static void placeAndWeight(JsonObject lookup, JsonObject texel, int index) {
    String filter = lookup.get("filter").getAsString();
    String kind = lookup.get("kind").getAsString();
    int level = texel.get("level").getAsInt();
    int width = Math.max(1, (int) of(lookup, "size")[0] >> level);
    int height = Math.max(1, (int) of(lookup, "size")[1] >> level);
    // The layers of a volume or of a cube are squares, stacked in one image.
    int rows = kind.equals("flat") ? height : width;
    int[] sizes = {width, rows, height / rows};
    int y = texel.get("y").getAsInt();
    int[] found = {texel.get("x").getAsInt(), y % rows, y / rows};
    double[] at = kind.equals("cube") ? onFace(of(lookup, "uv")) : of(lookup, "uv");

    double away = Math.abs(level - of(lookup, "level")[0]);
    boolean oneLevel = filter.endsWith("nearest");
    assertThat(away).as("level").isLessThanOrEqualTo(oneLevel ? 0.5 : 1);
    double weight = oneLevel ? 1 : 1 - away;
    boolean inside = true;
    boolean wrapsThere = true;
    for (int axis = 0; axis < (kind.equals("volume") ? 3 : 2); axis++) {
      double position = at[axis] * sizes[axis];
      double wanted = Math.floor(position);
      if (!filter.startsWith("nearest")) {
        wanted = Math.floor(position - 0.5) + (index >> axis & 1);
        weight *= 1 - Math.abs(position - 0.5 - wanted);
      }
      inside &= wanted >= 0 && wanted < sizes[axis];
      wrapsThere &= wraps((long) wanted, sizes[axis]).contains((long) found[axis]);
    }
    if (kind.equals("cube")) {
      assertThat(found[2] == at[2]).as("on the face, unless past its edge").isEqualTo(inside);
    }
    assertThat(wrapsThere || (kind.equals("cube") && !inside)).as("texel %s", texel).isTrue();
    assertThat(of(texel, "weight")[0]).as("weight").isCloseTo(weight, within(2e-7));
  }

  /** What a texel's number becomes when it is repeated, mirrored or clamped. */
  private static List<Long> wraps(long texel, long size) {
    long twice = Math.floorMod(texel, 2 * size);
    return List.of(
        twice % size,
        Math.min(twice, 2 * size - 1 - twice),
        Math.max(0, Math.min(texel, size - 1)));
  }

  /** The s, the t and the face for a direction. */
  private static double[] onFace(double[] r) {
    int axis = 0;
    for (int other = 1; other < 3; other++) {
      axis = Math.abs(r[other]) > Math.abs(r[axis]) ? other : axis;
    }
    int face = 2 * axis + (r[axis] < 0 ? 1 : 0);
    double[] s = {-r[2], r[2], r[0], r[0], r[0], -r[0]};
    double[] t = {-r[1], -r[1], r[2], -r[2], -r[1], -r[1]};
    double major = Math.abs(r[axis]);
    return new double[] {(s[face] / major + 1) / 2, (t[face] / major + 1) / 2, face};
  }
}

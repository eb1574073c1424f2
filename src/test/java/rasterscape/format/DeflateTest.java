package rasterscape.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Our packing against the JDK's unpacking, and the other way around. */
class DeflateTest {
  @Property(tries = 150)
  void theJdkReadsWhatWePack(@ForAll long seed) throws IOException {
    byte[] data = sample(seed);
    assertThat(inflatedByJdk(Deflate.pack(data))).isEqualTo(data);
  }

  @Property(tries = 60)
  void weReadWhatTheJdkPacks(@ForAll long seed, @ForAll @IntRange(max = 9) int level)
      throws IOException {
    byte[] data = sample(seed);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(packed, new Deflater(level, true))) {
      out.write(data);
    }
    assertThat(unpack(packed.toByteArray(), data.length)).isEqualTo(data);
  }

  @Test
  void aCopyReachesBackOneWindowAndNoFarther() throws IOException {
    for (int period : new int[] {32_768, 32_769}) {
      byte[] data = new byte[period + 1000];
      new Random(1).nextBytes(data);
      System.arraycopy(data, 0, data, period, 1000);
      byte[] packed = Deflate.pack(data);
      assertThat(inflatedByJdk(packed)).isEqualTo(data);
      int cost = packed.length - Deflate.pack(Arrays.copyOf(data, period)).length;
      assertThat(cost < 100).as("copied from %d back", period).isEqualTo(period == 32_768);
    }
  }

  @Test
  void unpackingStopsJustPastItsLimit() {
    assertThat(unpack(Deflate.pack(new byte[100_000]), 10)).hasSize(11);
  }

  private static byte[] unpack(byte[] stream, int most) {
    return Deflate.unpack(stream, most, IllegalStateException::new);
  }

  private static byte[] inflatedByJdk(byte[] stream) throws IOException {
    return new InflaterInputStream(new ByteArrayInputStream(stream), new Inflater(true))
        .readAllBytes();
  }

  /** Any bytes, with repeats of all lengths, some of which overlap their source. */
  private static byte[] sample(long seed) {
    Random random = new Random(seed);
    byte[] data = new byte[random.nextInt(1 << random.nextInt(14))];
    random.nextBytes(data);
    for (int at = 1; at < data.length; at += random.nextInt(20)) {
      int distance = 1 + random.nextInt(at);
      for (int n = random.nextInt(1 << random.nextInt(10)); n > 0 && at < data.length; n--, at++) {
        data[at] = data[at - distance];
      }
    }
    return data;
  }
}

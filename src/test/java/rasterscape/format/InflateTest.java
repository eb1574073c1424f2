package rasterscape.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The JDK's zlib is the reference. */
class InflateTest {
  @Property(tries = 150, seed = "1")
  void unpacksWhatZlibPacks(
      @ForAll long seed,
      @ForAll @IntRange(min = 0, max = 9) int level,
      @ForAll @IntRange(min = 0, max = 2) int strategy) {
    Random random = new Random(seed);
    byte[] data = data(random, 1 + random.nextInt(1 << random.nextInt(19)));

    assertThat(inflate(deflate(data, level, strategy), data.length, 1 + random.nextInt(700)))
        .isEqualTo(data);
  }

  @Property(tries = 1500, seed = "2")
  void readsADamagedStreamLikeZlibOrRefusesIt(@ForAll long seed) throws DataFormatException {
    Random random = new Random(seed);
    byte[] data = data(random, 1 + random.nextInt(600));
    byte[] stream = deflate(data, random.nextInt(10), 0);
    stream[random.nextInt(stream.length)] ^= (byte) (1 << random.nextInt(8));

    byte[] expected = new byte[data.length];
    Inflater zlib = new Inflater(true);
    zlib.setInput(stream);
    try {
      int count = zlib.inflate(expected);
      if (count < data.length) {
        assertThatThrownBy(() -> inflate(stream, data.length, 50)).isInstanceOf(Damage.class);
      } else {
        assertThat(inflate(stream, data.length, 50)).isEqualTo(expected);
      }
    } catch (DataFormatException e) {
      // zlib also refuses unused codes, and damage after the last byte that is asked for.
      assertThat(catchThrowable(() -> inflate(stream, data.length, 50)))
          .matches(thrown -> thrown == null || thrown instanceof Damage);
    } finally {
      zlib.end();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "the reserved block type, 07",
    "a stored length that is not confirmed, 010100000041",
    "a copy from before the start, 030200",
    "the length symbol 286, 1b0300",
    "too many codes of one bit, 05009204",
    "a stream that ends early, 010200fdff",
    "an empty last block, 0300"
  })
  void refuses(String what, String hex) {
    assertThatThrownBy(() -> inflate(HexFormat.of().parseHex(hex), 1, 1))
        .as(what)
        .isInstanceOf(Damage.class);
  }

  @Property(tries = 100, seed = "3")
  void sumsLikeTheJdkInAnyPieces(@ForAll byte[] bytes) {
    CRC32 expected = new CRC32();
    expected.update(bytes);
    int cut = bytes.length / 3;

    assertThat(Crc32.update(Crc32.update(0, bytes, 0, cut), bytes, cut, bytes.length - cut))
        .isEqualTo((int) expected.getValue());
  }

  /** Bytes of very unequal frequency, and repeats from near and far. */
  private static byte[] data(Random random, int length) {
    byte[] data = new byte[length];
    for (int at = 0; at < length; ) {
      data[at++] = (byte) (random.nextInt(1 << random.nextInt(9)));
      int back = 1 + random.nextInt(Math.min(at, 1 << random.nextInt(17)));
      for (int run = random.nextInt(20) == 0 ? random.nextInt(300) : 0;
          run > 0 && at < length;
          run--, at++) {
        data[at] = data[at - back];
      }
    }
    return data;
  }

  private static byte[] deflate(byte[] data, int level, int strategy) {
    Deflater deflater = new Deflater(level, true);
    deflater.setStrategy(strategy);
    deflater.setInput(data);
    deflater.finish();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byte[] piece = new byte[4096];
    while (!deflater.finished()) {
      out.write(piece, 0, deflater.deflate(piece));
    }
    deflater.end();
    return out.toByteArray();
  }

  private static byte[] inflate(byte[] stream, int length, int rowLength) {
    Inflate inflate = new Inflate(new ByteArrayInputStream(stream)::read, Damage::new);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    while (out.size() < length) {
      byte[] row = new byte[Math.min(rowLength, length - out.size())];
      for (int filled = 0; filled < row.length; ) {
        filled = inflate.read(row, filled);
      }
      out.writeBytes(row);
    }
    return out.toByteArray();
  }

  private static final class Damage extends RuntimeException {}
}

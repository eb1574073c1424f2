package rasterscape.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import rasterscape.base.BadInputException;
import rasterscape.base.Task;
import rasterscape.format.Meshes.Corner;

/** A damaged file gives a sound result or a refusal, within a bounded number of steps. */
class ObjFuzzTest {
  private static final int ROUNDS = Integer.getInteger("rasterscape.fuzz", 3000);
  private static final int MOST_STEPS = 100;
  private static final String OBJ =
      "mtllib a b.mtl\n"
          + Meshes.CUBE_POSITIONS
          + "v 1 .5 0 1 0 0\nvt 0 1\nvn 0 0 1\nusemtl a\ns 1\n"
          + Meshes.CUBE_FACES
          + "usemtl b # c\ns off\nf 1/1/1 -1//1 \\\n2/1 3 4\nl 1 2\n";
  private static final String MTL =
      "newmtl a\nKd 1 0 0\nNs 9\nd -halo 1\nmap_Kd -s 1 2 -clamp on a b.png\nnewmtl b\nKs xyz 1\n";
  private static final List<String> PIECES =
      List.of(
          " ",
          "\n",
          "\r",
          "\\",
          "\\\n",
          "#",
          ".#",
          "/",
          "-",
          "0",
          " 1",
          " 5 2 7",
          "e30",
          "e-320",
          "9999999999",
          "\nf ",
          "\nv ",
          "\nvn ",
          "\0",
          "\u00a0",
          "\ufeff",
          "\"");

  @Test
  void damagedModels() {
    fuzz(OBJ, bytes -> Obj.read("a", bytes).map(ObjFuzzTest::checkSound));
  }

  @Test
  void damagedLibraries() {
    fuzz(MTL, bytes -> Mtl.read("a", bytes));
  }

  private static void fuzz(String text, Function<byte[], Task<?>> reader) {
    Random random = new Random(7);
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes = damage(text, random);
      try {
        Task<?> task = reader.apply(bytes);
        for (int step = 0; step < MOST_STEPS && !task.isDone(); step++) {
          task.step();
        }
        assertThat(task.isDone()).as("done in round %d", round).isTrue();
      } catch (BadInputException refusal) {
        assertThat(refusal.reason()).matches("(?s)a(, line \\d+:| is| has) [^\n]*\\.");
        refused++;
      }
    }
    assertThat(refused).as("files refused").isBetween(ROUNDS / 10, ROUNDS * 9 / 10);
  }

  private static byte[] damage(String text, Random random) {
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
      int at = random.nextInt(damaged.length());
      damaged.replace(at, at + random.nextInt(3), PIECES.get(random.nextInt(PIECES.size())));
    }
    byte[] bytes =
        damaged
            .toString()
            .getBytes(random.nextInt(4) > 0 ? StandardCharsets.UTF_8 : StandardCharsets.UTF_16LE);
    if (random.nextInt(4) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return random.nextInt(8) > 0 ? bytes : Arrays.copyOf(bytes, random.nextInt(bytes.length));
  }

  private static ObjFile checkSound(ObjFile obj) {
    List<Corner> corners = Meshes.corners(obj);
    assertThat(corners)
        .hasSize(3 * obj.counts().triangles())
        .allMatch(corner -> corner.position().isFinite() && corner.uv().isFinite())
        .allMatch(corner -> Math.abs(corner.normal().length() - 1) < 1e-6)
        .allMatch(corner -> corner.color().length() < 1.74);
    return obj;
  }
}

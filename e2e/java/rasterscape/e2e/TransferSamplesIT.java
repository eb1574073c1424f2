package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import rasterscape.color.Transfer;

/** PQ and HLG against vectors from another library, which lie beside the samples. */
class TransferSamplesIT {
  @Test
  void matchesEveryVectorBothWays() throws IOException {
    Path samples = Path.of(System.getProperty("rasterscape.samples"));
    List<String> lines = Files.readAllLines(samples.resolveSibling("color/test-transfer.csv"));
    assertThat(lines).hasSize(45);
    for (String line : lines.subList(1, lines.size())) {
      String[] row = line.split(",", -1);
      boolean pq = row[0].equals("PQ");
      Transfer curve = pq ? Transfer.PQ : Transfer.HLG;
      double light = Double.parseDouble(row[1]) / (pq ? Transfer.PQ_NITS : 1);
      double signal = Double.parseDouble(row[2]);

      assertThat(curve.encode(light)).as(line).isCloseTo(signal, within(1e-6));
      assertThat(curve.decode(signal)).as(line).isCloseTo(light, within(1e-6 * light + 1e-12));
    }
  }
}

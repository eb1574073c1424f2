package rasterscape.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Repeated measurements of one quantity, in the order of their rounds. */
record Sample(double... values) {
  double median() {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  double min() {
    return Arrays.stream(values).min().orElseThrow();
  }

  double max() {
    return Arrays.stream(values).max().orElseThrow();
  }

  /** The ratio in each round. A machine's speed drifts, but little within one round. */
  Sample over(Sample other) {
    return of(values.length, round -> values[round] / other.values[round]);
  }

  static Sample of(int rounds, IntToDoubleFunction measure) {
    return new Sample(IntStream.range(0, rounds).mapToDouble(measure).toArray());
  }

  /** Measures each contestant once a round, and starts each round with the next of them. */
  static List<Sample> interleaved(int rounds, List<IntToDoubleFunction> contestants) {
    double[][] values = new double[contestants.size()][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int turn = 0; turn < contestants.size(); turn++) {
        int next = (round + turn) % contestants.size();
        values[next][round] = contestants.get(next).applyAsDouble(round);
      }
    }
    return Arrays.stream(values).map(Sample::new).toList();
  }
}

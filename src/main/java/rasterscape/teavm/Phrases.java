package rasterscape.teavm;

import java.util.List;
import java.util.stream.IntStream;

/** Judges changes to a text by how many different phrases gzip would find in its window. */
final class Phrases {
  private static final int[] LENGTHS = {4, 6, 9};

  /** In characters, to either side. */
  private static final int REACH = 24_000;

  private static final int HASH_BITS = 21;

  /** For each step down the alphabet, as later letters are rarer and lengthen the declarations. */
  private static final double LETTER_COST = 0.03;

  /** What a phrase costs, by how often it is in the window already. */
  private static final double[] COST =
      IntStream.rangeClosed(1, 1000).mapToDouble(n -> StrictMath.pow(n, -1.5)).toArray();

  private final char[] text;

  /** How often each phrase begins in the window, by its hash. */
  private final int[] counts = new int[1 << HASH_BITS];

  private int start;
  private int end;

  Phrases(String text) {
    this.text = text.toCharArray();
  }

  /** Writes the cheapest of some letters at all of these places, which ascend, and returns it. */
  String writeBest(List<Integer> places, List<String> letters) {
    moveWindow(
        Math.max(0, places.get(0) - REACH),
        Math.min(text.length, places.get(places.size() - 1) + REACH));
    count(places, -1);
    String best = "";
    double least = Double.POSITIVE_INFINITY;
    for (String letter : letters) {
      write(places, letter);
      double cost = count(places, 1) + LETTER_COST * (letter.charAt(0) - 'a');
      count(places, -1);
      if (cost < least) {
        least = cost;
        best = letter;
      }
    }
    write(places, best);
    count(places, 1);
    return best;
  }

  private void write(List<Integer> places, String letter) {
    places.forEach(place -> text[place] = letter.charAt(0));
  }

  private void moveWindow(int newStart, int newEnd) {
    while (end < newEnd) {
      countAll(end++, 1);
    }
    while (start > newStart) {
      countAll(--start, 1);
    }
    while (end > newEnd) {
      countAll(--end, -1);
    }
    while (start < newStart) {
      countAll(start++, -1);
    }
  }

  private void countAll(int place, int change) {
    for (int length : LENGTHS) {
      counts[hash(place, length)] += change;
    }
  }

  /** Adds or takes away the phrases that cover these places. Returns what adding them costs. */
  private double count(List<Integer> places, int change) {
    double cost = 0;
    for (int length : LENGTHS) {
      int next = 0;
      for (int place : places) {
        for (next = Math.max(next, place - length + 1); next <= place; next++) {
          int hash = hash(next, length);
          cost += COST[Math.min(counts[hash], COST.length - 1)];
          counts[hash] += change;
        }
      }
    }
    return cost;
  }

  private int hash(int place, int length) {
    int hash = length;
    for (int i = place; i < Math.min(place + length, text.length); i++) {
      hash = (hash + text[i]) * 0x9E3779B1;
    }
    return hash >>> (Integer.SIZE - HASH_BITS);
  }
}

package rasterscape.format;

import rasterscape.base.Task;

/** Finds what separates a table's cells: a "sep=" line says it, or else each is given a try. */
final class Separators {
  /** In order of preference. A tab comes before blanks, which would lose its empty cells. */
  private static final String CANDIDATES = ";\t,| ";

  private static final int TRIED_BYTES = 1 << 14;

  private Separators() {}

  static Task<Character> find(InputFile file) {
    String opening = Text.opening(file);
    if (opening.startsWith("sep=") && opening.startsWith("\n", 5)) {
      return Task.done(opening.charAt(4));
    }
    int[] scores = new int[CANDIDATES.length()];
    return Task.loop(
        scores.length, i -> scores[i] = score(file, CANDIDATES.charAt(i)), () -> best(scores));
  }

  /** How much of the text a separator turns into rows of numbers. */
  private static int score(InputFile file, char separator) {
    Text text = new Text(file);
    // The end of a file is clear of titles and headers.
    text.moveTo(Math.max(text.position(), file.size() - TRIED_BYTES), 1);
    Fields fields = new Fields(text, separator);
    int score = 0;
    while (fields.hasNext()) {
      int values = 0;
      int characters = 0;
      do {
        fields.next();
        // Between tabs, "1 340" is one number that will be refused, and not two good ones.
        boolean isGrouped = separator == '\t' && fields.hasGroups();
        if (!Double.isNaN(fields.number()) || fields.meansNoData() || isGrouped) {
          values++;
          characters += Math.max(1, fields.length());
        }
      } while (!fields.endsLine());
      score += values > 1 ? characters : 0;
    }
    return score;
  }

  /** A later candidate has to be far better: blanks also split a cell like "about 12" in two. */
  private static char best(int[] scores) {
    int best = 0;
    for (int i = 1; i < scores.length; i++) {
      best = scores[i] > 2 * scores[best] ? i : best;
    }
    return scores[best] == 0 ? ',' : CANDIDATES.charAt(best);
  }
}

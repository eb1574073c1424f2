package rasterscape.lab.vision;

import java.util.List;
import rasterscape.base.Decimals;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.lab.Stepper;
import rasterscape.lab.lesson.Board;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/** Names of colors, in inks that agree with them or not. The clock runs while the lesson plays. */
final class Stroop {
  private static final int TRIALS = 16;

  /** A clock stops after so many seconds. */
  private static final double LONGEST = 300;

  private static final Setting<Double> ANSWERED =
      Setting.integer("answered", 0, 0, TRIALS, "Words done", "How far the Stroop test has come.");
  private static final Setting<Double> AGREEING =
      Setting.number(
          "agreeing-time",
          0,
          0,
          LONGEST,
          "s",
          "Agreeing words",
          "The time taken over words that name their own ink.");
  private static final Setting<Double> CONFLICTING =
      Setting.number(
          "conflicting-time",
          0,
          0,
          LONGEST,
          "s",
          "Conflicting words",
          "The time taken over the others.");

  static final Section SECTION = Section.of("Stroop test", ANSWERED, AGREEING, CONFLICTING);

  private static final List<String> WORDS = List.of("Red", "Green", "Blue", "Purple");
  private static final List<Ink> INKS = List.of(Ink.RED, Ink.GREEN, Ink.BLUE, Ink.PURPLE);

  /**
   * For each trial, the number of its ink and of its word. Half agree, and no ink follows itself.
   */
  private static final String INK_OF = "0213102302131320";

  private static final String WORD_OF = "0203230300132312";

  private Stroop() {}

  /** The time goes to the kind of word that is shown. */
  static Settings after(Settings settings, double seconds) {
    int trial = settings.integer(ANSWERED);
    if (trial == TRIALS) {
      return settings.with(Stepper.PLAY, false);
    }
    Setting<Double> clock = agrees(trial) ? AGREEING : CONFLICTING;
    return settings.with(
        clock, Math.min(Decimals.round(settings.get(clock) + seconds, 3), LONGEST));
  }

  static void draw(Board board, Rect area) {
    int trial = board.get(ANSWERED).intValue();
    boolean running = board.get(Stepper.PLAY) && trial < TRIALS;
    board
        .diagram()
        .caption(
            area, "Press the name of the ink, as fast as you can. Do not read the word.", Ink.TEXT);
    Rect keys = Rect.around(area.at(0.5, 0.84), Math.min(area.width(), 520), 46);
    if (running) {
      int ink = INK_OF.charAt(trial) - '0';
      write(board, area.part(0.25, 0.2, 0.75, 0.7), WORD_OF.charAt(trial) - '0', ink);
      for (int i = 0; i < WORDS.size(); i++) {
        // A wrong answer costs time, as the word stays.
        double next = i == ink ? trial + 1 : trial;
        board.key(
            keys.cell(i, 4, 1).inset(3),
            WORDS.get(i),
            false,
            now -> now.with(ANSWERED, next).with(Stepper.PLAY, next < TRIALS));
      }
    } else {
      write(board, area.part(0, 0.2, 0.5, 0.7), 0, 0);
      write(board, area.part(0.5, 0.2, 1, 0.7), 1, 0);
      board.key(
          keys.part(0.3, 0, 0.7, 1),
          "Start",
          true,
          now ->
              now.without(ANSWERED)
                  .without(AGREEING)
                  .without(CONFLICTING)
                  .with(Stepper.PLAY, true));
    }
    int agreeing = 0;
    for (int done = 0; done < trial; done++) {
      agreeing += agrees(done) ? 1 : 0;
    }
    board.readout("Words done", trial + " of " + TRIALS, Ink.TEXT);
    board.readout(
        "Seconds a word, where they agree",
        Decimals.fixed(board.get(AGREEING) / Math.max(agreeing, 1), 2),
        Ink.GREEN);
    board.readout(
        "… and where they conflict",
        Decimals.fixed(board.get(CONFLICTING) / Math.max(trial - agreeing, 1), 2),
        Ink.RED);
  }

  private static boolean agrees(int trial) {
    return INK_OF.charAt(trial) == WORD_OF.charAt(trial);
  }

  /**
   * The reveal fades the word into a plain patch of its ink, which is as easy to name whatever it
   * said.
   */
  private static void write(Board board, Rect area, int word, int ink) {
    double reveal = board.get(IllusionsLesson.REVEAL);
    Plot plot = board.diagram().overlay(area);
    plot.box(area.part(0.1, 0.2, 0.9, 0.8), INKS.get(ink).faded(reveal).fill());
    if (reveal < 0.6) {
      plot.text(
          area.at(0.5, 0.5),
          WORDS.get(word),
          Math.min(area.width() / 4.5, area.height() / 2),
          INKS.get(ink));
    }
  }
}

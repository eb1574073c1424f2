package rasterscape.lab;

import java.util.ArrayList;
import java.util.List;
import rasterscape.base.Decimals;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/**
 * The list of the GL calls that drew a frame. Only the page can know them, so it makes the list.
 */
public final class GlCalls {
  public static final Setting<Boolean> LISTED =
      Setting.toggle(
          "gl-calls", true, "List the GL calls", "Records each call to WebGL as a frame is drawn.");

  /** More calls of one function in a row than this are folded. */
  private static final int LONGEST_RUN = 6;

  /** A model of many materials would otherwise fill the page with lines at every frame. */
  private static final int MOST_LINES = 400;

  /** One call to a WebGL context. */
  public interface Call {
    String function();

    /** As a program would write them. */
    String arguments();
  }

  private GlCalls() {}

  /** Whether frames of these settings have to be recorded. */
  public static boolean areListed(Settings settings) {
    return settings.preset().controls().contains(LISTED) && settings.get(LISTED);
  }

  /** A line for each call, with long runs folded. A frame without calls came from software. */
  public static Readout.Log log(List<? extends Call> calls) {
    List<String> lines = new ArrayList<>();
    int at = 0;
    while (at < calls.size() && lines.size() < MOST_LINES) {
      String function = calls.get(at).function();
      lines.add(function + "(" + calls.get(at).arguments() + ")");
      int run = 1;
      while (at + run < calls.size() && calls.get(at + run).function().equals(function)) {
        run++;
      }
      if (run > LONGEST_RUN) {
        lines.add("… " + Decimals.grouped(run - 1) + " more of " + function);
      }
      at += run > LONGEST_RUN ? run : 1;
    }
    if (at < calls.size()) {
      lines.add("… " + Decimals.grouped(calls.size() - at) + " more calls");
    }
    return calls.isEmpty()
        ? new Readout.Log("GL calls", List.of("None: software made this picture."))
        : new Readout.Log(Decimals.grouped(calls.size()) + " GL calls drew this frame", lines);
  }
}

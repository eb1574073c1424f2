package rasterscape.page.ui;

import java.util.List;
import org.teavm.jso.browser.Performance;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.base.Decimals;
import rasterscape.page.dom.Browser;
import rasterscape.page.dom.Dom;
import rasterscape.page.dom.Timer;
import rasterscape.page.viewer.Picture;

/** What lies over the picture: notices, the lab's hints, progress, and a line on how to fly. */
public final class Overlay {
  private static final int MOST_NOTICES = 8;
  private static final double TOAST_MILLIS = 4000;
  private static final double PROGRESS_MILLIS = 100;

  private final Layout layout;
  private final HTMLElement notices;
  private final HTMLElement hints;
  private final HTMLElement pixelProblem;
  private final HTMLElement renderer;
  private final HTMLElement toast;
  private final HTMLElement progress;
  private final HTMLElement activity;
  private final HTMLElement progressBar;
  private final HTMLElement cancel;
  private final Timer toastTimer;
  private final HTMLElement noPicture;
  private double progressShownAt;

  /** Makes an overlay whose Cancel button calls {@code cancelLoading}. */
  public Overlay(Layout layout, Runnable cancelLoading) {
    this.layout = layout;
    noPicture = Dom.with(Dom.add(layout.view, "p", "no-picture"), "role", "alert");
    HTMLElement messages = Dom.add(layout.view, "div", "messages");
    renderer = Dom.add(messages, "div", "renderer");
    notices = Dom.with(Dom.add(messages, "div", "notices"), "role", "alert");
    pixelProblem = Dom.with(Dom.add(messages, "div", "pixel-problem"), "role", "alert");
    hints = Dom.with(Dom.add(messages, "div", "hints"), "role", "status");
    toast = Dom.with(Dom.add(messages, "div", "toast"), "role", "status");
    toastTimer = new Timer(TOAST_MILLIS, () -> Dom.clear(toast));
    progress = Dom.add(messages, "div", "progress");
    progress.setHidden(true);
    HTMLElement label = Dom.add(progress, "label", "");
    activity = Dom.add(label, "span", "");
    progressBar = Dom.add(label, "progress", "");
    cancel =
        Dom.button(
            progress,
            "",
            "Cancel",
            () -> {
              Dom.focus(layout.stage());
              cancelLoading.run();
            });
  }

  /** Shows a problem until the reader dismisses it, and gives the box that holds its words. */
  public HTMLElement notice(String text) {
    if (notices.getChildNodes().getLength() == MOST_NOTICES) {
      notices.removeChild(notices.getFirstChild());
    }
    HTMLElement notice = Dom.add(notices, "div", "notice");
    HTMLElement words = Dom.add(notice, "p", "", text);
    Runnable dismiss =
        () -> {
          notices.removeChild(notice);
          Dom.focus(layout.stage());
        };
    Dom.with(Dom.button(notice, "quiet", "×", dismiss), "aria-label", "Dismiss");
    return words;
  }

  /**
   * Copies a text. Where the clipboard is refused, shows it selected for the reader to copy.
   *
   * @param remark follows what the reader is told in either case
   */
  public void copy(String name, String text, String remark) {
    Browser.copy(
        text,
        () -> toast(name + " copied." + remark),
        () -> {
          HTMLElement words = notice(name + " selected: press Ctrl+C or ⌘C to copy it." + remark);
          HTMLElement field = Dom.add(words, "textarea", "", text);
          Browser.select(Dom.with(Dom.with(field, "aria-label", name), "readonly", ""));
        });
  }

  /** Takes away the notices, when what they were about has been put right. */
  public void clearNotices() {
    Dom.clear(notices);
  }

  /** Confirms something for a few seconds. */
  public void toast(String text) {
    toast.setTextContent(text);
    toastTimer.restart();
  }

  /** Says why the chosen pixel cannot be explained. An empty text takes that away. */
  public void showPixelProblem(String text) {
    Dom.setText(pixelProblem, text);
  }

  /** Says what drew the picture, where that is not what the reader would take it to be. */
  void showRenderer(Picture picture) {
    String agreement = picture.agreement();
    if (agreement.isEmpty()) {
      Dom.setText(
          renderer,
          picture.lacksWebGl() && picture.hasScene()
              ? "No WebGL 2 here: drawn in software, at a lower resolution."
              : "");
      return;
    }
    renderer.setTextContent(agreement);
    HTMLElement legend = Dom.add(renderer, "div", "legend");
    Dom.add(legend, "span", "agree", "Gray: they agree");
    Dom.add(legend, "span", "differ", "Red to yellow: least to largest difference");
  }

  void showHints(List<String> sentences) {
    Dom.setText(hints, String.join("\n", sentences));
  }

  public void showProgress(String what, double fraction, boolean isLoading) {
    if (cancel.isHidden() == isLoading) {
      cancel.setHidden(!isLoading);
    }
    // Each repaint takes time from the work that the bar is about.
    if (!progress.isHidden() && Performance.now() < progressShownAt + PROGRESS_MILLIS) {
      return;
    }
    progressShownAt = Performance.now();
    Dom.setText(activity, what);
    progressBar.setAttribute("value", Decimals.fixed(fraction, 2));
    progress.setHidden(false);
  }

  public void hideProgress() {
    progress.setHidden(true);
  }

  /** Puts words where the picture would be, or with an empty text takes them away. */
  public void showInsteadOfPicture(String text) {
    Dom.setText(noPicture, text);
  }
}

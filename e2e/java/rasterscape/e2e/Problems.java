package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.ConsoleMessage;
import com.microsoft.playwright.Frame;
import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What went wrong in the pages of one test. */
final class Problems {
  private static final Pattern ABOUT_GL = Pattern.compile("WebGL|GL_|GL ERROR");
  private static final Pattern LOCAL =
      Pattern.compile("(file|data|blob|about):|http://(127\\.0\\.0\\.1|localhost)[:/]");

  /** Reading pixels back waits for the GPU. That is what a capture is for. */
  private static final String READ_BACK_NOTE = "GPU stall due to ReadPixels";

  /** Keeps track of WebGL contexts, under a symbol so that the page gains no global name. */
  private static final String TRACK_CONTEXTS =
      """
      (() => {
        const contexts = window[Symbol.for('gl contexts')] = [];
        const getContext = HTMLCanvasElement.prototype.getContext;
        HTMLCanvasElement.prototype.getContext = function (kind, ...options) {
          const context = getContext.call(this, kind, ...options);
          if (context && kind.startsWith('webgl')) contexts.push(new WeakRef(context));
          return context;
        };
      })()
      """;

  private static final String GL_ERRORS =
      """
      () => (window[Symbol.for('gl contexts')] ?? [])
          .map(reference => reference.deref())
          .filter(gl => gl && !gl.isContextLost())
          .map(gl => gl.getError())
          .filter(code => code !== 0)
          .map(code => 'GL error 0x' + code.toString(16))
      """;

  private final List<String> seen = new ArrayList<>();
  private final List<String> expected = new ArrayList<>();

  /** Listens to every page and frame that a browser context will have. */
  void watch(BrowserContext context) {
    context.addInitScript(TRACK_CONTEXTS);
    context.onConsoleMessage(this::onConsoleMessage);
    context.onWebError(error -> seen.add("page error: " + error.error()));
    context.onRequest(
        request -> {
          if (!LOCAL.matcher(request.url()).lookingAt()) {
            seen.add("request to another host: " + request.url());
          }
        });
  }

  /** Asks the WebGL contexts of a page for the errors that they still hold. */
  void collectGlErrors(Page page) {
    for (Frame frame : page.frames()) {
      // A lazy iframe that has not loaded would never answer.
      if (!frame.url().isEmpty()) {
        ((List<?>) frame.evaluate(GL_ERRORS)).forEach(error -> seen.add(error.toString()));
      }
    }
  }

  List<String> take() {
    List<String> taken = List.copyOf(seen);
    seen.clear();
    return taken;
  }

  void expect(String text) {
    expected.add(text);
  }

  /** Fails on a problem that was not expected, and on an expected one that never came. */
  void check() {
    assertThat(seen.stream().filter(problem -> expected.stream().noneMatch(problem::contains)))
        .as("problems in the browser")
        .isEmpty();
    for (String text : expected) {
      assertThat(seen)
          .as("a problem with \"%s\"", text)
          .anyMatch(problem -> problem.contains(text));
    }
  }

  private void onConsoleMessage(ConsoleMessage message) {
    String text = message.text();
    boolean glWarning =
        message.type().equals("warning")
            && ABOUT_GL.matcher(text).find()
            && !text.contains(READ_BACK_NOTE);
    if (glWarning || message.type().equals("error")) {
      seen.add("console " + message.type() + ": " + text + " (" + message.location() + ")");
    }
  }
}

package rasterscape.e2e;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Audits a page's accessibility with axe-core. */
final class Axe {
  private static final String VIOLATIONS =
      """
      async (_, options) => {
        const {violations, passes} = await axe.run({...options, resultTypes: ['violations']});
        if (!passes.length && !options.runOnly) throw new Error('Nothing was checked');
        return violations.flatMap(rule => rule.nodes.map(
            node => `${rule.id} at ${node.target}: ${node.failureSummary}`));
      }
      """;

  /** A theme changes nothing but colors, and these are the rules that look at them. */
  private static final List<String> RULES_ON_COLOR =
      List.of("color-contrast", "link-in-text-block");

  private Axe() {}

  static Tab addTo(Tab tab) throws IOException {
    try (InputStream script = Axe.class.getResourceAsStream("/axe.min.js")) {
      String source = new String(script.readAllBytes(), StandardCharsets.UTF_8);
      tab.page().addScriptTag(new Page.AddScriptTagOptions().setContent(source));
    }
    return tab;
  }

  /** What it finds in either theme. The page is left light. */
  static List<String> violations(Tab tab) {
    List<String> found = violations(tab, ColorScheme.DARK, Map.of("runOnly", RULES_ON_COLOR));
    found.addAll(violations(tab, ColorScheme.LIGHT, Map.of()));
    return found;
  }

  private static List<String> violations(Tab tab, ColorScheme theme, Map<String, ?> options) {
    tab.page().emulateMedia(new Page.EmulateMediaOptions().setColorScheme(theme));
    List<String> found = new ArrayList<>();
    ((List<?>) tab.call(VIOLATIONS, options)).forEach(each -> found.add(theme + ": " + each));
    return found;
  }
}

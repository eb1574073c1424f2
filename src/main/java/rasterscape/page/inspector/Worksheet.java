package rasterscape.page.inspector;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.base.Json;
import rasterscape.base.Lists;
import rasterscape.explain.Account;
import rasterscape.explain.ExplanationText;
import rasterscape.explain.Figures;
import rasterscape.explain.Step;
import rasterscape.lab.ViewerSettings;
import rasterscape.page.dom.Dom;
import rasterscape.page.ui.Overlay;
import rasterscape.page.viewer.Inspection;
import rasterscape.page.viewer.Picture;
import rasterscape.page.viewer.Viewer;
import rasterscape.raster.PixelTrace;
import rasterscape.settings.PixelType;

/** The inspector's page of the panel: the magnifier, the result, and the way to it. */
final class Worksheet {
  private final Overlay overlay;
  private final Viewer viewer;
  private final HTMLElement box;
  private final Magnifier magnifier;
  private final HTMLElement result;
  private final Solution solution;
  private @Nullable Account account;
  private List<Step> steps = List.of();

  Worksheet(HTMLElement panel, Overlay overlay, Viewer viewer) {
    this.overlay = overlay;
    this.viewer = viewer;
    box = Dom.with(Dom.add(panel, "section", "inspector"), "aria-label", "Pixel inspector");
    Dom.with(box, "tabindex", "-1");
    box.addEventListener("keydown", (KeyboardEvent event) -> onKey(event));
    magnifier = new Magnifier(box, viewer);
    Dom.add(box, "p", "note for-mouse", "Click a square, or use the arrow keys.");
    result = Dom.add(box, "p", "verdict");
    solution = new Solution(box);
    HTMLElement actions = Dom.add(box, "div", "copies");
    Dom.button(
        actions, "", "Copy as text", () -> copy(shown -> ExplanationText.of(shown.trace(), steps)));
    Dom.button(actions, "", "Copy as JSON", () -> copy(shown -> Json.write(shown.json())));
  }

  void focus() {
    magnifier.focus();
  }

  void show(Inspection inspection) {
    PixelTrace shown = inspection.trace();
    account = inspection.account();
    steps = inspection.account().steps(inspection.gpuRgb());
    magnifier.show(shown, inspection.screen());
    Dom.clear(result);
    addColor("Worked out", shown.rgb());
    Integer gpuRgb = inspection.gpuRgb();
    if (gpuRgb != null) {
      addColor("GPU", gpuRgb);
    }
    solution.show(shown, steps);
  }

  private void addColor(String source, int rgb) {
    HTMLElement color = Dom.add(result, "span", "");
    Solution.addSwatch(color, rgb);
    Dom.add(color, "span", "note", source);
    Dom.add(color, "b", "", String.join(", ", Lists.map(Lists.ofRgb(rgb), Figures::of)));
  }

  private void onKey(KeyboardEvent event) {
    int arrow = List.of("ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown").indexOf(event.getKey());
    if (arrow < 0 || event.isCtrlKey() || event.isMetaKey() || event.isAltKey()) {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
    int step = (arrow % 2 == 0 ? -1 : 1) * (event.isShiftKey() ? 10 : 1);
    Picture picture = viewer.frames().picture();
    PixelType.Pick pick =
        viewer.settings().get(ViewerSettings.PIXEL).in(picture.width(), picture.height());
    viewer.pick(pick.x() + (arrow < 2 ? step : 0), pick.y() + (arrow < 2 ? 0 : step));
  }

  private void copy(Function<Account, String> write) {
    if (account != null) {
      overlay.copy("Trace", write.apply(account), "");
    }
  }
}

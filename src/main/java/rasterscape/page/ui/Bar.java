package rasterscape.page.ui;

import java.util.LinkedHashMap;
import java.util.Map;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLSelectElement;
import rasterscape.diagram.SvgElement;
import rasterscape.image.Image;
import rasterscape.lab.Figure;
import rasterscape.lab.Lab;
import rasterscape.lab.course.Course;
import rasterscape.page.dom.Browser;
import rasterscape.page.dom.DiagramPixels;
import rasterscape.page.dom.Dom;
import rasterscape.page.dom.Pixels;
import rasterscape.page.viewer.Outcome;
import rasterscape.page.viewer.Picture;
import rasterscape.page.viewer.Viewer;
import rasterscape.settings.Settings;

/** The slim bar: the labs in course order, and the actions that are always at hand. */
final class Bar {
  private final Layout layout;
  private final Overlay overlay;
  private final Viewer viewer;
  private final Host host;
  private final Map<String, HTMLElement> labButtons = new LinkedHashMap<>();
  private final HTMLElement caption;

  /** Stands in for the buttons where they have no room. */
  private final HTMLSelectElement labMenu;

  Bar(Layout layout, Overlay overlay, Viewer viewer, Host host) {
    this.layout = layout;
    this.overlay = overlay;
    this.viewer = viewer;
    this.host = host;
    Dom.add(layout.bar, "span", "brand", "Rasterscape");
    caption = Dom.add(layout.bar, "span", "caption");
    HTMLElement labs = Dom.with(Dom.add(layout.bar, "div", "labs"), "role", "group");
    Dom.with(labs, "aria-label", "Labs");
    labMenu =
        (HTMLSelectElement)
            Dom.with(Dom.add(layout.bar, "select", "lab-menu"), "aria-label", "Lab");
    Dom.on(labMenu, "change", () -> openLab(labMenu.getValue()));
    for (Lab lab : Course.labs()) {
      String name = lab.schema().name();
      labButtons.put(name, Dom.button(labs, "", lab.schema().title(), () -> openLab(name)));
      Dom.with(Dom.add(labMenu, "option", "", lab.schema().title()), "value", name);
    }
    HTMLElement actions = Dom.add(layout.bar, "div", "actions");
    Dom.setClass(
        action(actions, Icon.COURSE, "Course map", () -> CourseMap.open(layout, viewer, host)),
        "to-course",
        true);
    action(actions, Icon.RESET, "Reset", host::reset);
    action(actions, Icon.LINK, "Copy link", this::copyLink);
    Runnable embed = () -> EmbedDialog.open(layout, viewer.settings(), host.link());
    Dom.setClass(action(actions, Icon.EMBED, "Embed", embed), "for-authors", true);
    action(actions, Icon.SAVE, "Save image", this::saveImage);
    if (Browser.offersFullScreen()) {
      action(actions, Icon.FULL_SCREEN, "Full screen", this::toggleFullScreen);
    }
    action(actions, Icon.HELP, "Help", () -> Help.open(layout, viewer.settings()));
  }

  void show(Settings settings) {
    Dom.setText(caption, settings.preset().title());
    labMenu.setValue(settings.schema().name());
    labButtons.forEach(
        (name, button) ->
            button.setAttribute(
                "aria-current", String.valueOf(name.equals(settings.schema().name()))));
  }

  private void openLab(String name) {
    viewer.changes().applyValid(Map.of("lab", name));
  }

  private static HTMLElement action(HTMLElement parent, Icon icon, String label, Runnable action) {
    HTMLElement button = Dom.with(Dom.button(parent, "quiet", "", action), "title", label);
    icon.addTo(button);
    Dom.add(button, "span", "", label);
    return button;
  }

  private void copyLink() {
    String dropped = Sharing.droppedFiles(viewer.settings());
    overlay.copy("Link", host.link(), dropped.isEmpty() ? "" : " It leaves out " + dropped + ".");
  }

  private void saveImage() {
    Picture picture = viewer.frames().picture();

    viewer
        .stills()
        .capture(
            picture.width(), picture.height(), new Outcome<>(image -> offer(image), host::failed));
  }

  /** A sandbox may block a frame's downloads, and does not tell. So a frame shows the image too. */
  private void offer(Image image) {
    String name = "rasterscape-" + viewer.settings().preset().name();
    String title = Surroundings.title(viewer.settings());
    Figure figure = viewer.stills().figure(image.width(), image.height());
    if (figure != null) {
      DiagramPixels.paint(figure.diagram(), !figure.overScene(), image);
    }
    Runnable save =
        figure == null || figure.overScene()
            ? () -> Pixels.savePng(image, name + ".png")
            : () ->
                Pixels.saveSvg(
                    figure
                        .svg(SvgElement.paper(figure.diagram()), Pixels::toDataUrl)
                        .document(
                            viewer.settings().preset().title(), image.width(), image.height()),
                    name + ".svg");
    if (Browser.isTopLevel()) {
      save.run();
      return;
    }
    HTMLElement body = Dialog.open(layout, "Save image", "saving");
    HTMLElement line = Dom.add(body, "div", "offer");
    Dom.button(line, "", "Download", save);
    Dom.add(line, "p", "", "If this site blocks that, right-click or hold the image to save it.");
    Pixels.addImage(body, image, title);
  }

  private void toggleFullScreen() {
    Browser.toggleFullScreen(
        layout.root.getHost(), () -> overlay.toast("The browser did not allow full screen."));
  }
}

package rasterscape.page.ui;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import rasterscape.lab.Lab;
import rasterscape.lab.course.Course;
import rasterscape.page.dom.Browser;
import rasterscape.page.dom.Dom;
import rasterscape.page.dom.Pixels;
import rasterscape.page.viewer.Outcome;
import rasterscape.page.viewer.Picture;
import rasterscape.page.viewer.Viewer;
import rasterscape.settings.Attachment;
import rasterscape.settings.FileSetting;
import rasterscape.settings.Settings;

/** The slim bar: the labs in course order, and the actions that are always at hand. */
final class Bar {
  private final Layout layout;
  private final Overlay overlay;
  private final Viewer viewer;
  private final Host host;
  private final Map<String, HTMLElement> labButtons = new LinkedHashMap<>();
  private final HTMLElement caption;
  private @Nullable Help help;

  Bar(Layout layout, Overlay overlay, Viewer viewer, Host host) {
    this.layout = layout;
    this.overlay = overlay;
    this.viewer = viewer;
    this.host = host;
    Dom.add(layout.bar, "span", "brand", "Rasterscape");
    caption = Dom.add(layout.bar, "span", "caption");
    HTMLElement labs = Dom.with(Dom.add(layout.bar, "div", "labs"), "role", "group");
    Dom.with(labs, "aria-label", "Labs");
    for (Lab lab : Course.labs()) {
      String name = lab.schema().name();
      Runnable open = () -> viewer.changes().applyValid(Map.of("lab", name));
      labButtons.put(name, Dom.button(labs, "", lab.schema().title(), open));
    }
    HTMLElement actions = Dom.add(layout.bar, "div", "actions");
    action(actions, Icon.RESET, "Reset", host::reset);
    action(actions, Icon.LINK, "Copy link", this::copyLink);
    action(actions, Icon.SAVE, "Save image", this::saveImage);
    if (Browser.offersFullScreen()) {
      action(actions, Icon.FULL_SCREEN, "Full screen", this::toggleFullScreen);
    }
    action(actions, Icon.HELP, "Help", this::openHelp);
  }

  void show(Settings settings) {
    Dom.setText(caption, settings.preset().title());
    labButtons.forEach(
        (name, button) ->
            button.setAttribute(
                "aria-current", String.valueOf(name.equals(settings.schema().name()))));
  }

  private static void action(HTMLElement parent, Icon icon, String label, Runnable action) {
    HTMLElement button = Dom.with(Dom.button(parent, "quiet", "", action), "title", label);
    icon.addTo(button);
    Dom.add(button, "span", "", label);
  }

  private void copyLink() {
    String link = host.link();
    Browser.copy(link, () -> overlay.toast("Link copied." + filesLeftOut()), () -> showLink(link));
  }

  private void showLink(String link) {
    HTMLElement notice = overlay.notice("Copy the link from here." + filesLeftOut());
    HTMLInputElement field = Dom.input(notice, "text");
    Dom.with(field, "aria-label", "Link");
    field.setReadOnly(true);
    field.setValue(link);
    Dom.focus(field);
    field.select();
  }

  private String filesLeftOut() {
    StringBuilder sentences = new StringBuilder();
    for (FileSetting<?> setting : FileSetting.allOf(viewer.settings().schema())) {
      Attachment<?> file = setting.in(viewer.settings());
      if (file.content() != null && file.location().isEmpty()) {
        sentences.append(' ').append(file.fileName()).append(" is not part of it.");
      }
    }
    return sentences.toString();
  }

  private void saveImage() {
    Picture picture = viewer.frames().picture();
    String name = "rasterscape-" + viewer.settings().preset().name() + ".png";
    viewer
        .stills()
        .capture(
            picture.width(),
            picture.height(),
            new Outcome<>(image -> Pixels.savePng(image, name), host::failed));
  }

  private void toggleFullScreen() {
    Browser.toggleFullScreen(
        layout.root.getHost(), () -> overlay.toast("The browser did not allow full screen."));
  }

  private void openHelp() {
    if (help == null) {
      help = new Help(layout.frame);
    }
    help.open();
  }
}

package rasterscape.page;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.lab.ViewerSettings;
import rasterscape.lab.course.Course;
import rasterscape.page.dom.Browser;
import rasterscape.page.dom.ShadowRoot;
import rasterscape.page.dom.Timer;
import rasterscape.page.input.Input;
import rasterscape.page.inspector.Inspector;
import rasterscape.page.ui.DropZone;
import rasterscape.page.ui.Host;
import rasterscape.page.ui.Layout;
import rasterscape.page.ui.Overlay;
import rasterscape.page.ui.Surroundings;
import rasterscape.page.viewer.Outcome;
import rasterscape.page.viewer.Viewer;
import rasterscape.page.viewer.ViewerEvents;
import rasterscape.settings.Preset;
import rasterscape.settings.Settings;

/** One {@code <raster-scape>}: joins a viewer, its input and its surroundings to a host page. */
final class Scape implements ViewerEvents, Host {
  /** The attribute by which index.html says that the element is the whole page. */
  private static final String WHOLE_PAGE = "data-whole-page";

  /** How long the controls let the first frame go ahead of them. */
  private static final double HEAD_START_MILLIS = 400;

  private final HTMLElement element;
  private final ShadowRoot root;
  private final String scriptUrl;
  private final Layout layout;
  private final Overlay overlay;
  private final Viewer viewer;
  private final Surroundings surroundings;
  private final Deferred ready = Deferred.create();
  private final Timer headStart = new Timer(HEAD_START_MILLIS, this::reveal);
  private @Nullable Input input;
  private @Nullable AddressBar addressBar;
  private @Nullable Inspector inspector;
  private @Nullable ParentPage parentPage;
  private boolean revealed;
  private boolean readyIsDue;

  /** What the host page asked for. */
  private Map<String, String> opening = Map.of();

  Scape(ShadowRoot root, String scriptUrl) {
    this.element = root.getHost();
    this.root = root;
    this.scriptUrl = scriptUrl;
    layout = new Layout(root);
    overlay = new Overlay(layout, () -> viewer().changes().cancel());
    viewer = new Viewer(layout.stage(), this);
    surroundings = new Surroundings(layout, overlay, viewer, this);
    ready.allowUnheard();
    DropZone.install(layout, files -> viewer.changes().open(files, loaded()));
  }

  /** The viewer, with the element's attributes applied. */
  Viewer viewer() {
    start();
    return viewer;
  }

  /** Whoever asks wants the first frame, even of an element that is out of sight. */
  JSObject ready() {
    if (!readyIsDue) {
      readyIsDue = true;
      viewer().frames().whenDrawn(new Outcome<>(settings -> {}, reason -> {}));
    }
    return ready.getPromise();
  }

  void connect() {
    start().attach();
    viewer.attach(layout.frame());
    headStart.start();
  }

  void disconnect() {
    start().detach();
    viewer.detach();
    headStart.stop();
  }

  void followAttribute(String name) {
    if (input != null) {
      Attributes.follow(element, name, viewer);
      opening = Attributes.read(element);
    }
  }

  /** Deferred, so that a script which has just made the element can still add its listener. */
  void announceError(String reason) {
    Browser.afterScript(() -> CustomElement.dispatchError(element, reason));
  }

  @Override
  public String link() {
    Settings settings = viewer().settings();
    return addressBar == null ? Links.toSite(scriptUrl, settings) : Links.toThisPage(settings);
  }

  @Override
  public String siteFile(String name) {
    return Links.beside(scriptUrl, name);
  }

  /** An embedded view goes back to how its author set it up. The page goes back to the preset. */
  @Override
  public void reset() {
    Preset preset = viewer.settings().preset();
    Map<String, String> texts = new LinkedHashMap<>();
    Preset authors = Course.apply(Course.read("").settings(), opening).settings().preset();
    if (!ownsWindow() && authors.title().equals(preset.title())) {
      texts.putAll(opening);
    }
    texts.put("preset", preset.name());
    overlay.clearNotices();
    if (viewer.settings().schema().has(ViewerSettings.ANTIALIAS.name())) {
      // It outlives a change of preset, but to the reader it is one more switch to put back.
      viewer.change(settings -> settings.without(ViewerSettings.ANTIALIAS));
    }
    viewer.changes().applyValid(texts);
  }

  @Override
  public Outcome<Settings> loaded() {
    return new Outcome<>(settings -> overlay.clearNotices(), this::failed);
  }

  @Override
  public void rearranged(Settings settings) {
    layout.arrange(settings);
  }

  @Override
  public void changed() {
    if (revealed) {
      surroundings.showSettings();
      followPixel();
    }
    if (addressBar != null) {
      AddressBar.showTitle(viewer.settings());
      addressBar.show(viewer.settings());
    }
    if (parentPage != null) {
      parentPage.tellChange(link());
    }
    CustomElement.dispatchChange(element);
  }

  @Override
  public void drawn() {
    reveal();
    overlay.showInsteadOfPicture("");
    surroundings.showResults();
    followPixel();
    readyIsDue = true;
    ready.resolve();
    if (parentPage != null) {
      parentPage.tellDrawn();
    }
  }

  @Override
  public void picked() {
    inspector().showPick();
  }

  @Override
  public void progressed(String activity, double fraction) {
    overlay.showProgress(activity, fraction, viewer.changes().isLoading());
  }

  @Override
  public void progressEnded() {
    // Other work may end while a file is still awaited, and its Cancel button has to stay.
    if (!viewer.changes().isLoading()) {
      overlay.hideProgress();
    }
  }

  @Override
  public void failed(String reason) {
    overlay.notice(reason);
    announceError(reason);
  }

  @Override
  public void cannotDraw(String reason) {
    reveal();
    overlay.showInsteadOfPicture(reason);
    announceError(reason);
    ready.reject(reason);
  }

  /** An element has its attributes only after it is made, so they are read at its first use. */
  private Input start() {
    if (input == null) {
      opening = Attributes.read(element);
      if (element.hasAttribute(WHOLE_PAGE)) {
        opening.putAll(Attributes.calmed(AddressBar.read()));
        addressBar = new AddressBar();
        parentPage = ownsWindow() ? null : new ParentPage(viewer);
      }
      input = new Input(root, layout.stage(), viewer, ownsWindow(), this::onEscape);
      viewer.open(opening, ownsWindow());
      if (addressBar != null) {
        AddressBar.showTitle(viewer.settings());
      }
    }
    return input;
  }

  private void onEscape() {
    if (parentPage != null) {
      ParentPage.focus();
    }
  }

  private void followPixel() {
    if (inspector != null || !viewer.settings().get(ViewerSettings.PIXEL).isNone()) {
      inspector().follow();
    }
  }

  private Inspector inspector() {
    if (inspector == null) {
      inspector = new Inspector(layout, overlay, viewer);
    }
    return inspector;
  }

  private boolean ownsWindow() {
    return addressBar != null && Browser.isTopLevel();
  }

  private void reveal() {
    if (!revealed) {
      revealed = true;
      surroundings.showSettings();
    }
  }
}

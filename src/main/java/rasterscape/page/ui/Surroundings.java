package rasterscape.page.ui;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rasterscape.lab.GlCalls;
import rasterscape.lab.Readout;
import rasterscape.lab.ShaderSettings;
import rasterscape.lab.ViewerSettings;
import rasterscape.page.dom.Dom;
import rasterscape.page.viewer.Viewer;
import rasterscape.settings.Settings;

/** Everything around the picture, kept in step with a viewer's settings. */
public final class Surroundings {
  private final Layout layout;
  private final Overlay overlay;
  private final Viewer viewer;
  private final Host host;
  private @Nullable Bar bar;
  private @Nullable Panel panel;
  private @Nullable FlyingAids aids;
  private @Nullable StepperBar stepper;
  private @Nullable ShaderNotice shaderNotice;

  /** Makes nothing yet: that waits until there is something to show. */
  public Surroundings(Layout layout, Overlay overlay, Viewer viewer, Host host) {
    this.layout = layout;
    this.overlay = overlay;
    this.viewer = viewer;
    this.host = host;
  }

  /** Brings the controls up to date. */
  public void showSettings() {
    Settings settings = viewer.settings();
    layout.stage().setAttribute("aria-label", "Rasterscape: " + title(settings));
    Dom.setText(layout.description, ViewDescription.of(settings));
    if (settings.get(ViewerSettings.UI) == ViewerSettings.Ui.NONE) {
      return;
    }
    if (bar == null || panel == null || aids == null) {
      bar = new Bar(layout, overlay, viewer, host);
      panel = new Panel(layout, viewer, host);
      aids = new FlyingAids(layout, overlay, viewer);
    }
    bar.show(settings);
    panel.show(settings);
    aids.show(settings);
  }

  /** Brings up to date what the lab says of its picture, once that is drawn. */
  public void showResults() {
    Settings settings = viewer.settings();
    overlay.showRenderer(viewer.frames().picture());
    if (aids != null) {
      aids.show(settings);
    }
    overlay.showHints(viewer.studio().hints(settings));
    if (shaderNotice != null || ShaderSettings.applyTo(settings)) {
      shaderNotice = shaderNotice == null ? new ShaderNotice(layout, viewer) : shaderNotice;
      shaderNotice.show(settings);
    }
    if (panel != null && settings.get(ViewerSettings.UI) != ViewerSettings.Ui.NONE) {
      List<Readout> readouts = new ArrayList<>(viewer.studio().readouts(settings));
      if (GlCalls.areListed(settings)) {
        readouts.add(GlCalls.log(viewer.frames().picture().glCalls()));
      }
      panel.showReadouts(readouts);
      panel.hideIdle(viewer.studio().idle(settings));
      if (Layout.hasSteps(settings)) {
        stepper = stepper == null ? new StepperBar(layout, viewer) : stepper;
        stepper.show();
      }
    }
  }

  /** The names of the preset and its lab. */
  public static String title(Settings settings) {
    return settings.preset().title() + " · " + settings.schema().title();
  }
}

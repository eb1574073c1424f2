package rasterscape.page.ui;

import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.glsl.Problem;
import rasterscape.lab.ShaderSettings;
import rasterscape.lab.ViewerSettings;
import rasterscape.page.dom.Dom;
import rasterscape.page.viewer.Picture;
import rasterscape.page.viewer.Viewer;
import rasterscape.scene.ShaderPair;
import rasterscape.scene.UserShader;
import rasterscape.settings.Settings;

/** Says over the picture why that is not the shaders' own, and offers to run those that wait. */
final class ShaderNotice {
  private final Viewer viewer;
  private final HTMLElement box;
  private final HTMLElement words;
  private final HTMLElement run;

  ShaderNotice(Layout layout, Viewer viewer) {
    this.viewer = viewer;
    box = Dom.add(layout.view.querySelector(".messages"), "div", "notice shader-notice");
    words = Dom.with(Dom.add(box, "p", ""), "role", "status");
    Runnable allow =
        () -> {
          viewer.frames().picture().shaders().allow(ShaderSettings.pair(viewer.settings()));
          viewer.frames().redraw();
          Dom.focus(layout.stage());
        };
    run = Dom.button(box, "", "Run", allow);
  }

  void show(Settings settings) {
    String text = "";
    boolean waits = false;
    if (ShaderSettings.applyTo(settings)) {
      Picture picture = viewer.frames().picture();
      ShaderPair pair = ShaderSettings.pair(settings);
      List<Problem> problems = picture.shaders().problemsOf(pair);
      ViewerSettings.Renderer renderer = settings.get(ViewerSettings.RENDERER);
      boolean hasGpu = !picture.lacksWebGl() && renderer != ViewerSettings.Renderer.SOFTWARE;
      waits = hasGpu && !picture.shaders().allows(pair);
      if (waits) {
        text =
            "These shaders wait for you, since a shader can freeze the screen. Until then,"
                + " this is the built-in material.";
      } else if (!hasGpu || renderer == ViewerSettings.Renderer.DIFFERENCE) {
        text = UserShader.NOT_IN_SOFTWARE;
      } else if (problems != null && !problems.isEmpty() && !Layout.showsEditor(settings)) {
        text = "These shaders have an error: " + problems.get(0).message();
      }
    }
    Dom.setText(words, text);
    box.setHidden(text.isEmpty());
    run.setHidden(!waits);
  }
}

package rasterscape.page.ui;

import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.file.File;
import rasterscape.page.dom.Dom;
import rasterscape.page.dom.LocalFiles;
import rasterscape.page.viewer.Changes;

/** Takes files and folders that are dropped anywhere on the element. */
public final class DropZone {
  private DropZone() {}

  /** Calls {@code open} with the files of each drop. */
  public static void install(Layout layout, Consumer<List<File>> open) {
    layout.frame.addEventListener(
        "dragover",
        event -> {
          if (LocalFiles.areDragged(event)) {
            event.preventDefault(); // This is how a page says that it takes the drop.
            Dom.setClass(layout.view, "dropping", true);
          }
        });
    Dom.on(layout.frame, "dragleave", () -> Dom.setClass(layout.view, "dropping", false));
    layout.frame.addEventListener(
        "drop",
        event -> {
          Dom.setClass(layout.view, "dropping", false);
          if (LocalFiles.areDragged(event)) {
            event.preventDefault();
            LocalFiles.dropped(
                event, Changes.MOST_FILES, files -> open.accept(LocalFiles.list(files)));
          }
        });
  }
}

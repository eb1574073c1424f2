package rasterscape.page.ui;

import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import rasterscape.page.dom.Dom;
import rasterscape.page.dom.LocalFiles;
import rasterscape.settings.Attachment;
import rasterscape.settings.FileSetting;
import rasterscape.settings.Settings;

/** Picks a file, with its companions, or takes its URL, and shows the one that is loaded. */
final class FileControl implements Control {
  private final FileSetting<?> target;
  private final Control address;
  private final HTMLElement loaded;
  private final HTMLElement fileName;
  private final HTMLElement remark;

  FileControl(Row row, FileSetting<?> target, Host host) {
    this.target = target;
    boolean several = target.type().hasCompanions();
    HTMLElement choose =
        picker(
            row, host, several ? "Choose files" : "Choose file", several ? "multiple" : "hidden");
    choose.setId("choose-" + target.name());
    if (several) {
      picker(row, host, "Folder", "webkitdirectory");
    }
    HTMLInputElement url = row.part(Dom.input(row.inputs, "text"), "URL");
    url.setPlaceholder("or paste a URL");
    Dom.with(Dom.with(url, "inputmode", "url"), "spellcheck", "false");
    Dom.on(url, "change", () -> row.set(url.getValue()));
    address = row.showing(url::setValue);

    loaded = Dom.add(row.inputs, "div", "loaded");
    fileName = Dom.add(loaded, "b", "");
    Runnable remove =
        () -> {
          Dom.focus(choose);
          row.set("");
        };
    Dom.button(loaded, "", "Remove", remove);
    remark = Dom.add(row.inputs, "p", "note");
  }

  /** A file input cannot be styled or told what is loaded, so a button stands in for it. */
  private HTMLElement picker(Row row, Host host, String label, String flag) {
    HTMLInputElement picker = Dom.input(row.inputs, "file");
    Dom.with(picker, flag, "").setHidden(true);
    Dom.on(
        picker,
        "change",
        () -> {
          if (picker.getFiles().getLength() > 0) {
            row.viewer.changes().open(target, LocalFiles.list(picker.getFiles()), host.loaded());
            picker.setValue(""); // The same file may be picked again after editing it.
          }
        });
    return Dom.button(row.inputs, "", label, picker::click);
  }

  @Override
  public void show(Settings settings) {
    address.show(settings);
    Attachment<?> file = target.in(settings);
    loaded.setHidden(file.content() == null);
    Dom.setText(fileName, file.fileName());
    if (file.content() == null) {
      Dom.setText(
          remark,
          "Or drop "
              + target.type().allowed()
              + " on the picture"
              + (target.type().hasCompanions() ? ", with its materials and textures." : "."));
    } else if (file.location().isEmpty()) {
      Dom.setText(remark, "This file stays on your computer, so it is not part of the link.");
    } else {
      Dom.setText(remark, "");
    }
  }
}

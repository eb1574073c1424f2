package rasterscape.page.ui;

import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import rasterscape.page.dom.Dom;
import rasterscape.settings.Attachment;
import rasterscape.settings.FileSetting;
import rasterscape.settings.Settings;

/** Picks a file or takes its URL, and shows the one that is loaded. */
final class FileControl implements Control {
  private final FileSetting<?> target;
  private final Control address;
  private final HTMLElement loaded;
  private final HTMLElement fileName;
  private final HTMLElement remark;

  FileControl(Row row, FileSetting<?> target, Host host) {
    this.target = target;
    // A file input cannot be styled or told what is loaded, so a button stands in for it.
    HTMLInputElement picker = Dom.input(row.inputs, "file");
    picker.setHidden(true);
    Dom.on(
        picker,
        "change",
        () -> {
          if (picker.getFiles().getLength() > 0) {
            row.viewer.changes().open(target, picker.getFiles().item(0), host.loaded());
            picker.setValue(""); // The same file may be picked again after editing it.
          }
        });
    HTMLElement choose = Dom.button(row.inputs, "", "Choose file", picker::click);
    choose.setId("choose-" + target.name());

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

  @Override
  public void show(Settings settings) {
    address.show(settings);
    Attachment<?> file = target.in(settings);
    loaded.setHidden(file.content() == null);
    Dom.setText(fileName, file.fileName());
    if (file.content() == null) {
      Dom.setText(remark, "Or drop " + target.type().allowed() + " on the picture.");
    } else if (file.location().isEmpty()) {
      Dom.setText(remark, "This file stays on your computer, so it is not part of the link.");
    } else {
      Dom.setText(remark, "");
    }
  }
}

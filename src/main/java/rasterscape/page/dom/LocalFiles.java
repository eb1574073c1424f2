package rasterscape.page.dom;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArrayReader;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.file.File;
import org.teavm.jso.typedarrays.ArrayBuffer;

/** Files on the reader's own computer. */
public final class LocalFiles {
  private LocalFiles() {}

  /** A JavaScript function that takes a file's bytes. */
  @JSFunctor
  public interface BytesCallback extends JSObject {
    void accept(ArrayBuffer bytes);
  }

  /** A JavaScript function that takes files. */
  @JSFunctor
  public interface FilesCallback extends JSObject {
    void accept(JSArrayReader<File> files);
  }

  /** The size in bytes, which may be more than an int can say. */
  @JSBody(params = "file", script = "return file.size;")
  public static native double size(File file);

  @JSBody(
      params = {"file", "done", "failed"},
      script = "file.arrayBuffer().then(done, failed);")
  public static native void read(File file, BytesCallback done, Callback failed);

  /** Whether a drag carries files, rather than text or a link. */
  @JSBody(
      params = "event",
      script = "return !!event.dataTransfer && event.dataTransfer.types.includes('Files');")
  public static native boolean areDragged(Event event);

  /** A file's path from the folder that was dropped or picked, or else its name. */
  @JSBody(params = "file", script = "return file.webkitRelativePath || file.name;")
  public static native String path(File file);

  /** Hands over the files of a drop and those in its folders. Past the limit it stops looking. */
  @JSBody(
      params = {"event", "limit", "done"},
      script =
          """
          var files = [], queue = [];
          Array.from(event.dataTransfer.items).forEach(function(item) {
            var entry = item.webkitGetAsEntry(), file = item.getAsFile();
            if (entry && entry.isDirectory) queue.push(entry); else if (file) files.push(file);
          });
          var next = function() {
            var entry = files.length <= limit && queue.shift();
            if (!entry) done(files);
            else if (entry.isDirectory) { queue.push(entry.createReader()); next(); }
            else if (entry.isFile) entry.file(function(file) {
              files.push(Object.defineProperty(file, 'webkitRelativePath', {value: entry.fullPath}));
              next();
            }, next);
            else entry.readEntries(function(batch) {
              if (batch.length) queue = batch.concat(entry, queue);
              next();
            }, next);
          };
          next();
          """)
  public static native void dropped(Event event, int limit, FilesCallback done);

  /** The files of a JavaScript array or file list. */
  public static List<File> list(JSArrayReader<File> files) {
    List<File> list = new ArrayList<>();
    for (int i = 0; i < files.getLength(); i++) {
      list.add(files.get(i));
    }
    return list;
  }
}

package rasterscape.page.dom;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArrayReader;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.file.File;
import org.teavm.jso.file.FileList;
import org.teavm.jso.typedarrays.ArrayBuffer;

/** Files on the reader's own computer. */
public final class LocalFiles {
  private LocalFiles() {}

  /** A JavaScript function that takes a file's bytes. */
  @JSFunctor
  public interface BytesCallback extends JSObject {
    void accept(ArrayBuffer bytes);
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

  public static List<File> dropped(Event event) {
    return list(filesOf(event));
  }

  /** The files of a JavaScript array or file list. */
  public static List<File> list(JSArrayReader<File> files) {
    List<File> list = new ArrayList<>();
    for (int i = 0; i < files.getLength(); i++) {
      list.add(files.get(i));
    }
    return list;
  }

  @JSBody(params = "event", script = "return event.dataTransfer.files;")
  private static native FileList filesOf(Event event);
}

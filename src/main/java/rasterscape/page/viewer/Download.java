package rasterscape.page.viewer;

import org.teavm.jso.JSBody;
import org.teavm.jso.ajax.ProgressEvent;
import org.teavm.jso.ajax.XMLHttpRequest;
import org.teavm.jso.typedarrays.ArrayBuffer;
import org.teavm.jso.typedarrays.Int8Array;
import rasterscape.base.Decimals;
import rasterscape.base.Task;
import rasterscape.page.dom.Browser;
import rasterscape.page.dom.Callback;
import rasterscape.page.dom.Timer;
import rasterscape.settings.FileSetting;

/** Fetches a file from a URL, and names the cause if that fails. */
final class Download {
  private static final int PATIENCE_SECONDS = 30;

  private final FileSetting<?> target;
  private final String fileName;
  private final Answer<byte[]> bytes;
  private final XMLHttpRequest request = new XMLHttpRequest();
  private final Timer patience =
      new Timer(
          PATIENCE_SECONDS * 1000,
          () -> fail("its server sent nothing for " + PATIENCE_SECONDS + " seconds."));

  Download(FileSetting<?> target, String fileName, Job job) {
    this.target = target;
    this.fileName = fileName;
    this.bytes = new Answer<>(job);
    job.whenEnded(this::stop);
  }

  Task<byte[]> start(String location) {
    String url = Browser.resolve(location);
    if (url == null) {
      fail("that is not a URL.");
    } else if (url.startsWith("file:")) {
      fail("browsers do not let a page read from disk. Drop the file on the picture instead.");
    } else {
      request.open("GET", url);
      request.setResponseType("arraybuffer");
      request.addEventListener("readystatechange", event -> checkHeaders());
      request.addEventListener("progress", (ProgressEvent event) -> onProgress(event));
      request.addEventListener("load", event -> onLoad());
      request.addEventListener("error", event -> diagnose(url));
      patience.start();
      request.send();
    }
    return bytes;
  }

  /** Refuses from the status and the declared size, before the body has come. */
  private void checkHeaders() {
    if (request.getReadyState() != XMLHttpRequest.HEADERS_RECEIVED) {
      return;
    }
    int status = request.getStatus();
    String length = request.getResponseHeader("Content-Length");
    if (status >= 300) {
      fail("its server answered " + status + (status == 404 ? " (not found)." : "."));
    } else if (length != null) {
      checkSize(Decimals.parse(length));
    }
  }

  private void onProgress(ProgressEvent event) {
    patience.restart();
    bytes.report(event.isLengthComputable() ? (double) event.getLoaded() / event.getTotal() : 0);
    checkSize(event.getLoaded());
  }

  private void checkSize(double size) {
    if (size > (double) target.type().maxBytes()) {
      stop();
      bytes.fail(target.tooLarge(fileName));
    }
  }

  private void onLoad() {
    patience.stop();
    bytes.succeed(new Int8Array((ArrayBuffer) request.getResponse()).toJavaArray());
  }

  /** Browsers hide why a request failed. If the server answers one that we may not read, CORS. */
  private void diagnose(String url) {
    probe(
        url,
        () ->
            fail(
                "its server does not let other sites read it (CORS). Put it beside this page, or"
                    + " download it and drop it on the picture."),
        () -> fail("its server could not be reached, or this page may not ask it."));
  }

  private void fail(String cause) {
    stop();
    bytes.fail(fileName + " could not be fetched: " + cause);
  }

  private void stop() {
    patience.stop();
    request.abort();
  }

  @JSBody(
      params = {"url", "answered", "silent"},
      script =
          "fetch(url, {method: 'HEAD', mode: 'no-cors', credentials: 'omit'})"
              + ".then(answered, silent);")
  private static native void probe(String url, Callback answered, Callback silent);
}

package rasterscape.page.viewer;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Float32Array;
import org.teavm.jso.typedarrays.Float64Array;
import org.teavm.jso.typedarrays.Int32Array;
import org.teavm.jso.typedarrays.Int8Array;
import rasterscape.page.dom.Callback;
import rasterscape.ray.Dispatcher;
import rasterscape.ray.Message;
import rasterscape.ray.TileTracer;

/** A Web Worker that runs this same script, and traces tiles. Both ends of its line are here. */
public final class TracingWorker {
  @JSFunctor
  private interface Listener extends JSObject {
    void hear(Float64Array numbers, Float32Array floats, Int32Array ints, Int8Array bytes);
  }

  @JSFunctor
  private interface Answers extends JSObject {
    void hear(Int8Array pixels);
  }

  /** Short enough that a change need not wait, and long enough to be worth a message. */
  private static final int TILE_SAMPLES = 512;

  /** One message waits while another is worked on, so that the worker never waits for the page. */
  private static final int MOST_UNANSWERED = 2;

  final Dispatcher dispatcher = new Dispatcher(TILE_SAMPLES);
  private final JSObject worker;
  private boolean started;

  /** Starts a worker. It calls back after each answer, or if it is forbidden or breaks down. */
  TracingWorker(String scriptUrl, Runnable onAnswer, Runnable onFailure) {
    Answers answers =
        pixels -> {
          if (started) {
            dispatcher.answer(pixels.toJavaArray());
          }
          started = true;
          onAnswer.run();
        };
    worker = start(scriptUrl, answers, onFailure::run);
  }

  /** Whether the script is running in a worker, and not in a page. */
  @JSBody(script = "return typeof document === 'undefined';")
  public static native boolean isThisOne();

  /** The worker's end. Its first answer says that it has started. */
  public static void serve() {
    TileTracer tracer = new TileTracer();
    listen(
        (numbers, floats, ints, bytes) -> {
          Message message =
              new Message(
                  numbers.toJavaArray(),
                  floats.toJavaArray(),
                  ints.toJavaArray(),
                  bytes.toJavaArray());
          reply(Int8Array.fromJavaArray(tracer.take(message).finish()));
        });
    reply(new Int8Array(0));
  }

  boolean hasStarted() {
    return started;
  }

  boolean hasRoom() {
    return started && dispatcher.unanswered() < MOST_UNANSWERED;
  }

  void send(Message message) {
    post(
        worker,
        Float64Array.fromJavaArray(message.numbers),
        Float32Array.fromJavaArray(message.floats),
        Int32Array.fromJavaArray(message.ints),
        Int8Array.fromJavaArray(message.bytes));
  }

  void stop() {
    terminate(worker);
    dispatcher.dismiss();
  }

  /** A worker's address must have the page's origin. A blob has, and may import from any other. */
  @JSBody(
      params = {"url", "answers", "failed"},
      script =
          """
          var worker = {};
          try {
            var blob = url.indexOf(self.origin + '/') !== 0 && URL.createObjectURL(new Blob(
                ['importScripts(' + JSON.stringify(url) + ')'], {type: 'text/javascript'}));
            worker = new Worker(blob || url);
            if (blob) URL.revokeObjectURL(blob);
          } catch (e) {
            setTimeout(function() { if (worker.onerror) failed(); });
          }
          worker.onmessage = function(event) { answers(event.data); };
          worker.onerror = worker.onmessageerror = function() { failed(); return false; };
          return worker;
          """)
  private static native JSObject start(String url, Answers answers, Callback failed);

  @JSBody(
      params = "worker",
      script =
          "worker.onmessage = worker.onerror = worker.onmessageerror = null;"
              + "if (worker.terminate) worker.terminate();")
  private static native void terminate(JSObject worker);

  /** A copy that there is no memory for counts as the worker's failure. */
  @JSBody(
      params = {"worker", "numbers", "floats", "ints", "bytes"},
      script =
          "try { worker.postMessage([numbers, floats, ints, bytes]); }"
              + "catch (e) { setTimeout(worker.onerror); }")
  private static native void post(
      JSObject worker, Float64Array numbers, Float32Array floats, Int32Array ints, Int8Array bytes);

  @JSBody(
      params = "listener",
      script = "self.onmessage = function(event) { listener.apply(null, event.data); };")
  private static native void listen(Listener listener);

  @JSBody(params = "pixels", script = "self.postMessage(pixels);")
  private static native void reply(Int8Array pixels);
}

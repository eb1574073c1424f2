package rasterscape.page.viewer;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Performance;
import rasterscape.base.Task;
import rasterscape.page.dom.Browser;
import rasterscape.page.dom.Timer;
import rasterscape.ray.Dispatcher;
import rasterscape.ray.Refinement;
import rasterscape.ray.TileTracer;

/**
 * Traces for all the elements of a page, in a worker for each core. The page's own thread stands in
 * for them, in slices, while they start and where they are forbidden.
 */
public final class TracerPool {
  static final TracerPool SHARED = new TracerPool();

  private static final double SLICE_MILLIS = 5;
  private static final double IDLE_MILLIS = 10_000;

  /** Each worker has its own copy of a scene, so a large one goes to as many as fit into this. */
  private static final double MOST_BYTES = 400e6;

  /** So that a tile on the page's thread takes a few milliseconds. */
  private static final int OWN_TILE_SAMPLES = 64;

  /** The page's own tracer, and the message that it is at. */
  private static final class StandIn {
    final TileTracer tracer = new TileTracer();
    final Dispatcher dispatcher = new Dispatcher(OWN_TILE_SAMPLES);
    Task<byte[]> work = Task.done(new byte[0]);
  }

  private final List<TracedLayer> clients = new ArrayList<>();
  private final List<TracingWorker> workers = new ArrayList<>();
  private final Timer idle = new Timer(IDLE_MILLIS, this::dismissAll);
  private @Nullable StandIn standIn;

  /** Empty if there are to be no workers. */
  private String scriptUrl = "";

  private boolean sliceIsDue;

  private TracerPool() {}

  /** Says where workers find the script. */
  public static void runWorkersFrom(String scriptUrl) {
    SHARED.scriptUrl = scriptUrl;
  }

  /** Takes up a layer's work, until it has none. */
  void serve(TracedLayer client) {
    if (!clients.contains(client)) {
      clients.add(client);
    }
    requestSlice();
  }

  private void requestSlice() {
    if (!sliceIsDue) {
      sliceIsDue = true;
      Browser.afterEvents(
          () -> {
            sliceIsDue = false;
            advance();
          });
    }
  }

  private void advance() {
    new ArrayList<>(clients).forEach(TracedLayer::follow);
    clients.removeIf(client -> client.work().isEmpty());
    List<Refinement> all = new ArrayList<>();
    clients.forEach(client -> all.addAll(client.work()));
    if (all.isEmpty()) {
      idle.start();
      return;
    }
    idle.stop();
    while (!scriptUrl.isEmpty() && workers.size() < cores()) {
      workers.add(new TracingWorker(scriptUrl, this::advance, this::doWithoutWorkers));
    }
    double end = Performance.now() + SLICE_MILLIS;
    boolean hasWorker = false;
    for (TracingWorker worker : workers) {
      hasWorker |= worker.hasStarted();
    }
    if (hasWorker) {
      dismissStandIn();
      feedWorkers(all, end);
    } else {
      traceHere(all, end);
      requestSlice();
    }
  }

  private void feedWorkers(List<Refinement> all, double end) {
    double bytes = 1;
    for (Refinement picture : all) {
      bytes = Math.max(bytes, picture.scene().bytes());
    }
    for (int i = 0; i < workers.size() && (i == 0 || (i + 1) * bytes <= MOST_BYTES); i++) {
      TracingWorker worker = workers.get(i);
      for (Refinement next; worker.hasRoom() && (next = mostUrgent(all)) != null; ) {
        worker.send(worker.dispatcher.next(next, all));
        // Copying a large mesh takes a while.
        if (Performance.now() > end) {
          requestSlice();
          return;
        }
      }
    }
  }

  private void traceHere(List<Refinement> all, double end) {
    StandIn own = standIn == null ? new StandIn() : standIn;
    standIn = own;
    try {
      while (Performance.now() < end) {
        if (own.dispatcher.unanswered() == 0) {
          Refinement next = mostUrgent(all);
          if (next == null) {
            return;
          }
          own.work = own.tracer.take(own.dispatcher.next(next, all));
        }
        if (own.work.isDone()) {
          own.dispatcher.answer(own.work.result());
        } else {
          own.work.step();
        }
      }
    } catch (RuntimeException failure) {
      dismissStandIn();
      new ArrayList<>(clients).forEach(client -> client.fail(Job.reason(failure)));
    }
  }

  /** Of the pictures with a tile to hand out, the one that has come least far. */
  private static @Nullable Refinement mostUrgent(List<Refinement> all) {
    Refinement best = null;
    for (Refinement picture : all) {
      if (picture.hasTile() && (best == null || picture.passesDone() < best.passesDone())) {
        best = picture;
      }
    }
    return best;
  }

  private void doWithoutWorkers() {
    scriptUrl = "";
    dismissWorkers();
    requestSlice();
  }

  private void dismissAll() {
    dismissWorkers();
    dismissStandIn();
  }

  private void dismissWorkers() {
    workers.forEach(TracingWorker::stop);
    workers.clear();
  }

  private void dismissStandIn() {
    if (standIn != null) {
      standIn.dispatcher.dismiss();
      standIn = null;
    }
  }

  @JSBody(script = "return navigator.hardwareConcurrency || 2;")
  private static native int cores();
}

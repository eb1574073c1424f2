package rasterscape.webgl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/**
 * The GL objects that hold copies of a scene's data, found by that data, which compares by
 * identity.
 *
 * @param <H> the kind of GL object
 */
final class GpuCache<H extends JSObject> {
  /** Copies that the last frame did not use are deleted once they take more bytes than this. */
  private static final double IDLE_BUDGET = 64e6;

  /** What the smallest copy counts as, so that the budget limits their number too. */
  private static final double LEAST_BYTES = 16e3;

  /** Objects are created this many at a time, so that flying finds them in stock. */
  private static final int BATCH = 512;

  /** A GL object, and what was last put into it. */
  static final class Entry<H> {
    final H handle;
    double bytes;
    int version = -1;
    @Nullable Object variant;
    private int lastFrame;

    Entry(H handle) {
      this.handle = handle;
    }
  }

  private final Supplier<H> create;
  private final Consumer<H> delete;
  private final Map<Object, Entry<H>> entries = new HashMap<>();
  private final List<Entry<H>> stock = new ArrayList<>();
  private double bytesHeld;
  private double bytesInFrame;
  private int frame = 1;

  GpuCache(Supplier<H> create, Consumer<H> delete) {
    this.create = create;
    this.delete = delete;
  }

  /** The entry for some data, which takes so many bytes. A new entry has version -1. */
  Entry<H> use(Object data, double size) {
    double bytes = Math.max(size, LEAST_BYTES);
    Entry<H> entry = entries.get(data);
    if (entry == null) {
      for (int i = stock.isEmpty() ? BATCH : 0; i > 0; i--) {
        stock.add(new Entry<>(create.get()));
      }
      entry = stock.remove(stock.size() - 1);
      entries.put(data, entry);
    }
    bytesHeld += bytes - entry.bytes;
    bytesInFrame += entry.lastFrame == frame ? bytes - entry.bytes : bytes;
    entry.bytes = bytes;
    entry.lastFrame = frame;
    return entry;
  }

  /** The size of all that this frame has used so far. */
  double bytesInFrame() {
    return bytesInFrame;
  }

  void endFrame() {
    if (bytesHeld - bytesInFrame > IDLE_BUDGET) {
      for (Object data : new ArrayList<>(entries.keySet())) {
        Entry<H> entry = entries.get(data);
        if (entry != null && entry.lastFrame != frame) {
          entries.remove(data);
          delete.accept(entry.handle);
        }
      }
      bytesHeld = bytesInFrame;
    }
    bytesInFrame = 0;
    frame++;
  }
}

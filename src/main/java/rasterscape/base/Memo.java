package rasterscape.base;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Remembers the value for the last key, so that asking again costs nothing. */
public final class Memo<K, V> {
  private final Function<K, V> compute;
  private @Nullable K key;
  private @Nullable V value;

  public Memo(Function<K, V> compute) {
    this.compute = compute;
  }

  public V get(K wanted) {
    if (value == null || !wanted.equals(key)) {
      value = compute.apply(wanted);
      key = wanted;
    }
    return value;
  }
}

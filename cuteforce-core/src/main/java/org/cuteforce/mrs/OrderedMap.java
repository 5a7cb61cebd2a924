package org.cuteforce.mrs;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A small map that keeps its order, as {@link Map#copyOf} does not. Immutable. */
final class OrderedMap<V> extends AbstractMap<String, V> {
  private static final OrderedMap<Object> EMPTY = new OrderedMap<>(new Object[0]);

  /** Keys and values in turn. An MRS has hundreds of these maps, so they are lean. */
  private final Object[] pairs;

  private OrderedMap(Object[] pairs) {
    this.pairs = pairs;
  }

  @SuppressWarnings("unchecked") // The empty map has no values.
  static <V> Map<String, V> copyOf(Map<String, V> map) {
    if (map instanceof OrderedMap) {
      return map;
    } else if (map.isEmpty()) {
      return (Map<String, V>) EMPTY;
    }
    Object[] pairs = new Object[2 * map.size()];
    int[] next = {0};
    map.forEach(
        (key, value) -> {
          pairs[next[0]++] = Objects.requireNonNull(key);
          pairs[next[0]++] = Objects.requireNonNull(value);
        });
    return new OrderedMap<>(pairs);
  }

  @SuppressWarnings("unchecked") // Only copyOf fills the array.
  private V valueAt(int place) {
    return (V) pairs[place + 1];
  }

  @Override
  public int size() {
    return pairs.length / 2;
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    for (int i = 0; i < pairs.length; i += 2) {
      if (pairs[i].equals(key)) {
        return valueAt(i);
      }
    }
    return null;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return get(key) != null;
  }

  @Override
  public void forEach(BiConsumer<? super String, ? super V> action) {
    for (int i = 0; i < pairs.length; i += 2) {
      action.accept((String) pairs[i], valueAt(i));
    }
  }

  @Override
  public Set<Entry<String, V>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Entry<String, V>> iterator() {
        List<Entry<String, V>> entries = new ArrayList<>(size());
        OrderedMap.this.forEach((key, value) -> entries.add(Map.entry(key, value)));
        return Collections.unmodifiableList(entries).iterator();
      }

      @Override
      public int size() {
        return pairs.length / 2;
      }
    };
  }
}

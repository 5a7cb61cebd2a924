package org.cuteforce.mrs;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A small map that keeps its order, as {@link Map#copyOf} does not. Immutable. */
final class OrderedMap<V> extends AbstractMap<String, V> {
  private final List<Entry<String, V>> entries;

  private OrderedMap(Map<String, V> map) {
    // An array, since an MRS has hundreds of these maps and streams would double its cost.
    @SuppressWarnings("unchecked")
    Entry<String, V>[] copies = (Entry<String, V>[]) new Entry<?, ?>[map.size()];
    int i = 0;
    for (Entry<String, V> entry : map.entrySet()) {
      copies[i++] = Map.entry(entry.getKey(), entry.getValue());
    }
    entries = List.of(copies);
  }

  static <V> Map<String, V> copyOf(Map<String, V> map) {
    return map instanceof OrderedMap ? map : new OrderedMap<>(map);
  }

  @Override
  public Set<Entry<String, V>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Entry<String, V>> iterator() {
        return entries.iterator();
      }

      @Override
      public int size() {
        return entries.size();
      }
    };
  }
}

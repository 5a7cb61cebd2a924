package org.cuteforce.facts.internal.triples;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list that grows at its front and shares its tail, as conjuncts share what is above them. */
record Chain<T>(@Nullable T first, @Nullable Chain<T> rest) {
  static <T> Chain<T> empty() {
    return new Chain<>(null, null);
  }

  Chain<T> with(T item) {
    return new Chain<>(item, this);
  }

  boolean isEmpty() {
    return first == null;
  }

  /** Returns a new list of the items, the last added first. */
  List<T> toList() {
    List<T> items = new ArrayList<>();
    for (Chain<T> link = this; link != null && link.first != null; link = link.rest) {
      items.add(link.first);
    }
    return items;
  }
}

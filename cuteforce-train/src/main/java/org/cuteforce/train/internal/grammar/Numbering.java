package org.cuteforce.train.internal.grammar;

import java.util.LinkedHashMap;
import java.util.Map;

/** Numbers names in the order in which they first come. */
final class Numbering {
  private final Map<String, Integer> numbers = new LinkedHashMap<>();

  int of(String name) {
    return numbers.computeIfAbsent(name, unused -> numbers.size());
  }

  int size() {
    return numbers.size();
  }

  String[] names() {
    return numbers.keySet().toArray(new String[0]);
  }
}

package org.cuteforce.server;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.stage.Sheet;
import org.jspecify.annotations.Nullable;

/** The sentences of the latest texts, with the layers that are known of them. Not thread-safe. */
final class RecentTexts {
  /** Several times what the usual layers take for a character, so that most of the heap is free. */
  private static final int HEAP_PER_CHARACTER = 2000;

  /** The characters of the longest text that is kept, until the next one comes. */
  private static final int LONGEST = 1_000_000;

  /** The characters of several texts. With many more, copying them slows every collection. */
  private static final int SEVERAL = 50_000;

  /** What a text or a sentence costs beside its characters. */
  private static final int OVERHEAD = 8;

  private final Map<String, List<Sheet>> texts = new LinkedHashMap<>();
  private final long capacity;
  private long size;

  /** Takes how many analyses a sentence has, each of which takes as much room as the first. */
  RecentTexts(int analyses) {
    capacity = Math.min(LONGEST, Runtime.getRuntime().maxMemory() / HEAP_PER_CHARACTER) / analyses;
  }

  boolean fits(String text, List<Sheet> sheets) {
    return size(text, sheets) <= capacity;
  }

  private static long size(String text, List<Sheet> sheets) {
    return text.length() + OVERHEAD * (sheets.size() + 1L);
  }

  @Nullable List<Sheet> get(String text) {
    return texts.get(text);
  }

  /** Keeps a text's sentences, and forgets the oldest texts to make room. */
  void put(String text, List<Sheet> sheets) {
    List<Sheet> before = texts.remove(text);
    size += size(text, sheets) - (before == null ? 0 : size(text, before));
    texts.put(text, sheets);
    Iterator<Map.Entry<String, List<Sheet>>> oldest = texts.entrySet().iterator();
    while (size > Math.min(SEVERAL, capacity) && texts.size() > 1) {
      Map.Entry<String, List<Sheet>> entry = oldest.next();
      size -= size(entry.getKey(), entry.getValue());
      oldest.remove();
    }
  }
}

package org.cuteforce.train.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Rows of zeros, whose memory serves one batch after another. Not thread-safe. */
final class Arena {
  private final Map<Integer, List<float[]>> all = new HashMap<>();
  private final Map<Integer, Integer> taken = new HashMap<>();

  float[][] take(int count, int width) {
    List<float[]> own = all.computeIfAbsent(width, unused -> new ArrayList<>());
    int end = taken.merge(width, count, Integer::sum);
    while (own.size() < end) {
      own.add(new float[width]);
    }
    float[][] rows = own.subList(end - count, end).toArray(new float[0][]);
    for (float[] row : rows) {
      Arrays.fill(row, 0);
    }
    return rows;
  }

  /** Takes all rows back. */
  void clear() {
    taken.clear();
  }
}

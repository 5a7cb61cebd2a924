package org.cuteforce.overlay.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class PairsTest {
  private record Pair(int from, int to) {
    boolean isCrossedBy(int start, int end) {
      return (from < start && start < to && to < end) || (start < from && from < end && end < to);
    }
  }

  @Property(tries = 500, seed = "5")
  void aSpanCrossesThePairsJustWhenItCrossesOneOfThem(
      @ForAll @Chars({'(', ')', 'w'}) @StringLength(max = 24) String text) {
    Pairs pairs = new Pairs(text.length() + 1);
    List<Pair> plain = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    int position = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == 'w') {
        position++;
      } else if (text.charAt(i) == '(') {
        pairs.open(position);
        open.push(position);
      } else {
        pairs.close(position);
        if (!open.isEmpty()) {
          plain.add(new Pair(open.pop(), position));
        }
      }
    }

    for (int from = 0; from < position; from++) {
      for (int to = from + 1; to <= position; to++) {
        assertThat(pairs.crosses(from, to)).isEqualTo(crossesAny(plain, from, to));
      }
    }
  }

  private static boolean crossesAny(List<Pair> pairs, int from, int to) {
    return pairs.stream().anyMatch(pair -> pair.isCrossedBy(from, to));
  }
}

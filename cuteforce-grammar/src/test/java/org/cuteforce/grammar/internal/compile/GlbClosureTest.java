package org.cuteforce.grammar.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cuteforce.grammar.internal.unify.Hierarchy;

class GlbClosureTest {
  @Property(tries = 40, seed = "1")
  void twoTypesMeetInExactlyTheirCommonSubtypes(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 140) int count) {
    Random random = new Random(seed);
    int[][] parents = new int[count][0];
    List<BitSet> below = new ArrayList<>();
    for (int type = 0; type < count; type++) {
      below.add(new BitSet());
      if (type > 0) {
        parents[type] = random.ints(1 + random.nextInt(3), 0, type).distinct().toArray();
      }
    }
    for (int type = count - 1; type >= 0; type--) {
      below.get(type).set(type);
      for (int parent : parents[type]) {
        below.get(parent).or(below.get(type));
      }
    }
    Hierarchy closed =
        GlbClosure.of(IntStream.range(0, count).mapToObj(i -> "t" + i).toList(), parents);
    List<BitSet> codes = new ArrayList<>();
    for (int type = 0; type < closed.size(); type++) {
      codes.add(new BitSet());
      for (int authored = 0; authored < count; authored++) {
        codes.get(type).set(authored, closed.subsumes(type, closed.find("t" + authored)));
      }
    }
    assertThat(codes).doesNotHaveDuplicates();
    for (int authored = 0; authored < count; authored++) {
      assertThat(codes.get(closed.find("t" + authored))).isEqualTo(below.get(authored));
    }
    for (int i = 0; i < 3000; i++) {
      int one = random.nextInt(closed.size());
      int other = random.nextInt(closed.size());
      BitSet common = (BitSet) codes.get(one).clone();
      common.and(codes.get(other));
      assertThat(closed.glb(one, other)).isEqualTo(codes.indexOf(common));
    }
  }
}

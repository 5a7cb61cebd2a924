package org.cuteforce.grammar.internal.unify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuteforce.grammar.internal.unify.Description.LEAVE;
import static org.cuteforce.grammar.internal.unify.Description.enter;
import static org.cuteforce.grammar.internal.unify.Description.tag;
import static org.cuteforce.grammar.internal.unify.Description.type;
import static org.cuteforce.grammar.internal.unify.Hierarchy.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/**
 * The types: {@code a} and {@code b} lie below {@code v} and meet in {@code ab}. {@code f [F top]}
 * and {@code g [G top, H top]} meet in {@code fg}, which says more than both: {@code [F #1 v, G
 * #1]}. {@code w} is a {@code g} with {@code [H f & [F a]]}.
 */
class UnifierTest {
  private static final String[] TYPES = {"top", "v", "a", "b", "ab", "f", "g", "fg", "w", "string"};
  private static final int[][] PARENTS = {{}, {0}, {1}, {1}, {2, 3}, {0}, {0}, {5, 6}, {6}, {0}};
  private static final int F = 0;
  private static final int G = 1;
  private static final int H = 2;
  private static final Signature SIGNATURE =
      new Signature(
          new Hierarchy(TYPES, PARENTS),
          new String[] {"F", "G", "H"},
          new int[] {5, 6, 6},
          new String[] {"x", "y"});
  private static final Map<Integer, int[]> DESCRIPTIONS =
      Map.of(
          7, new int[] {enter(F), type(1), tag(0), LEAVE, enter(G), tag(0), LEAVE},
          8, new int[] {enter(H), enter(F), type(2), LEAVE, LEAVE});

  /** The paths F, G, H, H.F and G.G. */
  private static final int[] PATHS = {0, F, 0, 0, G, 1, 0, H, 2, 3, F, 3, 2, G, 4};

  private static final String FAILS = "fails";

  private final int[][] constraints = new int[TYPES.length][];
  private final Unifier fast = new Unifier(SIGNATURE, type -> constraints[type]);
  private final PlainUnifier plain = new PlainUnifier(SIGNATURE, UnifierTest::description);

  UnifierTest() {
    for (int type = 0; type < TYPES.length; type++) {
      int root = fast.blank(type);
      new Description(fast).impose(root, description(type));
      constraints[type] = fast.freeze(root);
    }
  }

  private static int[] description(int type) {
    return DESCRIPTIONS.getOrDefault(type, new int[0]);
  }

  private static int[] randomDescription(Random random) {
    IntStream.Builder steps = IntStream.builder();
    int tags = 0;
    for (int equations = 1 + random.nextInt(3); equations > 0; equations--) {
      boolean reentrant = random.nextBoolean();
      int end = reentrant ? tag(tags++) : type(random.nextInt(SIGNATURE.size()));
      for (int paths = reentrant ? 2 : 1; paths > 0; paths--) {
        int depth = 1 + random.nextInt(3);
        random.ints(depth, 0, 5).forEach(n -> steps.add(enter((n + 1) / 2)));
        steps.add(end);
        IntStream.range(0, depth).forEach(unused -> steps.add(LEAVE));
      }
    }
    return steps.build().toArray();
  }

  private int build(int[] steps) {
    int root = fast.node(Hierarchy.TOP);
    return end(new Description(fast).impose(root, steps), root);
  }

  private int end(boolean success, int root) {
    if (success) {
      return fast.keep(root);
    }
    fast.rollBack();
    return NONE;
  }

  private String print(int root) {
    String text = root == NONE ? FAILS : print(root, new HashMap<>());
    fast.rollBack();
    return text;
  }

  private String print(int node, Map<Integer, Integer> tags) {
    Integer seen = tags.putIfAbsent(node, tags.size());
    if (seen != null) {
      return "#" + seen;
    }
    StringBuilder out = new StringBuilder(fast.name(fast.type(node))).append('[');
    for (int feature : SIGNATURE.features(fast.type(node))) {
      out.append(print(fast.value(node, feature), tags)).append(' ');
    }
    return out.append(']').toString();
  }

  private String reference(List<int[]> descriptions) {
    try {
      PlainUnifier.Node result = plain.constraint(Hierarchy.TOP);
      for (int[] steps : descriptions) {
        PlainUnifier.Node next = plain.constraint(Hierarchy.TOP);
        plain.impose(next, steps);
        plain.unify(result, next);
      }
      return plain.print(result);
    } catch (PlainUnifier.Failure e) {
      return FAILS;
    }
  }

  @Property(tries = 3000, seed = "1")
  void itAgreesWithThePlainUnifierAndLeavesItsInputsAlone(@ForAll Random random) {
    QuickCheck quickCheck = new QuickCheck(fast, PATHS);
    List<int[]> all = new ArrayList<>();
    int result = build(new int[0]);
    for (int round = 0; round < 4; round++) {
      int[] steps = randomDescription(random);
      int next = build(steps);
      assertThat(print(next)).isEqualTo(reference(List.of(steps)));
      if (next == NONE) {
        continue;
      }
      String before = print(result) + print(next);
      boolean passes =
          quickCheck.passes(QuickCheck.demands(quickCheck.vector(result)), quickCheck.vector(next));
      boolean compatible = fast.unify(result, next);
      int unified = end(compatible, result);
      all.add(steps);
      assertThat(print(unified)).isEqualTo(reference(all));
      assertThat(print(result) + print(next)).isEqualTo(before);
      assertThat(passes || !compatible).isTrue();
      Statistics.collect(
          !passes ? "quick" : !compatible ? "clash" : unified == NONE ? "cycle" : "unifies");
      if (unified == NONE) {
        all.remove(all.size() - 1);
      } else {
        result = unified;
      }
    }
    Statistics.coverage(
        seen ->
            List.of("quick", "clash", "cycle", "unifies")
                .forEach(o -> seen.check(o).count(n -> n > 10)));
  }

  @Example
  void whatAUnificationLeavesUnchangedIsShared() {
    int one = build(new int[] {enter(G), enter(F), type(2), LEAVE, LEAVE});
    int other = build(new int[] {enter(H), type(3), LEAVE});
    int both = end(fast.unify(one, other), one);
    assertThat(both).isNotEqualTo(one);
    assertThat(fast.value(both, G)).isEqualTo(fast.value(one, G));
  }

  @Example
  void aDeletedFeatureSaysNothing() {
    int node = build(new int[] {enter(G), type(2), LEAVE, enter(H), type(3), LEAVE});
    assertThat(print(fast.keep(fast.without(node, new int[] {G})))).isEqualTo("g[top[] b[] ]");
  }
}

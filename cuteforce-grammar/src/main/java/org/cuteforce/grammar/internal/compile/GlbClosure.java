package org.cuteforce.grammar.internal.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cuteforce.grammar.internal.unify.Hierarchy;

/**
 * Closes a hierarchy under greatest lower bounds. A type is the set of authored types at or below
 * it, and each intersection that is no type yet becomes one.
 */
final class GlbClosure {
  /** A set of authored types, as the words of 64 from {@code first} on; both ends have a bit. */
  private static final class Code {
    final int first;
    final long[] words;

    /** A bit for each word that is not empty, modulo 64. It tells most disjoint sets apart. */
    final long outline;

    final int size;

    Code(long[] all, int from, int to) {
      int start = from;
      int end = to;
      while (all[start] == 0) {
        start++;
      }
      while (all[end - 1] == 0) {
        end--;
      }
      first = start;
      words = Arrays.copyOfRange(all, start, end);
      long bits = 0;
      int count = 0;
      for (int i = start; i < end; i++) {
        bits |= all[i] == 0 ? 0 : 1L << i;
        count += Long.bitCount(all[i]);
      }
      outline = bits;
      size = count;
    }

    int end() {
      return first + words.length;
    }

    boolean contains(Code other) {
      if ((other.outline & ~outline) != 0 || other.first < first || other.end() > end()) {
        return false;
      }
      for (int i = 0; i < other.words.length; i++) {
        if ((other.words[i] & ~words[other.first - first + i]) != 0) {
          return false;
        }
      }
      return true;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Code code && first == code.first && Arrays.equals(words, code.words);
    }

    @Override
    public int hashCode() {
      long hash = first;
      for (long word : words) {
        hash = (hash ^ word ^ hash >>> 29) * 0x9E3779B97F4A7C15L;
      }
      return (int) (hash >>> Integer.SIZE);
    }
  }

  /**
   * The most authored types, and the most new ones, since time and memory grow with their square.
   * The ERG has 7,600 and 4,700.
   */
  static final int MAX_TYPES = 30_000;

  private final List<Code> codes = new ArrayList<>();
  private final long[] scratch;

  private GlbClosure(int count) {
    scratch = new long[count / Long.SIZE + 1];
  }

  /**
   * Returns the closure. New types are named {@code glbtype1} and so on.
   *
   * @param parents those of each type, which come before it; the first type is the top
   * @throws IllegalArgumentException if it needs more than {@link #MAX_TYPES}
   */
  static Hierarchy of(List<String> names, int[][] parents) {
    GlbClosure closure = new GlbClosure(names.size());
    closure.intersect(closure.encode(parents));
    return closure.link(names);
  }

  /** Adds the authored types, and returns those that can lack a bound: the ones that branch. */
  private List<Code> encode(int[][] parents) {
    long[][] sets = new long[parents.length][scratch.length];
    int[] children = new int[parents.length];
    boolean[] tangled = new boolean[parents.length];
    for (int type = parents.length - 1; type >= 0; type--) {
      sets[type][type >> 6] |= 1L << type;
      for (int parent : parents[type]) {
        children[parent]++;
        tangled[parent] |= tangled[type] || parents[type].length > 1;
        for (int i = type >> 6; i < scratch.length; i++) {
          sets[parent][i] |= sets[type][i];
        }
      }
    }
    List<Code> branching = new ArrayList<>();
    for (int type = 0; type < parents.length; type++) {
      codes.add(new Code(sets[type], 0, scratch.length));
      if (children[type] > 1 && tangled[type]) {
        branching.add(codes.get(type));
      }
    }
    return branching;
  }

  /** Any intersection is one of authored types, so new types need only meet those. */
  private void intersect(List<Code> branching) {
    Set<Code> known = new HashSet<>(codes);
    List<Code> agenda = new ArrayList<>(branching);
    for (int i = 0; i < agenda.size(); i++) {
      Code one = agenda.get(i);
      for (int j = 0; j < Math.min(i, branching.size()); j++) {
        Code other = branching.get(j);
        int from = Math.max(one.first, other.first);
        int to = Math.min(one.end(), other.end());
        if ((one.outline & other.outline) == 0) {
          continue;
        }
        int size = 0;
        for (int k = from; k < to; k++) {
          scratch[k] = one.words[k - one.first] & other.words[k - other.first];
          size += Long.bitCount(scratch[k]);
        }
        if (size > 1 && size < Math.min(one.size, other.size)) {
          Code common = new Code(scratch, from, to);
          if (known.add(common)) {
            codes.add(common);
            agenda.add(common);
          }
        }
      }
      if (agenda.size() - branching.size() > MAX_TYPES) {
        throw new IllegalArgumentException(
            "the types need more than " + MAX_TYPES + " greatest lower bounds");
      }
    }
  }

  /** Numbers the types from large to small, and finds the immediate supertypes of each. */
  private Hierarchy link(List<String> authored) {
    int[] order =
        IntStream.range(0, codes.size())
            .boxed()
            .sorted(Comparator.comparingInt(type -> -codes.get(type).size))
            .mapToInt(Integer::intValue)
            .toArray();
    Code[] sorted = Arrays.stream(order).mapToObj(codes::get).toArray(Code[]::new);
    int inner = (int) codes.stream().filter(code -> code.size > 1).count();
    Set<String> taken = new HashSet<>(authored);
    String[] names = new String[order.length];
    int[][] parents = new int[order.length][];
    BitSet[] above = new BitSet[order.length];
    int serial = 0;
    for (int type = 0; type < order.length; type++) {
      if (order[type] < authored.size()) {
        names[type] = authored.get(order[type]);
      } else {
        do {
          names[type] = "glbtype" + ++serial;
        } while (taken.contains(names[type]));
      }
      BitSet ancestors = new BitSet();
      IntStream.Builder immediate = IntStream.builder();
      for (int other = Math.min(type, inner) - 1; other >= 0; other--) {
        if (!ancestors.get(other) && sorted[other].contains(sorted[type])) {
          immediate.add(other);
          ancestors.set(other);
          ancestors.or(above[other]);
        }
      }
      above[type] = ancestors;
      parents[type] = immediate.build().toArray();
    }
    return new Hierarchy(names, parents);
  }
}

package org.cuteforce.grammar.internal.unify;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Types in which any two that have a common subtype have a greatest one. Each is numbered after its
 * parents, so that one is the first of their common subtypes. Immutable.
 */
public final class Hierarchy {
  /** The most general type. */
  public static final int TOP = 0;

  /** What stands for a type, feature or node that does not exist. */
  public static final int NONE = -1;

  private final String[] names;
  private final int[][] parents;
  private final Map<String, Integer> numbers;

  /** A bit for the type and each type below it, from the type's own word of 64 on. */
  private final long[][] below;

  /** Takes over the names and the immediate supertypes. */
  public Hierarchy(String[] names, int[][] parents) {
    this.names = names;
    this.parents = parents;
    numbers = number(names);
    int[] last = new int[names.length];
    Arrays.setAll(last, type -> type);
    for (int type = names.length - 1; type >= 0; type--) {
      for (int parent : parents[type]) {
        last[parent] = Math.max(last[parent], last[type]);
      }
    }
    below = new long[names.length][];
    Arrays.setAll(below, type -> new long[(last[type] >> 6) - (type >> 6) + 1]);
    for (int type = names.length - 1; type >= 0; type--) {
      long[] own = below[type];
      own[0] |= 1L << type;
      for (int parent : parents[type]) {
        long[] above = below[parent];
        int shift = (type >> 6) - (parent >> 6);
        for (int i = 0; i < own.length; i++) {
          above[shift + i] |= own[i];
        }
      }
    }
  }

  /** Returns the index of each name. */
  public static Map<String, Integer> number(String[] names) {
    Map<String, Integer> numbers = new HashMap<>(2 * names.length);
    for (int i = 0; i < names.length; i++) {
      numbers.put(names[i], i);
    }
    return numbers;
  }

  public int size() {
    return names.length;
  }

  public String name(int type) {
    return names[type];
  }

  public int[] parents(int type) {
    return parents[type];
  }

  /** Returns the type with a name in lower case, or {@link #NONE}. */
  public int find(String name) {
    return numbers.getOrDefault(name, NONE);
  }

  /** Returns whether a type is another or lies above it. */
  public boolean subsumes(int general, int specific) {
    int word = (specific >> 6) - (general >> 6);
    long[] bits = below[general];
    return word >= 0 && word < bits.length && (bits[word] & 1L << specific) != 0;
  }

  /** Returns the greatest lower bound, or {@link #NONE}. */
  public int glb(int one, int other) {
    int early = Math.min(one, other);
    int late = Math.max(one, other);
    long[] first = below[early];
    long[] second = below[late];
    int shift = (late >> 6) - (early >> 6);
    for (int i = 0; i < second.length && shift + i < first.length; i++) {
      long common = first[shift + i] & second[i];
      if (common != 0) {
        return ((late >> 6) + i) * Long.SIZE + Long.numberOfTrailingZeros(common);
      }
    }
    return NONE;
  }
}

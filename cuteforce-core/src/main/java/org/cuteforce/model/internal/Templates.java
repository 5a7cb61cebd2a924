package org.cuteforce.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/**
 * Feature templates, each a conjunction of up to four atoms: named integers that a stage reads off
 * its state. A model stores its templates by their atoms' names, so it outlives changes to the
 * tables that new models are trained with. Immutable.
 */
public final class Templates {
  /** The most templates of a model. */
  public static final int MAX_SIZE = 127;

  private static final int WIDTH = 4;

  private final String table;

  /** The atoms that some template uses, by their ordinals. */
  private final int[] used;

  private final long[] salts;

  /** {@link #WIDTH} indexes into {@link #used} for each template, padded with its length. */
  private final int[] members;

  /**
   * Reads a table in which white space separates templates, and {@code +} joins atoms.
   *
   * @throws IllegalArgumentException if the table names an unknown atom
   */
  public <A extends Enum<A>> Templates(Class<A> atoms, String table) {
    this.table = table;
    StringTokenizer templates = new StringTokenizer(table);
    if (templates.countTokens() > MAX_SIZE) {
      throw new IllegalArgumentException("more than " + MAX_SIZE + " templates");
    }
    members = new int[WIDTH * templates.countTokens()];
    List<A> seen = new ArrayList<>();
    for (int start = 0; start < members.length; start += WIDTH) {
      String template = templates.nextToken();
      StringTokenizer names = new StringTokenizer(template, "+");
      if (names.countTokens() > WIDTH) {
        throw new IllegalArgumentException(template + " joins more than " + WIDTH + " atoms");
      }
      for (int i = start; i < start + WIDTH; i++) {
        members[i] = names.hasMoreTokens() ? add(seen, Enum.valueOf(atoms, names.nextToken())) : -1;
      }
    }
    used = new int[seen.size()];
    salts = new long[seen.size()];
    for (int i = 0; i < used.length; i++) {
      used[i] = Atoms.index(seen.get(i));
      salts[i] = Hashing.mix(Hashing.of(seen.get(i).name()));
    }
    for (int i = 0; i < members.length; i++) {
      members[i] = members[i] < 0 ? used.length : members[i];
    }
  }

  private static <A> int add(List<A> seen, A atom) {
    if (!seen.contains(atom)) {
      seen.add(atom);
    }
    return seen.indexOf(atom);
  }

  /** Returns the number of templates. */
  public int size() {
    return members.length / WIDTH;
  }

  /** Returns the table that this was read from. */
  public String table() {
    return table;
  }

  /** Returns scratch memory for {@link #extract}. Its last cell stays zero, for the padding. */
  public long[] newHashes() {
    return new long[used.length + 1];
  }

  /** Computes one key for each template. Each atom is hashed once, however often it is used. */
  public void extract(Atoms<?> atoms, long[] hashes, long[] keys) {
    int[] values = atoms.values;
    for (int i = 0; i < used.length; i++) {
      hashes[i] = Hashing.mix(salts[i] + values[used[i]]);
    }
    for (int i = 0, m = 0; i < keys.length; i++, m += WIDTH) {
      keys[i] =
          hashes[members[m]]
              ^ hashes[members[m + 1]]
              ^ hashes[members[m + 2]]
              ^ hashes[members[m + 3]];
    }
  }
}

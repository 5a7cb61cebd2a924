package org.cuteforce.grammar.internal.sign;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cuteforce.grammar.internal.compile.Image;
import org.cuteforce.grammar.internal.unify.Unifier;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The door for a learner that watches the unifier at work. A sign is a number, or {@link #NONE} if
 * it could not be built. Not thread-safe.
 */
public final class Probe {
  public static final int NONE = -1;

  private final Tables tables;
  private final SignBuilder builder;
  private final List<Sign> signs = new ArrayList<>();

  /** Creates one worker's scratch memory. */
  public Probe(Tables tables) {
    this.tables = tables;
    builder = new SignBuilder(tables, Long.MAX_VALUE);
  }

  /** Returns the unifier. Whoever reads or changes a node in it must then roll back. */
  public Unifier unifier() {
    return builder.unifier;
  }

  /** Forgets all signs. */
  public void clear() {
    builder.unifier.clear();
    builder.unifier.forgetStrings();
    signs.clear();
  }

  /** Returns a sign's feature structure. */
  public int node(int sign) {
    return signs.get(sign).node;
  }

  /** Returns a sign's span, in words, as in {@code 2:5}. */
  public String span(int sign) {
    return signs.get(sign).begin + ":" + signs.get(sign).end;
  }

  public Mrs semantics(int sign) {
    return builder.semantics(signs.get(sign));
  }

  /** Builds the sign of an entry that is spelled as a form, and is the word at a position. */
  public int word(String entry, String form, int position) {
    Image.Entry found = tables.lexicon.find(entry);
    if (found == null) {
      return NONE;
    }
    Sign sign = builder.word(found, List.of(), form, position == 0, position, position + 1);
    if (sign == null) {
      // The entry wants another case, or quotes around it, so its tokens say no more than the form.
      sign = builder.unmapped(found, form, position, position + 1);
    }
    return keep(sign);
  }

  /** Applies a rule to one daughter, or to two. */
  public int apply(String rule, int... daughters) {
    Rule found = tables.rule(rule);
    if (found == null || found.arity() != daughters.length) {
      return NONE;
    }
    return keep(
        builder.apply(
            found,
            signs.get(daughters[0]),
            daughters.length == 1 ? null : signs.get(daughters[1])));
  }

  private int keep(@Nullable Sign sign) {
    if (sign == null) {
      return NONE;
    }
    signs.add(sign);
    return signs.size() - 1;
  }

  /** Like {@link #apply}, but returns the mother's node in a transaction that stays open. */
  public int unify(String rule, int... daughters) {
    int mother =
        builder.unifier.thaw(Objects.requireNonNull(tables.rule(rule)).instance().frozen());
    for (int i = 0; i < daughters.length; i++) {
      if (!builder.unifier.unify(builder.daughter(mother, i), node(daughters[i]))) {
        return NONE;
      }
    }
    return mother;
  }

  /** Returns how a node shows in an MRS. */
  public Variable variable(int node) {
    return tables.extractor.variable(node, builder.unifier);
  }
}

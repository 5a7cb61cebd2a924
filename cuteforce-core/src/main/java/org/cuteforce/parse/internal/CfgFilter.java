package org.cuteforce.parse.internal;

import org.cuteforce.lexicon.internal.Shape;
import org.cuteforce.model.internal.Index;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;
import org.jspecify.annotations.Nullable;

/**
 * The CFG approximation: a rule applies only to daughters whose symbols it had somewhere in the
 * treebank. A punctuation mark may attach to any symbol. Immutable.
 *
 * @param productions the offset in {@code lists} for each {@link #key}
 * @param lists lists of transitions, each after its length
 * @param symbols the flags of each symbol
 */
@SuppressWarnings("ArrayRecordComponent")
public record CfgFilter(Index productions, int[] lists, int[] symbols) implements Constraint {
  /** In a {@link #key}, the daughter that a punctuation mark attaches to. */
  public static final int ANY = -1;

  /** In a {@link #key}, the missing right daughter of a unary rule. */
  public static final int NONE = -2;

  /** The symbol was seen as a left daughter. */
  public static final int OPENS = 1;

  /** The symbol was seen as a mark that attaches to the left. */
  public static final int CLOSING_MARK = 2;

  /** The symbol was seen as a mark that attaches to the right. */
  public static final int OPENING_MARK = 4;

  /** The symbol was seen under a root condition. */
  public static final int ROOT = 8;

  public static CfgFilter read(ModelInput in) {
    return new CfgFilter(Index.read(in), in.readInts(), in.readInts());
  }

  public void write(ModelOutput out) {
    productions.write(out);
    out.write(lists);
    out.write(symbols);
  }

  /** Returns the key of the rules whose daughters have these symbols. */
  public static long key(int left, int right) {
    return (long) left << 32 | (right & 0xFFFFFFFFL);
  }

  @Override
  public void permit(Configuration configuration, Candidates candidates) {
    permitMost(configuration, candidates);
    addUnary(configuration, candidates);
  }

  @Override
  public void addUnary(Configuration configuration, Candidates candidates) {
    if (configuration.allows(Transition.UNIT)) {
      int offset = productions.get(key(configuration.passive().symbol, NONE));
      if (offset != Index.ABSENT) {
        candidates.addUnary(lists, offset + 1, offset + 1 + lists[offset]);
      }
    }
  }

  @Override
  public void permitMost(Configuration configuration, Candidates candidates) {
    candidates.clear();
    Edge passive = configuration.passive();
    if (passive.isNone() || has(passive, OPENS) || configuration.nextWord().shape == Shape.SYMBOL) {
      candidates.addReadings(configuration);
    }
    if (configuration.allows(Transition.ACCEPT) && has(passive, ROOT)) {
      candidates.add(Transition.ACCEPT.with(0));
    }

    if (configuration.allows(Transition.PASSIVE)) {
      addBinary(configuration.active(), passive, candidates);
    }
  }

  /** Replaces the candidates by the rules that one edge, or two, may be the daughters of. */
  void combine(Edge left, @Nullable Edge right, Candidates candidates) {
    candidates.clear();
    if (right == null) {
      add(left.symbol, NONE, candidates);
    } else {
      addBinary(left, right, candidates);
    }
  }

  private void addBinary(Edge left, Edge right, Candidates candidates) {
    add(left.symbol, right.symbol, candidates);
    if (has(right, CLOSING_MARK)) {
      add(ANY, right.symbol, candidates);
    }
    if (has(left, OPENING_MARK)) {
      add(left.symbol, ANY, candidates);
    }
  }

  private boolean has(Edge edge, int flag) {
    return (symbols[edge.symbol] & flag) != 0;
  }

  private void add(int left, int right, Candidates candidates) {
    int offset = productions.get(key(left, right));
    if (offset != Index.ABSENT) {
      candidates.addAll(lists, offset + 1, offset + 1 + lists[offset]);
    }
  }
}

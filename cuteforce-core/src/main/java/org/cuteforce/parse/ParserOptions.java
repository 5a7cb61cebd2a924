package org.cuteforce.parse;

import java.util.Locale;
import java.util.Optional;
import org.cuteforce.lexicon.internal.Words;
import org.cuteforce.mrs.Semantics;
import org.jspecify.annotations.Nullable;

/**
 * How the parser searches: deterministically, with backtracking, or with a beam. Immutable; each
 * {@code with} method returns a changed copy.
 */
public final class ParserOptions {
  /** The widest beam. */
  public static final int MAX_BEAM = 1024;

  /**
   * The most lexical items under one tree. A longer sentence is parsed in stretches of this length,
   * whose trees become fragments.
   */
  public static final int MAX_ITEMS = Words.STRETCH;

  /** The count that asks for all readings, which takes a grammar. */
  public static final int ALL = Integer.MAX_VALUE;

  private static final int DEFAULT_BEAM = 4;

  /** The heap that is left to the models and the grammar. */
  private static final long RESERVED = 96L << 20;

  /** How many times its budget a search may take for a moment, with its results. */
  private static final int HEADROOM = 4;

  private static final long MIN_MEMORY = 4L << 20;
  private static final long MAX_MEMORY = 128L << 20;

  /** What may veto a transition. */
  public enum Constraint {
    /** Nothing: any rule applies to any daughters, and every sentence gets one tree. */
    NONE,
    /** The CFG approximation: a rule applies only to daughters that it had in the treebank. */
    CFG,
    /**
     * The grammar itself: a rule applies only if it unifies, and the result has an MRS. Where that
     * finds no tree, the result is that of {@link #CFG}. {@link #withGrammar} sets this.
     */
    UNIFY
  }

  /** What a parser without a beam does when every transition is vetoed. */
  public enum Backtracking {
    /** It gives fragments. This is the deterministic parser. */
    NONE,
    /** It takes the second-best transition where the decision was closest. */
    BASELINE,
    /** It replaces the transition that a ranker takes for the first wrong one. */
    OPTIMISTIC
  }

  private final Constraint constraint;
  private final Backtracking backtracking;
  private final int beam;
  private final @Nullable UnificationGrammar grammar;
  private final @Nullable Boolean predicts;
  private final int threads;

  private ParserOptions(
      Constraint constraint,
      Backtracking backtracking,
      int beam,
      @Nullable UnificationGrammar grammar,
      @Nullable Boolean predicts,
      int threads) {
    this.threads = threads;
    this.predicts = predicts;
    this.grammar = grammar;
    this.constraint = constraint;
    this.backtracking = backtracking;
    this.beam = beam;
  }

  /**
   * Returns the options of {@code cuteforce parse}: the most accurate that are ten times as fast as
   * CoreNLP. A later release may choose others.
   */
  public static ParserOptions defaults() {
    return new ParserOptions(
        Constraint.CFG,
        Backtracking.NONE,
        DEFAULT_BEAM,
        null,
        null,
        Runtime.getRuntime().availableProcessors());
  }

  /** Returns these options with the constraint {@link Constraint#UNIFY}, and its grammar. */
  public ParserOptions withGrammar(UnificationGrammar newGrammar) {
    return new ParserOptions(Constraint.UNIFY, backtracking, beam, newGrammar, predicts, threads);
  }

  /**
   * Returns these options with another constraint.
   *
   * @throws IllegalArgumentException for {@link Constraint#UNIFY}, unless a grammar is set
   */
  public ParserOptions withConstraint(Constraint newConstraint) {
    if (newConstraint == Constraint.UNIFY && grammar == null) {
      throw new IllegalArgumentException("the constraint unify needs a grammar");
    }
    return new ParserOptions(newConstraint, backtracking, beam, grammar, predicts, threads);
  }

  /** Returns these options with no beam, and with a way to backtrack or none. */
  public ParserOptions withBacktracking(Backtracking newBacktracking) {
    return new ParserOptions(constraint, newBacktracking, 1, grammar, predicts, threads);
  }

  /**
   * Returns these options with a beam, and with no backtracking.
   *
   * @param width from 1, which is the deterministic parser, to {@link #MAX_BEAM}
   */
  public ParserOptions withBeam(int width) {
    if (width < 1 || width > MAX_BEAM) {
      throw new IllegalArgumentException("a beam is 1 to " + MAX_BEAM + " wide, not " + width);
    }
    return new ParserOptions(constraint, Backtracking.NONE, width, grammar, predicts, threads);
  }

  /**
   * Returns these options with predicted semantics for each derivation that has no MRS, or without.
   */
  public ParserOptions withPrediction(boolean on) {
    return new ParserOptions(constraint, backtracking, beam, grammar, on, threads);
  }

  /** Returns what a derivation without an MRS gets in the layer of semantics, if it gets any. */
  public Optional<Semantics.Basis> prediction() {
    if (predicts == null) {
      return Optional.of(
          constraint == Constraint.UNIFY ? Semantics.Basis.FALLBACK : Semantics.Basis.PREDICTED);
    }
    return predicts ? Optional.of(Semantics.Basis.PREDICTED) : Optional.empty();
  }

  /**
   * Returns these options for so many threads that parse at once, which sets their {@link #memory}.
   * By default there is one for each core.
   */
  public ParserOptions withThreads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("at least one thread parses, not " + count);
    }
    return new ParserOptions(constraint, backtracking, beam, grammar, predicts, count);
  }

  /**
   * Returns the bytes that the search for one sentence may take: a thread's share of the heap, from
   * 4 to 128 MB. A sentence that needs more gets a narrower beam, fewer derivations, or no
   * validation.
   */
  public long memory() {
    long share = (Runtime.getRuntime().maxMemory() - RESERVED) / HEADROOM / threads;
    return Math.max(MIN_MEMORY, Math.min(MAX_MEMORY, share));
  }

  /** Returns how many threads parse at once. */
  public int threads() {
    return threads;
  }

  /** Returns the constraint. */
  public Constraint constraint() {
    return constraint;
  }

  /** Returns the grammar that {@link #withGrammar} set, if it has. */
  public Optional<UnificationGrammar> grammar() {
    return Optional.ofNullable(grammar);
  }

  /** Returns the way to backtrack. */
  public Backtracking backtracking() {
    return backtracking;
  }

  /** Returns the beam's width; 1 if there is none. */
  public int beam() {
    return beam;
  }

  /**
   * Returns the options as a derivation's mode names them, such as {@code constraint=cfg beam=8}.
   */
  @Override
  public String toString() {
    String search = beam > 1 ? "beam=" + beam : "backtrack=" + backtracking;
    return ("constraint=" + constraint + " " + search).toLowerCase(Locale.ROOT);
  }
}

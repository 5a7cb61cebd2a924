package org.cuteforce.parse;

import java.util.Locale;

/** How the parser searches. Immutable; each {@code with} method returns a changed copy. */
public final class ParserOptions {
  /** What may veto a transition. */
  public enum Constraint {
    /** Nothing: any rule applies to any daughters, and every sentence gets one tree. */
    NONE,
    /** The CFG approximation: a rule applies only to daughters that it had in the treebank. */
    CFG
  }

  private final Constraint constraint;

  private ParserOptions(Constraint constraint) {
    this.constraint = constraint;
  }

  /** Returns the options of {@code cuteforce parse}. */
  public static ParserOptions defaults() {
    return new ParserOptions(Constraint.CFG);
  }

  /** Returns these options with another constraint. */
  public ParserOptions withConstraint(Constraint newConstraint) {
    return new ParserOptions(newConstraint);
  }

  /** Returns the constraint. */
  public Constraint constraint() {
    return constraint;
  }

  /** Returns the options as a derivation's mode names them, such as {@code constraint=cfg}. */
  @Override
  public String toString() {
    return "constraint=" + constraint.name().toLowerCase(Locale.ROOT);
  }
}

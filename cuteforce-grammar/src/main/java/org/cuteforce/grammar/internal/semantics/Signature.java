package org.cuteforce.grammar.internal.semantics;

/** A grammar's types and features, as numbers. Implementations are thread-safe. */
public interface Signature {
  /** The number of a type or a feature that the grammar lacks. */
  int NONE = -1;

  /** Returns the type with a lower-case name, or {@link #NONE}. Only asked while setting up. */
  int type(String name);

  /** Returns the feature with an upper-case name, or {@link #NONE}. Only asked while setting up. */
  int feature(String name);

  /** Returns how many features there are. They are numbered from 0. */
  int featureCount();

  /** Returns the name of a feature. */
  String featureName(int feature);

  /** Returns the name of a type, in lower case. Never asked of the type of a string. */
  String typeName(int type);

  /** Returns whether the second type, which may be that of a string, is the first or below it. */
  boolean subsumes(int general, int specific);
}

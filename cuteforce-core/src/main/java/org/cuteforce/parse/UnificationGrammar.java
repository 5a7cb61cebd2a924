package org.cuteforce.parse;

import org.cuteforce.parse.internal.Signs;

/**
 * What {@link ParserOptions.Constraint#UNIFY} unifies with. It is implemented by {@code
 * org.cuteforce.grammar.Grammar}, in the artifact {@code cuteforce-grammar}, and is not meant for
 * other implementations. Thread-safe.
 */
public interface UnificationGrammar {
  /** Returns scratch memory for one worker, of about so many bytes. Only the parser calls this. */
  Signs newSigns(long bytes);
}

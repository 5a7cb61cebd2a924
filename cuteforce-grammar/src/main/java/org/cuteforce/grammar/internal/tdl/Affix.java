package org.cuteforce.grammar.internal.tdl;

import java.util.List;

/**
 * The spelling change of a lexical rule.
 *
 * @param prefix whether it changes the start of a word, and not the end
 * @param patterns what to match and what to put there, in turns, as they are written
 */
public record Affix(boolean prefix, List<String> patterns) {}

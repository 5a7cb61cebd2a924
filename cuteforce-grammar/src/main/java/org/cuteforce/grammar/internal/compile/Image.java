package org.cuteforce.grammar.internal.compile;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cuteforce.grammar.internal.tdl.Affix;
import org.cuteforce.grammar.internal.unify.Signature;
import org.jspecify.annotations.Nullable;

/**
 * A compiled grammar. Nobody changes its arrays, so it is immutable.
 *
 * @param sources the fingerprint of each file that it depends on
 * @param settings those of the configuration
 * @param signature its types, features and strings
 * @param constraints the frozen constraint of each type
 * @param entries the lexicon, with the generic entries
 * @param instances the rules and root conditions
 * @param letterSets the characters that {@code !v} and the like stand for in spelling rules
 * @param irregulars an irregular form, its rule and its stem, and so on
 * @param quickCheck the paths of the quick check
 * @param vpm the text of the variable property mapping; empty if there is none
 * @param rewriting the rules of token mapping, of lexical filtering and of idioms, by their status
 */
@SuppressWarnings("ArrayRecordComponent")
public record Image(
    Map<Path, Long> sources,
    Map<String, List<String>> settings,
    Signature signature,
    int[][] constraints,
    List<Entry> entries,
    List<Instance> instances,
    Map<String, String> letterSets,
    List<String> irregulars,
    int[] quickCheck,
    String vpm,
    Map<String, List<Instance>> rewriting) {
  /** The status of a rule of token mapping. */
  public static final String TOKEN_MAPPING = "token-mapping-rule";

  /** The status of a rule of lexical filtering. */
  public static final String LEXICAL_FILTERING = "lexical-filtering-rule";

  /** The status that the idiom rules are given. */
  public static final String IDIOM = ":idiom";

  /**
   * A lexical entry.
   *
   * @param name its name
   * @param type its lexical type
   * @param generic whether it is for words that the lexicon lacks
   * @param words its spelling, one string for each token
   * @param steps its description
   */
  public record Entry(String name, int type, boolean generic, List<String> words, int[] steps) {}

  /**
   * A rule, or another named structure.
   *
   * @param name its name
   * @param arity a rule's number of daughters; 0 for all else
   * @param lexical whether it is a lexical rule
   * @param affix a lexical rule's change of spelling
   * @param frozen its structure
   */
  public record Instance(
      String name, int arity, boolean lexical, @Nullable Affix affix, int[] frozen) {}
}

package org.cuteforce.grammar.internal.mapping;

import static org.cuteforce.grammar.internal.unify.Hierarchy.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cuteforce.grammar.internal.unify.Description;
import org.cuteforce.grammar.internal.unify.Hierarchy;
import org.cuteforce.grammar.internal.unify.Signature;
import org.cuteforce.grammar.internal.unify.Unifier;

/**
 * Runs a grammar's token mapping on one word at a time, and tells what kinds of token cover it. A
 * kind is a {@link Description} without the strings that come from the word's spelling. So words
 * that pass the same of the rules' tests share their kinds, and the rules seldom run. Not
 * thread-safe.
 */
public final class TokenMapper {
  /** Where DELPH-IN's tokenizers cut, for rules to join again: at spaces, hyphens and clitics. */
  private static final Pattern CUT =
      Pattern.compile(
          " |(?<=[\\p{L}\\d])(?=[-/][\\p{L}\\d]|'[sS]$)|(?<=[\\p{L}\\d][-/])(?=[\\p{L}\\d])");

  /** A longer word is judged by its two ends, since expressions may recurse for each character. */
  private static final int MAX_LENGTH = 80;

  private static final int MAX_PIECES = 8;
  private static final int MAX_REMEMBERED = 2000;

  private record Key(List<BitSet> tests, String tag, boolean initial) {}

  private final List<ChartRule> rules;
  private final Unifier unifier;
  private final int token;
  private final int emptyList;
  private final int[] form;
  private final int[] tags;
  private final int[] probabilities;
  private final int[][] offsets;

  /** The features that tell of a word's neighbours, which are not there. */
  private final int[] contextual;

  /** All that the rules ask about a form. */
  private final List<Matcher> tests = new ArrayList<>();

  /** The tags that rules give, and so no tagger does. */
  private final Set<String> ownTags = new HashSet<>();

  private final Map<Key, List<int[]>> known = new HashMap<>();

  private final Map<String, BitSet> tested = new HashMap<>();

  /** Creates the scratch memory, for which it takes a unifier over. */
  public TokenMapper(List<ChartRule> rules, Map<String, List<String>> settings, Unifier unifier) {
    this.rules = rules;
    this.unifier = unifier;
    Signature signature = unifier.signature();
    Function<String, int[]> paths =
        name -> signature.path(settings.getOrDefault("token-" + name + "-path", List.of()));
    form = paths.apply("form");
    tags = paths.apply("postags");
    probabilities = paths.apply("posprobs");
    offsets = new int[][] {paths.apply("from"), paths.apply("to")};
    contextual = signature.path(List.of("+ID", "+LD", "+RD"));
    String type = String.join("", settings.getOrDefault("token-type", List.of("token")));
    token = Math.max(Hierarchy.TOP, signature.types().find(type.toLowerCase(Locale.ROOT)));
    String empty = String.join("", settings.getOrDefault("null-type", List.of()));
    emptyList = signature.types().find(empty.toLowerCase(Locale.ROOT));
    Map<String, Pattern> patterns = new LinkedHashMap<>();
    rules.forEach(rule -> collectTests(rule, patterns));
    patterns.values().forEach(pattern -> tests.add(pattern.matcher("")));
  }

  private void collectTests(ChartRule rule, Map<String, Pattern> patterns) {
    int root = unifier.thaw(rule.frozen);
    for (ChartRule.Argument argument : rule.matched) {
      String literal = unifier.text(unifier.value(unifier.value(root, argument.path()), form));
      if (literal != null) {
        patterns.put(Pattern.quote(literal), Pattern.compile(literal, Pattern.LITERAL));
      }
      for (ChartRule.Slot slot : argument.slots()) {
        if (slot.pattern() != null) {
          patterns.put(slot.text(), slot.pattern());
        }
      }
    }
    for (ChartRule.Argument output : rule.outputs) {
      String tag = unifier.text(first(unifier.value(unifier.value(root, output.path()), tags)));
      if (tag != null) {
        ownTags.add(tag);
      }
    }
    unifier.rollBack();
  }

  /**
   * Returns the kinds of token that cover a word.
   *
   * @param wanted the part of speech that a tagger is taken to give it; empty for none
   * @param initial whether no word precedes it
   */
  public List<int[]> kinds(String word, String wanted, boolean initial) {
    String tag = ownTags.contains(wanted) ? "" : wanted;
    String whole =
        word.length() <= MAX_LENGTH
            ? word
            : word.substring(0, MAX_LENGTH / 2) + word.substring(word.length() - MAX_LENGTH / 2);
    boolean plain = whole.chars().allMatch(Character::isLetterOrDigit);
    List<String> pieces = plain ? List.of() : List.of(CUT.split(whole, -1));
    List<int[]> joined =
        pieces.size() > 1 && pieces.size() <= MAX_PIECES ? kinds(pieces, tag, initial) : List.of();
    return joined.isEmpty() ? kinds(List.of(whole), tag, initial) : joined;
  }

  private List<int[]> kinds(List<String> pieces, String tag, boolean initial) {
    List<BitSet> passed = new ArrayList<>();
    if (tested.size() > MAX_REMEMBERED) {
      tested.clear();
    }
    pieces.forEach(piece -> passed.add(tested.computeIfAbsent(piece, this::test)));
    if (pieces.size() > 1) {
      passed.add(tested.computeIfAbsent(String.join("", pieces), this::test));
    }
    if (known.size() > MAX_REMEMBERED) {
      known.clear();
    }
    return known.computeIfAbsent(new Key(passed, tag, initial), key -> map(pieces, tag, initial));
  }

  private BitSet test(String text) {
    BitSet passed = new BitSet(tests.size());
    for (int i = 0; i < tests.size(); i++) {
      passed.set(i, tests.get(i).reset(text).matches());
    }
    return passed;
  }

  private List<int[]> map(List<String> pieces, String tag, boolean initial) {
    unifier.clear();
    unifier.forgetStrings();
    Lattice lattice = new Lattice(unifier);
    if (!initial) {
      lattice.add(token("word", ""));
    }
    int start = lattice.end();
    pieces.forEach(piece -> lattice.add(token(piece, tag)));
    rules.forEach(lattice::apply);
    List<int[]> kinds = new ArrayList<>();
    for (Lattice.Token result : lattice.tokens) {
      if (result.from == start && result.to == lattice.end()) {
        IntStream.Builder steps = IntStream.builder();
        int root = unifier.thaw(result.frozen);
        int firstTag = tags.length == 0 ? NONE : first(unifier.value(root, tags));
        describe(root, firstTag, steps);
        unifier.rollBack();
        kinds.add(steps.build().toArray());
      }
    }
    return kinds;
  }

  private int first(int list) {
    return unifier.value(list, unifier.signature().feature("FIRST"));
  }

  /** Returns a token as a tokenizer and a tagger deliver it. */
  private int[] token(String text, String tag) {
    int root = unifier.node(token);
    set(unifier.enter(root, form), text);
    for (int[] offset : offsets) {
      set(unifier.enter(root, offset), "0");
    }
    if (!tag.isEmpty()) {
      setOnly(unifier.enter(root, tags), tag);
      setOnly(unifier.enter(root, probabilities), "1.0");
    }
    return unifier.freeze(root);
  }

  private void set(int node, String text) {
    if (node != NONE) {
      unifier.restrict(node, unifier.string(text));
    }
  }

  private void setOnly(int list, String text) {
    set(unifier.enter(list, unifier.signature().path(List.of("FIRST"))), text);
    int rest = unifier.value(list, unifier.signature().feature("REST"));
    if (rest != NONE && emptyList != NONE) {
      unifier.restrict(rest, emptyList);
    }
  }

  /** Of the strings, only the tag stays, if the grammar has it: others belong to this unifier. */
  private void describe(int node, int tag, IntStream.Builder steps) {
    int type = unifier.type(node);
    boolean isTag = tag != NONE && unifier.same(node, tag) && type < unifier.signature().size();
    if (isTag || !unifier.signature().isString(type)) {
      steps.add(Description.type(type));
    }
    for (int feature : unifier.unfoldedFeatures(node)) {
      if (Arrays.stream(contextual).noneMatch(other -> other == feature)) {
        steps.add(Description.enter(feature));
        describe(unifier.value(node, feature), tag, steps);
        steps.add(Description.LEAVE);
      }
    }
  }
}

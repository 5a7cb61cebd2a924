package org.cuteforce.grammar.internal.sign;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cuteforce.grammar.internal.compile.Image;
import org.cuteforce.grammar.internal.mapping.ChartRule;
import org.cuteforce.grammar.internal.semantics.MrsExtractor;
import org.cuteforce.grammar.internal.semantics.Vpm;
import org.cuteforce.grammar.internal.tdl.Source;
import org.cuteforce.grammar.internal.unify.Signature;
import org.cuteforce.grammar.internal.unify.Unifier;
import org.cuteforce.io.GrammarException;
import org.jspecify.annotations.Nullable;

/** An image with the indexes that all workers share. Immutable. */
public final class Tables {
  final Image image;
  final Signature signature;
  final Lexicon lexicon;
  final MrsExtractor extractor;

  final List<ChartRule> tokenMapping;
  final List<ChartRule> filters;
  final Idioms idioms;
  final int slotCount;

  /** What a sign meets if it has no part of an idiom. Without it, every sign may have one. */
  final @Nullable Rule nonIdiomRoot;

  /** The rules and root conditions, by their numbers. */
  final List<Rule> numbered = new ArrayList<>();

  private final Map<String, Rule> rules = new HashMap<>();

  /** Builds the indexes. */
  public Tables(Image image) {
    this.image = image;
    signature = image.signature();
    lexicon = new Lexicon(image);
    extractor = new MrsExtractor(image.settings(), vpm(image.vpm()), signature);
    List<String> spanningOnly = names("spanning-only-rules");
    int slots = 0;
    for (Image.Instance instance : image.instances()) {
      String name = instance.name();
      rules.put(name, new Rule(rules.size(), slots, instance, spanningOnly.contains(name)));
      numbered.add(rules.get(name));
      slots += Math.max(1, instance.arity());
    }
    slotCount = slots;
    Unifier unifier = newUnifier(Long.MAX_VALUE);
    tokenMapping = chartRules(Image.TOKEN_MAPPING, unifier);
    filters =
        chartRules(Image.LEXICAL_FILTERING, unifier).stream().filter(ChartRule::isFilter).toList();
    idioms = new Idioms(image.rewriting().getOrDefault(Image.IDIOM, List.of()), unifier);
    nonIdiomRoot = rules.get(String.join("", names("non-idiom-root")));
  }

  private static @Nullable Vpm vpm(String text) {
    try {
      return text.isEmpty() ? null : Vpm.parse(new Source(Path.of("the image"), text));
    } catch (GrammarException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<ChartRule> chartRules(String status, Unifier unifier) {
    return image.rewriting().getOrDefault(status, List.of()).stream()
        .map(rule -> new ChartRule(rule.name(), rule.frozen(), image.settings(), unifier))
        .toList();
  }

  /** Returns the names of the grammar's own root conditions for parsing, the strictest first. */
  public List<String> parsingRoots() {
    return names("parsing-roots");
  }

  /**
   * Checks that the grammar has some root conditions.
   *
   * @throws IllegalArgumentException if it lacks one
   */
  public void checkRoots(List<String> names) {
    if (roots(names).isEmpty()) {
      throw new IllegalArgumentException("at least one root condition is needed");
    }
  }

  List<Rule> roots(List<String> names) {
    List<Rule> roots = new ArrayList<>();
    for (String name : names) {
      Rule root = rules.get(name.toLowerCase(Locale.ROOT));
      if (root == null || root.arity() != 0) {
        throw new IllegalArgumentException("the grammar has no root condition " + name);
      }
      roots.add(root);
    }
    return roots;
  }

  /** Returns the words of a setting, in lower case. */
  List<String> names(String key) {
    return image.settings().getOrDefault(key, List.of()).stream()
        .map(name -> name.toLowerCase(Locale.ROOT))
        .toList();
  }

  /** Returns the path that a setting names; an empty one if it is not made. */
  int[] path(String key) {
    return signature.path(names(key));
  }

  /** Returns the features with some names. */
  int[] features(String... names) {
    return signature.path(List.of(names));
  }

  /** Returns a rule or a root condition. */
  @Nullable Rule rule(String name) {
    return rules.get(name);
  }

  Unifier newUnifier(long bytes) {
    int[][] constraints = image.constraints();
    return new Unifier(signature, type -> constraints[type], bytes);
  }
}

package org.cuteforce.grammar.internal.sign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cuteforce.grammar.internal.compile.Image;
import org.cuteforce.grammar.internal.compile.Names;
import org.cuteforce.grammar.internal.semantics.MrsExtractor;
import org.cuteforce.grammar.internal.semantics.Vpm;
import org.cuteforce.grammar.internal.unify.Signature;
import org.cuteforce.grammar.internal.unify.Unifier;
import org.jspecify.annotations.Nullable;

/** An image with the indexes that all workers share. Immutable. */
public final class Tables {
  final Image image;
  final Signature signature;
  final Lexicon lexicon;
  final MrsExtractor extractor;

  /** The root conditions for parsing, the strictest first. */
  final List<Rule> roots = new ArrayList<>();

  private final Map<String, Rule> rules = new HashMap<>();

  /** Builds the indexes. */
  public Tables(Image image) {
    this.image = image;
    signature = image.signature();
    lexicon = new Lexicon(image);
    Vpm vpm = image.vpm().isEmpty() ? null : Vpm.parse("the image", image.vpm());
    extractor = new MrsExtractor(image.settings(), vpm, new Names(signature));
    List<String> spanningOnly = names("spanning-only-rules");
    for (Image.Instance instance : image.instances()) {
      String name = instance.name();
      rules.put(name, new Rule(rules.size(), instance, spanningOnly.contains(name)));
    }
    names("parsing-roots").forEach(name -> roots.add(rules.get(name)));
  }

  /** Returns the words of a setting, in lower case. */
  List<String> names(String key) {
    return image.settings().getOrDefault(key, List.of()).stream()
        .map(name -> name.toLowerCase(Locale.ROOT))
        .toList();
  }

  /** Returns the path that a setting names; an empty one if it is not made. */
  int[] path(String key) {
    return Names.path(signature, names(key));
  }

  /** Returns the features with some names. */
  int[] features(String... names) {
    return Names.path(signature, List.of(names));
  }

  /** Returns a rule or a root condition. */
  @Nullable Rule rule(String name) {
    return rules.get(name);
  }

  Unifier newUnifier() {
    int[][] constraints = image.constraints();
    return new Unifier(signature, type -> constraints[type]);
  }
}

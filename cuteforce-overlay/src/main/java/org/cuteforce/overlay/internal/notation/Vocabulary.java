package org.cuteforce.overlay.internal.notation;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cuteforce.overlay.internal.atn.Place;
import org.cuteforce.overlay.internal.atn.Relation;
import org.cuteforce.overlay.internal.input.Fact;

/** The names that are built into the notation. */
final class Vocabulary {
  static final Map<String, Fact> FACTS = byName(Fact.values());
  static final Map<String, Place> PLACES = byName(Place.values());
  static final Map<String, Relation> RELATIONS = byName(Relation.values());

  /** The tags of the English Web Treebank, without those of punctuation. */
  static final Set<String> TAGS =
      Set.of(
          ("$ ADD AFX CC CD DT EX FW GW IN JJ JJR JJS LS MD NN NNP NNPS NNS PDT POS PRP PRP$ RB"
                  + " RBR RBS RP SYM TO UH VB VBD VBG VBN VBP VBZ WDT WP WP$ WRB XX")
              .split(" "));

  /** The types of chunk in CoNLL-2000. A chunker that a user has trained may have others. */
  static final Set<String> CHUNKS =
      Set.of("ADJP ADVP CONJP INTJ LST NP PP PRT SBAR UCP VP".split(" "));

  private Vocabulary() {}

  static boolean isReserved(String name) {
    return FACTS.containsKey(name)
        || RELATIONS.containsKey(name)
        || Expression.KEYWORDS.contains(name)
        || name.equals("word")
        || name.equals("wrap");
  }

  /** Returns the error for an unknown name, with a known one that differs only a little. */
  static Mistake unknown(Symbol name, String kind, Collection<String> known) {
    String hint =
        known.stream()
            .filter(other -> isNear(name.text(), other))
            .sorted()
            .findFirst()
            .map(other -> "; did you mean '" + other + "'?")
            .orElse("");
    return name.mistake("there is no " + kind + " '" + name.spelling() + "'" + hint);
  }

  /** Returns whether two names differ in case, or in one stretch of up to two letters. */
  private static boolean isNear(String typed, String known) {
    int shorter = Math.min(typed.length(), known.length());
    int same = 0;
    while (same < shorter && typed.charAt(same) == known.charAt(same)) {
      same++;
    }
    for (int i = 1; same < shorter; i++, same++) {
      if (typed.charAt(typed.length() - i) != known.charAt(known.length() - i)) {
        break;
      }
    }
    int differing = Math.max(typed.length(), known.length()) - same;
    return typed.equalsIgnoreCase(known) || (differing <= 2 && differing < same);
  }

  private static <T extends Enum<T>> Map<String, T> byName(T[] values) {
    return Arrays.stream(values)
        .collect(
            Collectors.toUnmodifiableMap(
                value -> value.name().toLowerCase(Locale.ROOT).replace('_', '-'), value -> value));
  }
}

package org.cuteforce.find.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cuteforce.lemma.internal.Lemmatizer;

/** Says what a word may be a form of, before any tagger has seen it. Stateless. */
final class Inflections {
  private static final List<String> TAGS =
      List.of("VBD", "VBG", "VBZ", "NNS", "JJR", "JJS", "RBR", "RBS");

  /** The words that the grammar spells in its own way. */
  private static final Map<String, String> RESPELLED =
      Map.of("ok", "okay", "all", "allright", "alright", "allright", "im", "i");

  /** A verb may be written in one word with its particle, as in <i>lookout</i>. */
  private static final List<String> PARTICLES =
      List.of("away", "back", "down", "in", "off", "on", "out", "over", "up");

  private static final int LONGEST_PREFIX = "counter".length();

  private Inflections() {}

  /** Returns a word in small letters, its possible lemmas, and the verb of a noun of action. */
  static Set<String> lemmas(String word) {
    Lemmatizer table = Lemmatizer.embedded();
    Set<String> lemmas = new HashSet<>(List.of(word));
    for (String tag : TAGS) {
      lemmas.add(table.lemma(word, tag));
    }
    lemmas.add(table.verbOf(word));
    lemmas.add(table.verbOf(table.lemma(word, "NNS")));
    lemmas.add(RESPELLED.getOrDefault(word, ""));
    for (String particle : PARTICLES) {
      lemmas.add(
          word.endsWith(particle) ? word.substring(0, word.length() - particle.length()) : "");
    }
    lemmas.remove("");
    return lemmas;
  }

  /**
   * Returns whether a word may have a stem, as <i>rebuilt</i> has <i>build</i>, in any spelling.
   */
  static boolean hasStem(String word, String stem) {
    String start = stem.substring(0, Math.max(1, stem.length() - 1));
    if (respelled(word).contains(respelled(start))) {
      return true;
    }
    return IntStream.range(0, Math.min(word.length(), LONGEST_PREFIX + 1))
        .anyMatch(prefix -> lemmas(word.substring(prefix)).contains(stem));
  }

  private static String respelled(String word) {
    return word.replace('z', 's').replace("our", "or");
  }
}

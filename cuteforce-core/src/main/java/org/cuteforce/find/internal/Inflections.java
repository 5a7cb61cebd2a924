package org.cuteforce.find.internal;

import java.util.Set;
import java.util.List;
import org.cuteforce.lemma.internal.Lemmatizer;
import java.util.HashSet;
/** Says what a word may be a form of, before any tagger has seen it. Stateless. */
final class Inflections {
  private static final List<String> TAGS = List.of("VBD", "VBG", "VBZ", "NNS", "JJR", "JJS");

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
    lemmas.remove("");
    return lemmas;
  }
}

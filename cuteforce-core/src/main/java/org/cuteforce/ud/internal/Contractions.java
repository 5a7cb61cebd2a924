package org.cuteforce.ud.internal;

import java.util.List;
import java.util.Set;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.ud.UdWord;

/** Tells which verb a clipped <i>'s</i> or <i>'d</i> is, which only its clause can show. */
final class Contractions {
  private static final Set<String> CLIPPED = Set.of("'s", "'d");

  /** These participles are hardly ever passive. */
  private static final Set<String> PERFECT = Set.of("been", "got", "gotten", "had");

  private static final Set<String> ASKING = Set.of("how", "what", "when", "where", "who", "why");

  private Contractions() {}

  /** Returns the words of a tree, with the lemmas of the clipped verbs. */
  static List<UdWord> resolve(Clues clues, List<UdWord> words) {
    UdWord[] resolved = words.toArray(new UdWord[0]);
    for (int i = 0; i < resolved.length; i++) {
      UdWord word = resolved[i];
      if (word.upos().equals("AUX") && word.head() > i && CLIPPED.contains(clues.lower[i])) {
        resolved[i] =
            new UdWord(
                word.form(),
                lemma(clues, words, i),
                word.upos(),
                word.xpos(),
                word.features(),
                word.head(),
                word.relation());
      }
    }
    return List.of(resolved);
  }

  private static String lemma(Clues clues, List<UdWord> words, int token) {
    UdWord word = words.get(token);
    boolean isD = clues.lower[token].equals("'d");
    int verb = word.head();
    // The verb that it governs may be another auxiliary: "she's been sleeping".
    for (int i = verb - 1; i > token; i--) {
      verb = words.get(i).head() == word.head() && words.get(i).upos().equals("AUX") ? i : verb;
    }
    String tag = words.get(verb).xpos();
    if (tag.equals("VBN") || tag.equals("VBD")) {
      return isD || isPerfect(clues, words, token, verb) ? "have" : "be";
    } else if (tag.equals("VB") && isInverted(clues, words, token)) {
      return "do";
    }
    return !isD ? "be" : clues.lower[token + 1].equals("better") ? "have" : "would";
  }

  private static boolean isPerfect(Clues clues, List<UdWord> words, int token, int verb) {
    LexicalItem item = clues.guide.items[token];
    return PERFECT.contains(clues.lower[verb])
        || (item != null && item.entry().startsWith("has_"))
        || words.stream().anyMatch(word -> word.head() == verb && word.relation().equals("obj"));
  }

  /** Returns whether it stands between a question word and the subject. */
  private static boolean isInverted(Clues clues, List<UdWord> words, int token) {
    int verb = words.get(token).head();
    return token > 0
        && ASKING.contains(clues.lower[token - 1])
        && words.subList(token, verb).stream()
            .anyMatch(word -> word.head() == verb && word.relation().startsWith("nsubj"));
  }
}

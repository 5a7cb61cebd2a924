package org.cuteforce.ud.internal;

import java.util.List;
import java.util.Set;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.ud.UdWord;
import org.jspecify.annotations.Nullable;

/** Tells which verb a clipped form such as <i>'s</i> or <i>'d</i> is, by the words around it. */
final class Contractions {
  /** These participles are hardly ever passive. */
  private static final Set<String> PERFECT = Set.of("been", "got", "gotten", "had");

  private static final Set<String> ASKING = Set.of("how", "what", "when", "where", "who", "why");
  private static final Set<String> SUBJECTS =
      Set.of("i", "you", "he", "she", "it", "we", "they", "that", "the");

  private Contractions() {}

  /** Returns the tags of a clipped form, if its neighbours leave no doubt about them. */
  static @Nullable String pair(Clues clues, int token) {
    String next = next(clues, token);
    return switch (clues.lower[token]) {
      case "'s" -> next.equals("got") || next.equals("been") ? "AUX VBZ" : null;
      case "'d" -> asks(clues, token) ? "AUX VBD" : null;
      case "ca", "wo", "sha" -> next.equals("n't") ? "AUX MD" : null;
      default -> null;
    };
  }

  /** Returns the words of a tree, with the lemmas of the clipped verbs. */
  static List<UdWord> resolve(Clues clues, List<UdWord> words) {
    UdWord[] resolved = words.toArray(new UdWord[0]);
    for (int i = 0; i < resolved.length; i++) {
      UdWord word = resolved[i];
      boolean isD = clues.lower[i].equals("'d");
      if (word.upos().equals("AUX") && (isD || (clues.lower[i].equals("'s") && word.head() > i))) {
        resolved[i] =
            new UdWord(
                word.form(),
                isD ? ofD(clues, words, i) : ofS(clues, words, i),
                word.upos(),
                word.xpos(),
                word.features(),
                word.head(),
                word.relation());
      }
    }
    return List.of(resolved);
  }

  private static String ofD(Clues clues, List<UdWord> words, int token) {
    int verb = token + 1;
    while (verb < words.size() && !words.get(verb).xpos().startsWith("VB")) {
      verb++;
    }
    if (next(clues, token).equals("better")
        || (verb < words.size() && isParticiple(words.get(verb)))) {
      return "have";
    }
    return asks(clues, token) ? "do" : "would";
  }

  private static String ofS(Clues clues, List<UdWord> words, int token) {
    int head = words.get(token).head();
    // The verb that it governs may be another auxiliary: "she's just been sleeping".
    int verb = head;
    for (int i = head - 1; i > token; i--) {
      verb = words.get(i).head() == head && words.get(i).upos().equals("AUX") ? i : verb;
    }
    if (PERFECT.contains(next(clues, token))
        || (isParticiple(words.get(verb)) && isPerfect(clues, words, token, verb))) {
      return "have";
    }
    return asks(clues, token) && words.get(verb).xpos().equals("VB") ? "do" : "be";
  }

  private static boolean isParticiple(UdWord word) {
    return word.xpos().equals("VBN") || word.xpos().equals("VBD");
  }

  private static boolean isPerfect(Clues clues, List<UdWord> words, int token, int verb) {
    LexicalItem item = clues.guide.items[token];
    return PERFECT.contains(clues.lower[verb])
        || (item != null && item.entry().startsWith("has_"))
        || words.stream().anyMatch(word -> word.head() == verb && word.relation().equals("obj"));
  }

  /** Returns whether it stands between a question word and a subject. */
  private static boolean asks(Clues clues, int token) {
    return token > 0
        && ASKING.contains(clues.lower[token - 1])
        && SUBJECTS.contains(next(clues, token));
  }

  private static String next(Clues clues, int token) {
    return token + 1 < clues.size ? clues.lower[token + 1] : "";
  }
}

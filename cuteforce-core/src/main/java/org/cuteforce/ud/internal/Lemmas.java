package org.cuteforce.ud.internal;

import java.util.Set;
import org.cuteforce.head.internal.Classes;
import org.cuteforce.lemma.internal.ListedLemmas;

/** Finds a word's lemma where that takes its clause, as for <i>'s</i> and <i>'d</i>. */
final class Lemmas {
  /** These participles are hardly ever passive. */
  private static final Set<String> PERFECT = Set.of("been", "got", "gotten", "had");

  private static final Set<String> ASKING = Set.of("how", "what", "when", "where", "who", "why");
  private static final Set<String> SUBJECTS =
      Set.of("i", "you", "he", "she", "it", "we", "they", "that", "the");
  private static final Set<String> SINGULAR = Set.of("he", "she", "it");

  private Lemmas() {}

  static String of(Draft draft, int token, ListedLemmas listed) {
    String form = draft.forms[token];
    // Only an auxiliary stands before a clipped "not", whatever tag it got.
    if (token + 1 < draft.size()
        && draft.forms[token + 1].equalsIgnoreCase("n't")
        && !draft.xpos[token].matches("MD|VB.?")) {
      return listed.lemma(form, "AUX MD");
    }
    if (draft.upos[token].equals("AUX") && !draft.relations[token].equals("cop")) {
      if (form.equalsIgnoreCase("'d")) {
        return ofD(draft, token);
      } else if (form.equalsIgnoreCase("'s") && draft.heads[token] > token) {
        return ofS(draft, token);
      }
    }
    return listed.lemma(
        form,
        isPast(draft, token) ? "VERB VBD" : Classes.pair(draft.upos[token], draft.xpos[token]));
  }

  /**
   * A tagger takes <i>ground</i> and <i>wound</i> for present verbs, even where the tree shows a
   * past: after a singular subject, or in a list of past verbs.
   */
  private static boolean isPast(Draft draft, int token) {
    String tag = draft.xpos[token];
    if (!draft.upos[token].equals("VERB")
        || (!tag.equals("VB") && !tag.equals("VBP"))
        || draft.child(token, "aux") >= 0
        || draft.child(token, "mark") >= 0) {
      return false;
    }
    int subject = draft.child(token, "nsubj");
    if (subject < 0) {
      return draft.relations[token].equals("conj") && draft.xpos[draft.heads[token]].equals("VBD");
    }
    return tag.equals("VBP")
        && draft.child(subject, "conj") < 0
        && (draft.xpos[subject].equals("NN")
            || draft.xpos[subject].equals("NNP")
            || SINGULAR.contains(draft.lower(subject)));
  }

  private static String ofD(Draft draft, int token) {
    int verb = token + 1;
    while (verb < draft.size() && !draft.xpos[verb].startsWith("VB")) {
      verb++;
    }
    if (draft.lower(token + 1).equals("better")
        || (verb < draft.size() && isParticiple(draft, verb))) {
      return "have";
    }
    return asks(draft, token) ? "do" : "would";
  }

  private static String ofS(Draft draft, int token) {
    int head = draft.heads[token];
    // The verb that it governs may be another auxiliary: "she's just been sleeping".
    int verb = head;
    for (int i = head - 1; i > token; i--) {
      verb = draft.heads[i] == head && draft.upos[i].equals("AUX") ? i : verb;
    }
    boolean isActive =
        PERFECT.contains(draft.lower(verb))
            || draft.relations[token].equals("aux")
            || draft.child(verb, "obj") >= 0;
    if (PERFECT.contains(draft.lower(token + 1)) || (isParticiple(draft, verb) && isActive)) {
      return "have";
    }
    return asks(draft, token) && draft.xpos[verb].equals("VB") ? "do" : "be";
  }

  private static boolean isParticiple(Draft draft, int token) {
    return draft.xpos[token].equals("VBN") || draft.xpos[token].equals("VBD");
  }

  /** Returns whether it stands between a question word and a subject. */
  private static boolean asks(Draft draft, int token) {
    return ASKING.contains(draft.lower(token - 1)) && SUBJECTS.contains(draft.lower(token + 1));
  }
}

package org.cuteforce.entity.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cuteforce.model.internal.Hashing;

/**
 * Where a mention stands in its sentence's tree. Immutable.
 *
 * @param word the word that ties it to the rest
 * @param role its relation, or {@code predicate} after a copula; a conjunct has that of the first
 * @param governor the word that it depends on, for a possessor that of what it possesses
 * @param subject the subject of its clause, which may be shared with one above or be the noun that
 *     a relative clause is about; for a subject, that of the next clause up
 * @param above the nearest words above it, upwards
 * @param clause the relation of its governor
 * @param verb the lemma of its governor
 * @param frame stands for the part of speech of its governor, and the sorts of clause that depend
 *     on that
 * @param preposition its preposition, or nothing
 * @param before the word before it
 * @param after the word after it
 * @param animacy how often people rather than things go with its verb, or with what it possesses
 * @param speaks whether it is said to say something
 * @param tags stands for the tags of the words before and after it
 */
record Position(
    int word,
    String role,
    int governor,
    int subject,
    List<Integer> above,
    String clause,
    String verb,
    int frame,
    String preposition,
    String before,
    String after,
    int animacy,
    boolean speaks,
    int tags) {
  static final String POSSESSOR = "nmod:poss";
  static final String PREDICATE = "predicate";

  private static final int MAX_ABOVE = 6;

  /** In a long list, the members after these say no more of their governor. */
  private static final int MAX_DEPENDENTS = 16;

  private static final List<String> CLAUSES =
      List.of("ccomp", "xcomp", "csubj", "advcl", "obj", "cop");
  private static final Set<String> SAYING =
      Words.set(
          """
          say tell ask answer reply add write state explain note declare announce insist argue claim
          comment remark observe continue cry exclaim shout whisper murmur mutter call think recall
          admit warn conclude respond repeat return demand inquire suggest tweet accord
          """);

  /** Takes the word that ties a mention to the rest, and the mention's ends. */
  static Position of(Words words, Lexicon lexicon, int word, int first, int end) {
    int member = words.relation(word).equals("conj") ? words.head(word) : word;
    String role = words.child(word, "cop") == Words.NONE ? words.relation(member) : PREDICATE;
    int governor = role.equals(PREDICATE) ? word : words.head(member);
    if (role.equals(POSSESSOR) && words.child(governor, "cop") == Words.NONE) {
      governor = words.head(governor);
    }
    List<Integer> above = new ArrayList<>();
    for (int up = words.head(word);
        up != Words.NONE && above.size() < MAX_ABOVE;
        up = words.head(up)) {
      above.add(up);
    }
    int marker = words.child(word, "case");
    String preposition = marker < word ? words.form(marker) : "";
    String verb = words.lemma(governor);
    return new Position(
        word,
        role,
        governor,
        subject(words, member, above),
        List.copyOf(above),
        words.relation(governor),
        verb,
        frame(words, governor),
        preposition,
        words.form(first - 1),
        words.form(end),
        animacy(words, member, role, lexicon),
        (role.equals("nsubj") && SAYING.contains(verb)) || preposition.equals("according"),
        Hashing.pair(words.tag(first - 1).hashCode(), words.tag(end).hashCode()));
  }

  private static int subject(Words words, int word, List<Integer> above) {
    for (int up : above) {
      int subject = words.child(up, "nsubj");
      boolean isRelative =
          words.relation(up).startsWith("acl")
              && (subject == Words.NONE || words.tag(subject).startsWith("W"));
      if (isRelative) {
        return words.head(up);
      } else if (subject != Words.NONE && subject != word && !above.contains(subject)) {
        return subject;
      }
    }
    return Words.NONE;
  }

  private static int animacy(Words words, int word, String role, Lexicon lexicon) {
    String place =
        switch (role) {
          case "nsubj" -> Lexicon.SUBJECT_OF;
          case "obj", "nsubj:pass" -> Lexicon.OBJECT_OF;
          case POSSESSOR -> Lexicon.OWNER_OF;
          default -> "";
        };
    return place.isEmpty() ? 0 : lexicon.noun(place.concat(words.form(words.head(word)))).field();
  }

  private static int frame(Words words, int governor) {
    int sorts = 0;
    int child = words.firstChild(governor);
    for (int i = 0;
        child != Words.NONE && i < MAX_DEPENDENTS;
        i++, child = words.nextSibling(child)) {
      sorts |= 1 << (1 + CLAUSES.indexOf(words.relation(child)));
    }
    return Hashing.pair(words.upos(governor).hashCode(), sorts | 1);
  }

  boolean isSubject() {
    return role.startsWith("nsubj");
  }
}

package org.cuteforce.entity.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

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
 * @param frame the part of speech of its governor, and the sorts of clause that depend on that
 * @param preposition its preposition, or nothing
 * @param before the word before it
 * @param after the word after it
 * @param context the word that it goes with, marked with how: its verb, or what it possesses
 * @param tags the tags of those two
 */
record Position(
    int word,
    String role,
    int governor,
    int subject,
    List<Integer> above,
    String clause,
    String verb,
    String frame,
    String preposition,
    String before,
    String after,
    String context,
    String tags) {
  static final String POSSESSOR = "nmod:poss";
  static final String PREDICATE = "predicate";

  private static final int MAX_ABOVE = 6;

  /** In a long list, the members after these say no more of their governor. */
  private static final int MAX_DEPENDENTS = 16;

  private static final Set<String> CLAUSES = Words.set("ccomp xcomp csubj advcl obj cop");
  private static final Set<String> SAYING =
      Words.set(
          """
          say tell ask answer reply add write state explain note declare announce insist argue claim
          comment remark observe continue cry exclaim shout whisper murmur mutter call think recall
          admit warn conclude respond repeat return demand inquire suggest tweet accord
          """);

  /** Takes the word that ties a mention to the rest, and the mention's ends. */
  static Position of(Words words, int word, int first, int end) {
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
    return new Position(
        word,
        role,
        governor,
        subject(words, member, above),
        List.copyOf(above),
        words.relation(governor),
        words.lemma(governor),
        frame(words, governor),
        marker < word ? words.form(marker) : "",
        words.form(first - 1),
        words.form(end),
        context(words, member, role),
        words.tag(first - 1) + " " + words.tag(end));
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

  private static String context(Words words, int word, String role) {
    String head = words.form(words.head(word));
    return switch (role) {
      case "nsubj" -> Lexicon.SUBJECT_OF + head;
      case "obj", "nsubj:pass" -> Lexicon.OBJECT_OF + head;
      case POSSESSOR -> Lexicon.OWNER_OF + head;
      default -> "";
    };
  }

  private static String frame(Words words, int governor) {
    StringBuilder frame = new StringBuilder(words.upos(governor));
    int child = words.firstChild(governor);
    for (int i = 0;
        child != Words.NONE && i < MAX_DEPENDENTS;
        i++, child = words.nextSibling(child)) {
      if (CLAUSES.contains(words.relation(child)) && frame.indexOf(words.relation(child)) < 0) {
        frame.append(words.relation(child));
      }
    }
    return frame.toString();
  }

  boolean isSubject() {
    return role.startsWith("nsubj");
  }

  /** Returns whether the mention is said to say something. */
  boolean speaks() {
    return (role.equals("nsubj") && SAYING.contains(verb)) || preposition.equals("according");
  }
}

package org.cuteforce.facts.internal;

import static org.cuteforce.facts.internal.Graph.NONE;

import java.util.BitSet;
import java.util.Set;

/**
 * Finds in the tokens what marks a verb as not plainly stated. The semantics has no trace of
 * <i>will</i> and <i>to</i>, and a wrong parse loses a <i>not</i> or an <i>if</i>. All answers are
 * places of tokens, or {@link Graph#NONE}. Immutable.
 */
final class Markers {
  private static final Set<String> AUXILIARIES =
      Set.of(
          "be am is are was were been being 's 're 'm have has had having 've 'd do does did get"
              .split(" ", -1));

  /** With the spellings of those who type no apostrophe. */
  private static final Set<String> NEGATIONS =
      Set.of(
          "not n't nt never cannot cant wont dont doesnt didnt isnt arent wasnt werent hasnt havent couldnt wouldnt shouldnt"
              .split(" ", -1));

  private static final Set<String> MODALS =
      Set.of("cannot", "cant", "wont", "couldnt", "wouldnt", "shouldnt");
  private static final Set<String> FUTURES =
      Set.of("will", "shall", "'ll", "ll", "wo", "sha", "wont");
  private static final Set<String> CONDITIONS = Set.of("if", "unless", "whether");
  private static final Set<String> FOCUS = Set.of("only", "just", "merely", "simply");

  private static final Set<String> WH_WORDS = Set.of("what", "who", "which", "where", "why", "how");

  private final Words words;
  private final BitSet auxiliaries = new BitSet();
  private final BitSet whClauses = new BitSet();

  /** For each token, the marker among the auxiliaries and adverbs just before it. */
  private final int[] negations;

  private final int[] modals;
  private final int[] infinitives;

  /** For the first main verb after an <i>if</i> or the like, that word. */
  private final int[] conditions;

  /** For each token, the last <i>will</i> or <i>shall</i> before it. */
  private final int[] futures;

  /** Where the first clause begins that has the word order of a question. */
  private final int question;

  Markers(Words words) {
    this.words = words;
    int size = words.size();
    negations = Graph.none(size + 1);
    modals = Graph.none(size + 1);
    infinitives = Graph.none(size + 1);
    conditions = Graph.none(size + 1);
    futures = Graph.none(size + 1);
    for (int place = 0; place < size; place++) {
      String form = words.form(place);
      String tag = words.tag(place);
      boolean isModal = tag.equals("MD") || MODALS.contains(form);
      boolean isNegation = NEGATIONS.contains(form) && !isFocusing(place);
      futures[place + 1] = isModal && FUTURES.contains(form) ? place : futures[place];
      auxiliaries.set(place, AUXILIARIES.contains(form));
      if (isModal || isNegation || tag.equals("RB") || auxiliaries.get(place)) {
        negations[place + 1] = isNegation ? place : negations[place];
        modals[place + 1] = isModal ? place : modals[place];
        infinitives[place + 1] = infinitives[place];
      } else if (tag.equals("TO")) {
        infinitives[place + 1] = place;
      }
    }
    markClauses();
    question = findQuestion();
    markWhClauses();
  }

  private int findQuestion() {
    for (int place = 0; place < words.size(); place++) {
      String before = words.tag(place - 1);
      String after = words.tag(place + 1);
      boolean isInverted =
          isFinite(place) && !after.startsWith("VB") && !words.form(place + 1).equals("not");
      boolean isWh =
          words.tag(place).startsWith("W")
              && (place == 0 || isFinite(place + 1) || isFinite(place + 2))
              && !words.form(place).equals("which");
      if ((place == 0
              || before.length() == 1
              || before.equals("CC")
              || before.equals("-LRB-")
              || words.form(place - 1).equals("so"))
          && (isInverted || isWh)) {
        return place;
      } else if (isInverted && after.equals("PRP") && words.tag(place + 2).startsWith("VB")) {
        return place;
      }
    }
    // Only the mark asks, and it stands after the last clause.
    int start = 0;
    for (int place = 1;
        place < words.size() - 1 && words.form(words.size() - 1).startsWith("?");
        place++) {
      start =
          words.tag(place).equals("PRP")
                  && (words.tag(place + 1).startsWith("VB") || isFinite(place + 1))
              ? place
              : start;
    }
    return start;
  }

  /** Returns whether a token stands before any question, as in <i>I lost it, can you help?</i> */
  boolean precedesQuestion(int place) {
    return place < question;
  }

  /** Returns the auxiliary that opens a condition such as <i>Had it rained, …</i>. */
  int invertedCondition() {
    String first = words.form(0);
    return (first.equals("had") || first.equals("were") || first.equals("should"))
            && words.form(words.size() - 1).equals(".")
        ? 0
        : NONE;
  }

  /** Returns whether the question takes its event for granted, as <i>Why did he leave?</i> does. */
  boolean asksCircumstance() {
    String auxiliary = words.form(question + 1);
    return words.tag(question).equals("WRB")
        && !words.tag(question + 1).equals("MD")
        && (auxiliary.equals("did")
            || auxiliary.equals("was")
            || auxiliary.equals("were")
            || (words.form(question).equals("why") && isFinite(question + 1)));
  }

  /**
   * Returns whether a verb is the first of a clause such as <i>what I needed</i>, which is no
   * question of its own.
   */
  boolean isInWhClause(int place) {
    return place >= 0 && whClauses.get(place);
  }

  private void markWhClauses() {
    int opener = NONE;
    for (int place = 0; place < words.size(); place++) {
      String tag = words.tag(place);
      String form = words.form(place);
      if (WH_WORDS.contains(form)) {
        boolean asks =
            words.form(words.size() - 1).startsWith("?")
                && (place <= question || !isWord(place - 1) || words.tag(place - 1).equals("CC"));
        boolean isInverted = isFinite(place + 1) && words.tag(place + 2).equals("PRP");
        opener = asks || isInverted ? NONE : place;
      } else if (tag.startsWith("VB") && !(auxiliaries.get(place) && verbFollows(place))) {
        whClauses.set(place, opener != NONE);
        opener = NONE;
      } else if (tag.equals("TO")
          || tag.equals("MD")
          || CONDITIONS.contains(form)
          || !isWord(place)) {
        opener = NONE;
      }
    }
  }

  private boolean isWord(int place) {
    return words.tag(place).length() > 1 && Character.isLetter(words.tag(place).charAt(0));
  }

  /** Returns the last token before a verb and its auxiliaries and adverbs. */
  int before(int verb) {
    int place = verb - 1;
    while (words.tag(place).equals("RB")
        || isFinite(place)
        || NEGATIONS.contains(words.form(place))) {
      place--;
    }
    return place;
  }

  /** Carries a word that opens a clause past the subject, to the verb. */
  private void markClauses() {
    int condition = NONE;
    int negation = NONE;
    int modal = NONE;
    for (int place = 0; place < words.size(); place++) {
      String form = words.form(place);
      String tag = words.tag(place);
      if (CONDITIONS.contains(form)) {
        condition = place;
      } else if (isInvertedAfterNegation(place)) {
        negation = negationBefore(place);
        modal = tag.equals("MD") ? place : NONE;
      } else if (tag.startsWith("VB") && !(auxiliaries.get(place) && verbFollows(place))) {
        conditions[place] = condition;
        negations[place] = negation == NONE ? negations[place] : negation;
        modals[place] = modal == NONE ? modals[place] : modal;
        condition = NONE;
        negation = NONE;
        modal = NONE;
      } else if (tag.equals(",") || tag.equals(":") || tag.equals(".") || tag.equals("-RRB-")) {
        condition = NONE;
      }
    }
  }

  /** Returns whether an auxiliary stands before its subject, as in <i>at no time did she</i>. */
  private boolean isInvertedAfterNegation(int place) {
    String next = words.tag(place + 1);
    return isFinite(place)
        && (next.equals("PRP")
            || next.equals("DT")
            || next.equals("PRP$")
            || next.equals("EX")
            || next.startsWith("NN")
            || next.equals("JJ"))
        && negationBefore(place) != NONE;
  }

  /** Returns the negative word of a fronted phrase that ends before a token. */
  private int negationBefore(int place) {
    String last = words.form(place - 1);
    if (last.equals("nor")
        || last.equals("neither")
        || last.equals("nowhere")
        || (last.equals("never") && place == 1)) {
      return place - 1;
    } else if (place == 2 && words.form(0).equals("not") && last.equals("once")) {
      return 0;
    }
    return place >= 3 && place <= 4 && words.tag(0).equals("IN") && words.form(1).equals("no")
        ? 1
        : NONE;
  }

  private boolean verbFollows(int place) {
    return words.tag(words.tag(place + 1).equals("RB") ? place + 2 : place + 1).startsWith("VB");
  }

  private boolean isFinite(int place) {
    return words.tag(place).equals("MD") || (place >= 0 && auxiliaries.get(place));
  }

  /** Returns whether a <i>not</i> denies nothing, as in <i>not only</i>. */
  boolean isFocusing(int place) {
    return FOCUS.contains(words.form(place + 1))
        && (words.form(place).equals("not")
            || (words.form(place).equals("n't") && words.form(place + 1).equals("just")));
  }

  boolean isFuture(int place) {
    return FUTURES.contains(words.form(place));
  }

  int negation(int place) {
    return place < 0 ? NONE : negations[place];
  }

  int modal(int place) {
    return place < 0 ? NONE : modals[place];
  }

  int infinitive(int place) {
    return place < 0 ? NONE : infinitives[place];
  }

  int condition(int place) {
    return place < 0 ? NONE : conditions[place];
  }

  int future(int place) {
    return place < 0 ? NONE : futures[place];
  }
}

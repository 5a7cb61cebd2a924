package org.cuteforce.mrs.internal.compose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;

/**
 * The grammar's surface predicates, from its SEM-I, for words that the lexicon lacks. Immutable.
 *
 * @param names sorted, as are the irregular forms
 * @param frames that of each predicate
 */
@SuppressWarnings("ArrayRecordComponent")
public record Predicates(
    String[] names, short[] frames, String[] irregularForms, String[] irregularStems) {
  /** In a frame: it always names something that is counted. The bits below tell its arities. */
  public static final int COUNTABLE = 1 << 6;

  static final int NONE = -1;

  /** Each ending with what it replaces, the likelier first. A {@code *} is a doubled letter. */
  private static final String[][] ENDINGS = {
    {"ies", "y"},
    {"s", ""},
    {"es", ""},
    {"es", "is"},
    {"ves", "f"},
    {"men", "man"},
    {"'s", ""},
    {"ied", "y"},
    {"*ed", ""},
    {"ed", "e"},
    {"ed", ""},
    {"ying", "ie"},
    {"*ing", ""},
    {"ing", "e"},
    {"ing", ""},
    {"ier", "y"},
    {"*er", ""},
    {"er", "e"},
    {"er", ""},
    {"iest", "y"},
    {"*est", ""},
    {"est", "e"},
    {"est", ""},
    {"ily", "y"},
    {"ly", ""},
    {"ally", ""},
    {"ly", "le"},
    {"y", ""},
    {"ly", "e"}
  };

  /** What a predicate may have in the place of a hyphen or a space. */
  private static final List<String> JOINTS = List.of("", "+", "-");

  static Predicates read(ModelInput in) {
    return new Predicates(in.readStrings(), in.readShorts(), in.readStrings(), in.readStrings());
  }

  void write(ModelOutput out) {
    out.write(names);
    out.write(frames);
    out.write(irregularForms);
    out.write(irregularStems);
  }

  String name(int predicate) {
    return names[predicate];
  }

  boolean isCountable(int predicate) {
    return (frames[predicate] & COUNTABLE) != 0;
  }

  boolean has(String name) {
    return Arrays.binarySearch(names, name) >= 0;
  }

  /**
   * Returns the predicate that fits a word best, or {@link #NONE}.
   *
   * @param form in lower case
   * @param category {@code n}, {@code v} or {@code a}
   * @param sense the sense to prefer
   * @param arity its arguments beside {@code ARG0}
   */
  int find(String form, boolean inflected, char category, String sense, int arity) {
    for (String lemma : inflected ? lemmas(form) : List.of(form)) {
      int found = ofLemma("_" + lemma + "_" + category + "_", sense, arity, category == 'v');
      for (int i = 0;
          found == NONE && i < JOINTS.size() && (lemma.indexOf('-') > 0 || lemma.indexOf('+') > 0);
          i++) {
        found =
            ofLemma(
                "_" + lemma.replace('+', '-').replace("-", JOINTS.get(i)) + "_" + category + "_",
                sense,
                arity,
                category == 'v');
      }
      if (found != NONE) {
        return found;
      }
    }
    return NONE;
  }

  private int ofLemma(String start, String sense, int arity, boolean isVerb) {
    int best = NONE;
    int bestScore = 0;
    int first = Arrays.binarySearch(names, start);
    for (int i = first < 0 ? -first - 1 : first;
        i < names.length && names[i].startsWith(start);
        i++) {
      String own = names[i].substring(start.length());
      boolean plain = own.length() == 1 || own.equals("cause");
      boolean fits = (frames[i] & 1 << arity) != 0;
      // Any other sense of a verb names a particle or a preposition, which this use lacks.
      int score =
          isVerb && !plain && !own.equals(sense) && !fits
              ? 0
              : 1
                  + (own.equals(sense) ? 2 : 0)
                  + (plain ? 1 : 0)
                  + (fits && (plain || own.equals(sense)) ? 4 : 0);
      if (score > bestScore) {
        best = i;
        bestScore = score;
      }
    }
    return best;
  }

  private List<String> lemmas(String form) {
    List<String> lemmas = new ArrayList<>();
    int irregular = Arrays.binarySearch(irregularForms, form);
    if (irregular >= 0) {
      lemmas.add(irregularStems[irregular]);
    }
    for (String[] change : ENDINGS) {
      boolean doubled = change[0].startsWith("*");
      int length = form.length() - change[0].length();
      if (length > 1
          && form.endsWith(change[0].substring(doubled ? 1 : 0))
          && (!doubled || form.charAt(length) == form.charAt(length - 1))) {
        lemmas.add(form.substring(0, length) + change[1]);
      }
    }
    lemmas.add(form);
    return lemmas;
  }
}

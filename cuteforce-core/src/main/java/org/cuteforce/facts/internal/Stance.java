package org.cuteforce.facts.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cuteforce.facts.Holds;
import org.cuteforce.facts.Tense;
import org.jspecify.annotations.Nullable;

/**
 * How the text means something. Each word on the way down to an event changes it. Immutable.
 *
 * @param cue the words that decide whether it holds, the latest first
 * @param source the node of who says so, or {@link Graph#NONE} for the author
 * @param flags what is true of its own clause
 */
record Stance(Holds holds, @Nullable Cue cue, int source, Tense tense, int flags) {
  static final int NEGATED = 1;
  static final int ASKED = 2;
  static final int MODAL = 4;

  /** The clause is not the sentence's own, so that its being a question opens nothing. */
  static final int EMBEDDED = 8;

  /** The author's plain statement. */
  static final Stance PLAIN = new Stance(Holds.YES, null, Graph.NONE, Tense.NONE, 0);

  /** A list of words, with where each stands in the text. */
  record Cue(String words, int begin, int end, @Nullable Cue next) {
    /** In tokens, as in <i>whether or not</i>. */
    private static final int LONGEST = 3;

    /** Stands for a question, after all words. */
    static final Cue QUESTION = new Cue("?", Integer.MAX_VALUE - 1, Integer.MAX_VALUE, null);

    /** Stands for a command. */
    static final Cue COMMAND = new Cue("!", Integer.MAX_VALUE - 1, Integer.MAX_VALUE, null);

    /** Returns the words of a node; null for a mark, or a construction over a whole phrase. */
    static @Nullable Cue of(Graph graph, int node) {
      int begin = graph.begin(node);
      int end = graph.end(node);
      return graph.hasWords(node)
              && graph.words.at(end - 1) - graph.place(node) < LONGEST
              && graph.words.isWord(begin, end)
          ? new Cue(graph.written(node), begin, end, null)
          : null;
    }

    /** Returns a token, with the other half of a word such as <i>won't</i>. */
    static Cue of(Words words, int place) {
      int first = isClitic(words, place) ? place - 1 : place;
      int begin = words.begin(first);
      int end = words.end(isClitic(words, first + 1) ? first + 1 : first);
      return new Cue(words.small(begin, end), begin, end, null);
    }

    private static boolean isClitic(Words words, int place) {
      return words.touchesNext(place - 1)
          && words.tag(place).equals("RB")
          && words.form(place).startsWith("n");
    }
  }

  boolean is(int flag) {
    return (flags & flag) != 0;
  }

  boolean isOpen() {
    return holds == Holds.OPEN;
  }

  /** Returns whether a word has had its effect already. */
  boolean heeds(@Nullable Cue word) {
    for (Cue known = cue; known != null && word != null; known = known.next) {
      if (known.begin < word.end && word.begin < known.end) {
        return true;
      }
    }
    return false;
  }

  /** Returns this stance as a word changes it. */
  Stance so(Holds result, @Nullable Cue word) {
    Cue more = word == null || heeds(word) ? cue : new Cue(word.words, word.begin, word.end, cue);
    return new Stance(result, more, source, tense, flags);
  }

  /** Returns the opposite. What is open stays so. */
  Stance negate(@Nullable Cue word) {
    Holds opposite = isOpen() ? holds : holds == Holds.YES ? Holds.NO : Holds.YES;
    return new Stance(holds, cue, source, tense, flags ^ NEGATED).so(opposite, word);
  }

  /** As {@link #negate}, for a word that may repeat a negation, as in <i>not A nor B</i>. */
  Stance deny(@Nullable Cue word) {
    return heeds(word) || is(NEGATED) ? so(holds, word) : negate(word);
  }

  Stance flag(int flag) {
    return is(flag) ? this : new Stance(holds, cue, source, tense, flags | flag);
  }

  Stance from(int newSource) {
    return new Stance(holds, cue, newSource, tense, flags);
  }

  Stance in(Tense newTense) {
    return newTense == tense ? this : new Stance(holds, cue, source, newTense, flags);
  }

  /** Returns the stance of a clause that depends on this one. */
  Stance below() {
    return new Stance(holds, cue, source, tense, EMBEDDED);
  }

  /** Returns the stance of what the same source takes for granted. */
  Stance granted() {
    return new Stance(Holds.YES, null, source, Tense.NONE, EMBEDDED);
  }

  /** Returns the cue's words, in the order of the text. */
  String cueText() {
    if (cue == null || cue.next == null) {
      return cue == null ? "" : cue.words;
    }
    List<Cue> all = new ArrayList<>();
    for (Cue word = cue; word != null; word = word.next) {
      all.add(word);
    }
    all.sort(Comparator.comparingInt(Cue::begin));
    return String.join(" ", all.stream().map(Cue::words).toList());
  }
}

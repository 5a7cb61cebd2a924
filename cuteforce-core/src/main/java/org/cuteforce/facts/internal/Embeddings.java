package org.cuteforce.facts.internal;

import static org.cuteforce.facts.internal.Graph.NONE;

import java.util.Set;
import org.cuteforce.facts.Holds;
import org.cuteforce.facts.Tense;
import org.cuteforce.facts.internal.Signatures.Frame;
import org.cuteforce.facts.internal.Signatures.Mark;
import org.cuteforce.facts.internal.Signatures.Signature;
import org.cuteforce.facts.internal.Stance.Cue;
import org.jspecify.annotations.Nullable;

/**
 * Says what a clause inherits from the word above it, by that word's {@link Signatures signature}.
 * So verbs compose: in <i>did not forget to pay</i>, <i>forget</i> does not hold, and its signature
 * makes <i>pay</i> hold. Immutable.
 */
final class Embeddings {
  /** That of a participle, or of a clause that is only placed in time. */
  private static final Signature BACKGROUND =
      new Signature(Holds.YES, Holds.YES, Holds.OPEN, Mark.NONE);

  /** Quantifiers that pick out nothing in particular. */
  private static final Set<String> FREE_CHOICE = Set.of("_any_q", "_no_q", "free_relative_ever_q");

  private static final Set<String> NEW = Set.of("_a_q", "_any_q", "udef_q");

  private static final Set<String> INDEFINITE = Set.of("_a_q", "_another_q");

  /** After these, <i>if</i> means <i>whether</i>. */
  private static final Set<String> INQUIRIES =
      Set.of("ask wonder know see check test doubt examine investigate sure".split(" ", -1));

  /** The prepositions that a word may select, so that the word decides. */
  private static final Set<String> SELECTED =
      Set.of("of", "about", "from", "in", "into", "to", "with", "on", "for", "against", "at");

  private final Graph graph;
  private final Governors governors;
  private final Predicates predicates;
  private final Absences absences;
  private final Markers markers;
  private final Subjects subjects;
  private final Infinitives infinitives;

  Embeddings(
      Graph graph,
      Governors governors,
      Predicates predicates,
      Absences absences,
      Markers markers,
      Subjects subjects) {
    this.subjects = subjects;
    infinitives = new Infinitives(graph, predicates, markers);
    this.graph = graph;
    this.governors = governors;
    this.predicates = predicates;
    this.absences = absences;
    this.markers = markers;
  }

  /** Returns the stance with which a node begins, given that of its governor. */
  Stance enter(int node, Stance above) {
    int governor = governors.of(node);
    int role = governors.role(node);
    Cue result = above.holds() == Holds.YES ? infinitives.result(node, above.tense()) : null;
    if (result != null) {
      return above.below().so(Holds.YES, result);
    } else if (governors.subordinator(node) != NONE) {
      return subordinate(node, governors.subordinator(node), above);
    } else if (role == Governors.MODIFIES) {
      return graph.isInstance(governor) && graph.kind(governor) != Kind.NOMINALIZATION
          ? relative(node, governor, above)
          : graph.isInstance(governor) ? above.granted() : above;
    } else if (graph.predicate(governor).equals("ne_x")) { // a tag question
      return above;
    } else if (graph.isSubordinator(governor)) {
      return main(node, governor, above);
    } else if (graph.isOperator(governor) || (graph.isInstance(node) && !isGerund(node))) {
      return above;
    } else if (graph.isRelation(governor)) {
      return role == 1 ? above.granted() : afterPreposition(node, governor, above);
    } else if (graph.isInstance(governor)) {
      return ofNounComplement(node, governor, above);
    }
    return graph.kind(governor) == Kind.OTHER ? above.below() : complement(node, governor, above);
  }

  private boolean isGerund(int node) {
    return graph.kind(node) == Kind.NOMINALIZATION
        || (graph.isConjunction(node)
            && graph.isInstance(node)
            && graph.first(node) != NONE
            && graph.isEvent(graph.first(node)));
  }

  /** Returns the form of a clause; null for one without a verb, as in <i>keep it clean</i>. */
  private @Nullable Frame frame(int clause) {
    int verb = graph.first(clause);
    if (verb == NONE || graph.isInstance(clause)) {
      // A nominalization may hold a whole sentence.
      return verb != NONE && isFinite(verb) ? Frame.THAT : Frame.ING;
    } else if (markers.infinitive(graph.place(verb)) != NONE
        && !graph.isTensed(clause)
        && !isFinite(clause)) {
      return Frame.TO;
    } else if (isFinite(clause) || isFinite(verb)) {
      return Frame.THAT;
    }
    return !graph.isVerb(verb) || graph.tag(verb).equals("VBN")
        ? null
        : graph.property(verb, "PROG").equals("+") ? Frame.ING : Frame.TO;
  }

  private boolean isFinite(int node) {
    return graph.isTensed(node) || graph.property(node, "TENSE").equals("tensed");
  }

  private boolean isPast(int clause) {
    int verb = graph.first(clause);
    return verb != NONE
        && (graph.property(verb, "TENSE").equals("past")
            || (graph.isTensed(verb) && graph.property(verb, "PERF").equals("+")));
  }

  private Stance complement(int clause, int word, Stance above) {
    Frame frame = frame(clause);
    if (frame != Frame.THAT && isStatement(clause, word)) {
      frame = Frame.THAT;
    }
    Signature signature = signature(frame == null ? Frame.TO : frame, word, clause);
    if (frame == Frame.THAT && isWhClause(clause, word)) {
      return above.granted();
    } else if (frame == null) {
      // "Put it on the shelf" has a result, and "want it on the shelf" has none.
      Signature own = infinitives.isLiking(word) ? Signature.NEUTRAL : signature;
      return own != null && own.ifYes() != Holds.YES ? apply(own, word, above) : above.below();
    } else if (signature == null && frame == Frame.ING) {
      boolean isSubject = graph.isInstance(clause) && governors.role(clause) == 1;
      return isSubject && above.tense() != Tense.PAST
          ? above.below().so(Holds.OPEN, Cue.of(graph, word))
          : quietly(BACKGROUND, above);
    } else if (signature == null
        && frame == Frame.THAT
        && (!announcesClause(word) || isFeeling(word))) {
      return isPast(clause) || graph.lemma(word).equals("be")
          ? above.granted()
          : quietly(BACKGROUND, above);
    } else if (signature == null) {
      return apply(Signature.NEUTRAL, word, above);
    } else if (signature.mark() == Mark.SOURCE) {
      return reported(signature, word, above, frame);
    }
    // One who was able to did it, while one who is able to only can.
    boolean isPotential =
        signature.mark() == Mark.PAST
            && above.holds() == Holds.YES
            && above.tense() != Tense.PAST
            && !infinitives.isNews(word, clause);
    if (infinitives.isLiking(word) && above.is(Stance.MODAL)) {
      int verb = graph.first(clause);
      isPotential =
          verb == NONE || Signatures.ENGLISH.of(Frame.WOULD_LIKE, predicates.lemma(verb)) == null;
    }
    return apply(isPotential ? Signature.NEUTRAL : signature, word, above);
  }

  /** After a verb of saying, the parser may lose the tense of a clause that has its own subject. */
  private boolean isStatement(int clause, int word) {
    Signature signature = Signatures.ENGLISH.of(Frame.THAT, predicates.lemma(word));
    int verb = graph.first(clause);
    return signature != null
        && signature.mark() == Mark.SOURCE
        && verb != NONE
        && graph.isEvent(clause)
        && graph.isVerb(verb)
        && markers.infinitive(graph.place(verb)) == NONE
        && !graph.property(verb, "PROG").equals("+")
        && !graph.tag(verb).equals("VBN");
  }

  /** Whoever wonders <i>who broke the vase</i> takes it that someone did. */
  private boolean isWhClause(int clause, int word) {
    int verb = graph.first(clause);
    if (!graph.property(verb, "SF").equals("ques")
        || (graph.words.form(graph.words.size() - 1).startsWith("?")
            && graph.begin(clause) < graph.begin(word))) {
      return false;
    }
    int place = graph.place(verb);
    int start = graph.place(word) < place ? graph.place(word) : 0;
    for (int i = place - 1; i >= start; i--) {
      if (graph.words.form(i).equals("whether")
          || graph.words.form(i).equals("if")
          || graph.words.tag(i).equals("``")) {
        return false;
      } else if (graph.words.tag(i).startsWith("W")) {
        return true;
      }
    }
    return false;
  }

  /** Who is <i>furious that</i> it happened takes it that it did. */
  private boolean isFeeling(int word) {
    return graph.kind(word) == Kind.ADJECTIVE && !graph.isScopal(word, 1);
  }

  /** <i>Keep paying</i> and <i>keep from paying</i> are opposites. */
  private @Nullable Signature signature(Frame frame, int word, int clause) {
    int verb = graph.first(clause);
    boolean hasFrom =
        frame == Frame.ING
            && verb != NONE
            && graph.words.form(markers.before(graph.place(verb))).equals("from");
    Signature own = hasFrom ? Signatures.ENGLISH.of(frame, predicates.lemma(word) + " from") : null;
    if (own == null && frame == Frame.TO) { // The grammar has "surprised" as a verb.
      own =
          graph.written(word).endsWith("ed")
              ? Signatures.ENGLISH.of(frame, graph.written(word))
              : null;
    }
    return own == null ? Signatures.ENGLISH.of(frame, predicates.lemma(word)) : own;
  }

  /**
   * Returns whether <i>that</i> follows a word. If not, and the word is not known to take a clause,
   * the parser has mostly run two statements together.
   */
  private boolean announcesClause(int word) {
    return graph.words.form(graph.words.at(graph.end(word))).equals("that")
        && !graph.lemma(word).equals("be");
  }

  private Stance reported(Signature signature, int verb, Stance above, Frame frame) {
    int speaker = graph.isScopal(verb, 1) ? NONE : subjects.speaker(verb);
    if (speaker == NONE || !graph.hasWords(speaker)) {
      // An empty source means that the author vouches for it, as in "…, indicating that".
      boolean isInference =
          graph.words.tag(graph.place(verb) - 1).equals(",") && graph.tag(verb).equals("VBG");
      return apply(isInference ? signature : Signature.NEUTRAL, verb, above);
    } else if ((above.holds() == Holds.YES || isPolite(speaker, above))
        && signature.ifYes() == Holds.YES) {
      Stance said = Stance.PLAIN.from(speaker);
      return frame == Frame.THAT && signature.ifNo() != Holds.NO
          ? said
          : said.so(Holds.YES, Cue.of(graph, verb));
    }
    Stance stance = apply(signature, verb, above);
    boolean isSaid =
        absences.ofAll(speaker) == NONE && (above.holds() != Holds.NO || !stance.isOpen());
    return isSaid ? stance.from(speaker) : stance.so(Holds.OPEN, null);
  }

  /** <i>I must say that it works</i> says that it works. */
  private boolean isPolite(int speaker, Stance above) {
    return above.is(Stance.MODAL)
        && !above.is(Stance.NEGATED)
        && !above.is(Stance.ASKED)
        && graph.written(speaker).equals("i");
  }

  /** Returns the stance of the clause under a word, with the word in its cue. */
  private Stance apply(Signature signature, int word, Stance above) {
    Holds holds = signature.given(above.holds());
    Stance stance =
        signature.presupposes() && holds != Holds.OPEN
            ? above.granted().in(above.tense())
            : above.below();
    return stance
        .so(holds, Cue.of(graph, word))
        .in(holds == Holds.OPEN ? Tense.NONE : stance.tense());
  }

  /** As {@link #apply}, where no word of its own decides. */
  private static Stance quietly(Signature signature, Stance above) {
    return signature.given(above.holds()) == Holds.OPEN
        ? above.below()
        : above.granted().in(above.tense());
  }

  /** Returns the stance of a main clause, which a condition leaves open. */
  private Stance main(int clause, int conjunction, Stance above) {
    Signature signature = signatureOf(conjunction);
    boolean isCondition =
        signature != null
            && signature.mark() == Mark.CONDITION
            && !isPast(clause)
            && !isOffer(clause)
            && !graph.words.form(graph.place(conjunction) - 1).equals("even")
            && !(graph.first(clause) != NONE
                && INQUIRIES.contains(graph.lemma(graph.first(clause)))
                && graph.begin(conjunction) > graph.begin(clause));
    return isCondition ? above.so(Holds.OPEN, Cue.of(graph, conjunction)) : above;
  }

  /** In <i>I have a van if you need one</i>, the van is there anyway. */
  private boolean isOffer(int clause) {
    int subject =
        graph.isContent(clause) && graph.property(clause, "TENSE").equals("pres")
            ? graph.argument(clause, 1)
            : NONE;
    return subject != NONE && graph.written(subject).equals("i");
  }

  private @Nullable Signature signatureOf(int conjunction) {
    return Signatures.ENGLISH.of(Frame.CONJUNCTION, graph.lemma(conjunction));
  }

  private Stance subordinate(int clause, int conjunction, Stance above) {
    Signature signature = signatureOf(conjunction);
    boolean isFinite = frame(clause) == Frame.THAT;
    if (signature == null) {
      if (frame(clause) == null) { // as in "Founded in 1990, the firm will move"
        return graph.isRelation(conjunction) ? quietly(BACKGROUND, above) : above.granted();
      } else if (!isFinite) {
        return quietly(BACKGROUND, above);
      }
      return above.isOpen() && !isPast(clause) && graph.isRelation(conjunction)
          ? above.granted().so(Holds.OPEN, Cue.of(graph, conjunction))
          : above.granted();
    }
    int main = governors.of(clause);
    boolean isPurpose = graph.lemma(conjunction).equals("in order to");
    if (isPurpose
        && graph.isContent(main)
        && infinitives.isComplement(clause, main)
        && signature(Frame.TO, main, clause) != null) {
      return complement(clause, main, above);
    }
    Signature errand =
        isPurpose && above.tense() == Tense.PAST ? infinitives.errand(clause, main) : null;
    if (errand != null && above.holds() == Holds.YES) {
      return apply(errand, main, above);
    }
    Holds holds = signature.given(above.holds());
    if (holds == Holds.YES || (signature.ifYes() == Holds.YES && isPast(clause))) {
      return above.granted().in(above.tense());
    } else if ((graph.lemma(conjunction).equals("so that") && isPast(clause))
        || (isFinite && graph.written(conjunction).equals("to"))) {
      return above.granted();
    }
    Stance stance = above.granted().so(holds, Cue.of(graph, conjunction));
    return signature.ifYes() == Holds.NO ? stance.flag(Stance.NEGATED).in(above.tense()) : stance;
  }

  /** The word before the preposition may decide, as in <i>succeed in</i> and <i>plans for</i>. */
  private Stance afterPreposition(int clause, int preposition, Stance above) {
    int word = graph.first(graph.argument(preposition, 1));
    if (word == NONE || signatureOf(preposition) != null || !graph.isContent(word)) {
      return subordinate(clause, preposition, above);
    } else if (graph.isInstance(word)) {
      return ofNounComplement(clause, word, above);
    }
    Signature signature = signature(Frame.ING, word, clause);
    if (signature == null
        || !SELECTED.contains(graph.lemma(preposition))
        || graph.begin(preposition) < graph.begin(word)
        || frame(clause) != Frame.ING) {
      return subordinate(clause, preposition, above);
    }
    return signature.mark() == Mark.SOURCE
        ? reported(signature, word, above, Frame.ING)
        : apply(signature, word, above);
  }

  private Stance ofNounComplement(int clause, int noun, Stance above) {
    Signature signature = Signatures.ENGLISH.of(Frame.NOUN_CLAUSE, predicates.lemma(noun));
    int absence = absences.of(noun);
    Stance stance =
        absence == NONE ? above.granted() : above.granted().negate(Cue.of(graph, absence));
    Frame frame = frame(clause);
    boolean isKnown =
        frame == Frame.THAT
            ? !announcesClause(noun)
            : frame != Frame.TO && above.holds() == Holds.YES;
    if ((signature == null && isKnown) || (absence != NONE && graph.lemma(noun).equals("doubt"))) {
      return above.granted();
    }
    boolean isPotential =
        signature != null
            && signature.mark() == Mark.PAST
            && (above.tense() != Tense.PAST || above.holds() != Holds.YES);
    return apply(signature == null || isPotential ? Signature.NEUTRAL : signature, noun, stance);
  }

  /** What describes a noun is taken for granted, unless the noun stands for nothing definite. */
  private Stance relative(int clause, int noun, Stance above) {
    int verb = graph.first(clause);
    if (verb == NONE || !isFinite(verb)) {
      return graph.isRelation(clause) ? above : above.granted();
    }
    int quantifier = graph.quantifier(noun);
    String name = quantifier == NONE ? "" : graph.predicate(quantifier);
    // The parser takes many a complement, as in "the rumour that she left", for a relative clause.
    if (Signatures.ENGLISH.of(Frame.NOUN_CLAUSE, predicates.lemma(noun)) != null
        && graph.words.form(graph.place(noun) + 1).equals("that")
        && !graph.lacks(verb, noun)) {
      return ofNounComplement(clause, noun, above);
    } else if (isPast(verb)) {
      return above.granted();
    } else if (FREE_CHOICE.contains(name)) {
      return above.granted().so(Holds.OPEN, Cue.of(graph, quantifier));
    }
    boolean isRestrictive = graph.words.form(graph.words.at(graph.end(noun))).indexOf(',') < 0;
    return above.isOpen() && INDEFINITE.contains(name) && isRestrictive
        ? above.below()
        : above.granted();
  }

  /** Returns whether what a noun names took place, given the stance of its clause. */
  Stance ofNoun(int noun, Stance clause) {
    Stance granted = clause.granted();
    if (!predicates.namesAnEvent(noun)
        && Signatures.ENGLISH.of(Frame.NOUN_CLAUSE, predicates.lemma(noun)) == null) {
      return granted;
    } else if (absences.of(noun) != NONE) {
      return granted.negate(Cue.of(graph, absences.of(noun)));
    }
    int word = governors.of(noun);
    int role = governors.role(noun);
    if (word != NONE && graph.isRelation(word) && role == 2 && graph.argument(word, 1) != NONE) {
      if (graph.lemma(word).equals("without")) {
        return granted.negate(Cue.of(graph, word));
      }
      word = graph.argument(word, 1);
    }
    Signature signature =
        word == NONE || (role == 1 && graph.isVerb(word))
            ? null
            : Signatures.ENGLISH.of(Frame.NOUN, predicates.lemma(word));
    if (signature != null) {
      return apply(signature, word, graph.isEvent(word) ? clause : granted).in(Tense.NONE);
    }
    // "May cause destruction of files" leaves that open, while "its destruction" has taken place.
    int quantifier = graph.quantifier(noun);
    boolean isNew =
        role > 1
            && word != NONE
            && word == governors.of(noun)
            && graph.isVerb(word)
            && quantifier != NONE
            && NEW.contains(graph.predicate(quantifier));
    return isNew && clause.holds() != Holds.YES
        ? clause.below().so(Holds.OPEN, null).in(Tense.NONE)
        : granted;
  }
}

package org.cuteforce.facts.internal;

import static org.cuteforce.facts.internal.Graph.NONE;

import java.util.Objects;
import java.util.Set;
import org.cuteforce.facts.Holds;
import org.cuteforce.facts.Tense;
import org.cuteforce.facts.internal.Signatures.Frame;
import org.cuteforce.facts.internal.Signatures.Signature;
import org.cuteforce.facts.internal.Stance.Cue;
import org.jspecify.annotations.Nullable;

/**
 * Finds how each node of a graph is meant. A node takes over its governor's stance, as {@link
 * Embeddings} changes it on the way, and adds what its own clause says: negation, modals, mood and
 * tense. Not thread-safe.
 */
final class Stances {
  /** A preposition with <i>no</i> and one of these denies its whole clause. */
  private static final Set<String> OCCASIONS =
      Set.of(
          "way",
          "time",
          "point",
          "case",
          "circumstance",
          "means",
          "event",
          "account",
          "stage",
          "condition");

  private final Graph graph;
  private final Governors governors;
  private final Markers markers;
  private final Absences absences;
  private final Embeddings embeddings;
  private final Attribution attribution;
  private final Moods moods;
  private final Neighbours neighbours;
  private final @Nullable Stance[] stances;
  private final int[] path;

  Stances(
      Graph graph,
      Governors governors,
      Predicates predicates,
      Markers markers,
      Subjects subjects,
      Neighbours neighbours) {
    this.neighbours = neighbours;
    moods = new Moods(graph, markers, neighbours);
    this.graph = graph;
    this.governors = governors;
    this.markers = markers;
    absences = new Absences(graph, markers);
    embeddings = new Embeddings(graph, governors, predicates, absences, markers, subjects);
    attribution = new Attribution(graph);
    stances = new Stance[graph.size()];
    path = new int[graph.size()];
  }

  /** Returns the stance of an event. That of a noun is about the noun itself, not its clause. */
  Stance ofEvent(int node) {
    if (graph.isModal(node)) { // The need itself is not open, only what is needed.
      return marked(node, moods.of(node, tensed(node, outer(node))));
    }
    if (graph.isMistakenVerb(node)) {
      boolean isRequest = graph.words.form(graph.place(node) - 1).equals("please");
      return marked(node, isRequest ? of(node).so(Holds.OPEN, Cue.COMMAND) : of(node));
    }
    return graph.isEvent(node) ? of(node) : withModifiers(node, embeddings.ofNoun(node, of(node)));
  }

  /** Returns the stance of one argument of an event, which may be denied where the others hold. */
  Stance ofRow(Stance event, int link, int member) {
    Stance stance = event;
    int governor = governors.of(link);
    if (graph.isRelation(link)
        && !graph.predicate(link).equals("appos")
        && !graph.isScopal(link, 1)
        && governor != NONE
        && graph.isNegation(governor)
        && graph.begin(governor) > 0) {
      stance = stance.deny(Cue.of(graph, governor));
    }
    if (!governors.describes(link, member) && !graph.predicate(link).equals("appos")) {
      if (absences.of(member) != NONE) {
        stance = stance.deny(Cue.of(graph, absences.of(member)));
      } else if (absences.exclusion(member) != NONE) {
        stance = stance.negate(Cue.of(graph, absences.exclusion(member)));
      }
    }
    return stance;
  }

  /**
   * Returns the stance of the clause that a node is or is in. A long list is deep, so no recursion.
   */
  private Stance of(int start) {
    int length = 0;
    for (int node = start; node != NONE && stances[node] == null; node = governors.of(node)) {
      path[length++] = node;
    }
    while (length > 0) {
      int node = path[--length];
      Stance outer = outer(node);
      stances[node] = graph.isEvent(node) || graph.isOperator(node) ? own(node, outer) : outer;
    }
    return Objects.requireNonNull(stances[start]);
  }

  /** Returns the stance that a node takes over, before it adds its own. */
  private Stance outer(int node) {
    int governor = governors.of(node);
    if (governor == NONE) {
      return attribution.ofRoot(node);
    }
    Stance above = attribution.isVerb(node) ? Stance.PLAIN : of(governor);
    Stance stance = inherited(node, governor, above);
    return stance.holds() != Holds.YES && standsAlone(node, governor, stance)
        ? above.granted()
        : stance;
  }

  /** Returns whether the words put a finite verb out of the scope that the parser has it in. */
  private boolean standsAlone(int verb, int governor, Stance stance) {
    int place = graph.place(verb);
    if (!graph.isVerb(verb)
        || !neighbours.isFinite(verb)
        || markers.modal(place) != NONE
        || isOwnOperator(governor, place)) {
      return false;
    } else if (markers.isInWhClause(place)) { // A noun decides on its relative clause.
      return graph.kind(governor) != Kind.NOUN && !graph.predicate(governor).equals("person");
    }
    int left =
        graph.isConjunction(governor) && governors.role(verb) == 2
            ? graph.first(graph.argument(governor, 1))
            : NONE;
    if (stance.heeds(Cue.QUESTION)
        || (left != NONE && markers.condition(graph.place(left)) != NONE)) {
      return false;
    }
    Words words = graph.words;
    int before = markers.before(place);
    boolean hasPronoun = words.tag(before).equals("PRP");
    boolean isPast =
        (words.tag(before + 1).equals("RB") ? graph.tag(verb) : words.tag(before + 1))
            .equals("VBD");
    return switch (words.form(hasPronoun ? before - 1 : before)) {
      case "but", "because" -> isPast || hasPronoun;
      case "so" -> isPast && hasPronoun;
      // A past tense cannot share a modal, a "to" or a command with the verb before it.
      case "and" ->
          isPast
              && (left == NONE
                  || !neighbours.isFinite(left)
                  || markers.modal(graph.place(left)) != NONE);
      default -> false;
    };
  }

  /** Returns whether a word such as <i>not</i> is one of those just before a verb. */
  private boolean isOwnOperator(int word, int verbPlace) {
    return graph.isOperator(word)
        && !graph.isSubordinator(word)
        && graph.kind(word) != Kind.NOMINALIZATION
        && graph.place(word) >= markers.before(verbPlace);
  }

  private Stance inherited(int node, int governor, Stance above) {
    return graph.isConjunction(governor)
            && governors.role(node) != Governors.MODIFIES
            && governors.subordinator(node) == NONE
        ? conjunct(node, governor, above)
        : embeddings.enter(node, above);
  }

  private Stance conjunct(int node, int conjunction, Stance above) {
    if (!graph.isEvent(conjunction)) {
      return above;
    } else if (graph.lemma(conjunction).equals("nor")) {
      return above.deny(Cue.of(graph, conjunction));
    } else if (absences.isContrast(conjunction) && governors.role(node) == 2) {
      return above.negate(Cue.of(graph, conjunction));
    }
    boolean isChoice =
        graph.lemma(conjunction).equals("or")
            && above.holds() == Holds.YES
            && graph.isTensed(conjunction)
            && !above.is(Stance.EMBEDDED)
            && !isDeniedBelow(conjunction);
    return isChoice ? above.so(Holds.OPEN, Cue.of(graph, conjunction)) : above;
  }

  /** In <i>nobody sang or danced</i>, neither happened. */
  private boolean isDeniedBelow(int conjunction) {
    int verb = graph.first(conjunction);
    return verb != NONE
        && (absences.ofAll(graph.argument(verb, 1)) != NONE
            || absences.ofAll(graph.argument(verb, 2)) != NONE
            || graph.property(verb, "TENSE").equals("fut")
            || markers.negation(graph.place(verb)) != NONE);
  }

  private Stance own(int node, Stance outer) {
    if (graph.isNegation(node)) {
      return markers.isFocusing(graph.place(node)) || !graph.isScopal(node, 1)
          ? outer
          : outer.negate(Cue.of(graph, node));
    } else if (graph.isModal(node)) {
      return withModifiers(node, modal(node, moods.of(node, outer)));
    } else if (graph.isOperator(node)) {
      return graph.isAdverb(node) ? modified(node, outer) : outer;
    } else if (graph.isConjunction(node)) {
      return withModifiers(node, outer);
    } else if (graph.isRelation(node)
        && governors.role(node) == Governors.MODIFIES
        && governors.of(node) != NONE
        && !graph.isTensed(node)) {
      return outer;
    }
    return withArguments(
        node, withModifiers(node, marked(node, moods.of(node, tensed(node, outer)))));
  }

  private Stance modal(int node, Stance outer) {
    String lemma = graph.lemma(node);
    Stance stance = tensed(node, outer).flag(Stance.MODAL);
    boolean isPast = stance.tense() == Tense.PAST;
    // What one used to do, or had to do, was done.
    if (lemma.equals("used to")
        || (stance.holds() == Holds.YES
            && ((lemma.equals("have") && isPast) || isOnlyPolite(node)))) {
      return stance.so(stance.holds(), Cue.of(graph, node));
    }
    Tense tense =
        lemma.equals("going to") && !isPast
            ? Tense.FUTURE
            : graph.isTensed(node) || stance.tense() == Tense.FUTURE ? stance.tense() : Tense.NONE;
    return stance.so(Holds.OPEN, Cue.of(graph, node)).in(tense);
  }

  /**
   * <i>I can see the hills</i> says that I see them, and <i>I would recommend it</i> recommends it.
   */
  private boolean isOnlyPolite(int modal) {
    int verb = graph.argument(modal, 1);
    String lemma = graph.lemma(modal);
    if (verb == NONE
        || graph.isConjunction(verb)
        || !graph.isVerb(verb)
        || graph.property(verb, "PERF").equals("+")) {
      return false;
    }
    int speaker = graph.argument(verb, 1);
    String subject = speaker == NONE ? "" : graph.written(speaker);
    Frame frame =
        switch (lemma) {
          case "would" -> Frame.WOULD;
          case "can", "could" -> Frame.CAN;
          case "must", "have", "might" -> Frame.MUST;
          default -> null;
        };
    return frame != null
        && (subject.equals("i")
            || subject.equals("we")
            || (subject.isEmpty() && graph.place(modal) == 0)
            || (subject.equals("you") && frame == Frame.CAN && graph.lemma(verb).equals("tell")))
        && Signatures.ENGLISH.of(frame, graph.lemma(verb)) != null;
  }

  private Stance tensed(int node, Stance outer) {
    boolean isPerfect = graph.property(node, "PERF").equals("+");
    return switch (graph.property(node, "TENSE")) {
      case "past" -> outer.in(Tense.PAST);
      case "pres" -> outer.in(isPerfect ? Tense.PAST : Tense.PRESENT);
      case "fut" -> {
        int will = markers.future(graph.place(node));
        Cue cue = will == NONE ? null : Cue.of(graph.words, will);
        yield outer.so(Holds.OPEN, cue).flag(Stance.MODAL).in(Tense.FUTURE);
      }
      default -> isPerfect ? outer.in(Tense.PAST) : outer;
    };
  }

  /** Adds what the words before a verb say, where the semantics has lost it. */
  private Stance marked(int node, Stance outer) {
    if (!graph.isVerb(node) && !graph.isTensed(node) && !graph.isMistakenVerb(node)) {
      return outer;
    }
    Words words = graph.words;
    int place = graph.place(node);
    Stance stance = outer;
    int negation = markers.negation(place);
    if (negation != NONE && !stance.heeds(Cue.of(words, negation))) {
      stance = stance.deny(Cue.of(words, negation));
    }
    int modal = markers.modal(place);
    if (modal != NONE && !stance.heeds(Cue.of(words, modal))) {
      stance = stance.so(Holds.OPEN, Cue.of(words, modal)).flag(Stance.MODAL);
      stance = markers.isFuture(modal) ? stance.in(Tense.FUTURE) : stance;
    }
    if (markers.condition(place) != NONE
        && !words.form(markers.condition(place) - 1).equals("as")) {
      stance = stance.so(Holds.OPEN, Cue.of(words, markers.condition(place)));
    }
    int to = markers.infinitive(place);
    return to != NONE && stance.cue() == null && !graph.isTensed(node)
        ? stance.so(Holds.OPEN, Cue.of(words, to))
        : stance;
  }

  private Stance withModifiers(int node, Stance outer) {
    Stance stance = outer;
    for (int word = graph.firstDependent(node); word != NONE; word = graph.nextDependent(word)) {
      if (graph.isScopal(word, 1)) {
        continue;
      }
      int object = graph.argument(word, 2);
      if (!graph.isEvent(node)) {
        stance =
            graph.sharesLabel(word, node) && graph.kind(word) == Kind.ADJECTIVE
                ? modified(word, stance)
                : stance;
      } else if (graph.isNegation(word)) {
        stance = markers.isFocusing(graph.place(word)) ? stance : stance.deny(Cue.of(graph, word));

      } else if (object == NONE) {
        stance = modified(word, stance);
      } else if (graph.lemma(word).equals("according to")) {
        stance = stance.from(object);
      } else if (absences.ofAll(object) != NONE && isOccasion(word, object)) {
        stance = stance.deny(Cue.of(graph, absences.ofAll(object)));
      }
    }
    return stance;
  }

  private boolean isOccasion(int preposition, int object) {
    String noun = graph.lemma(object);
    // "In no time" is only quickly.
    return !graph.isContent(object)
        || (OCCASIONS.contains(noun)
            && !(noun.equals("time") && graph.lemma(preposition).equals("in")));
  }

  /** Applies an adverb such as <i>almost</i> or <i>perhaps</i>. */
  private Stance modified(int adverb, Stance outer) {
    Signature signature =
        Signatures.ENGLISH.of(Frame.MODIFIER, graph.words.form(graph.place(adverb)));
    // "Almost always" and "almost certainly" say how often and how surely.
    boolean isDegree =
        signature != null
            && signature.ifYes() == Holds.NO
            && graph.words.tag(graph.place(adverb) + 1).equals("RB");
    return signature == null || isDegree
        ? outer
        : outer.so(signature.given(outer.holds()), Cue.of(graph, adverb));
  }

  private Stance withArguments(int node, Stance outer) {
    Stance stance = outer;
    for (int role = 1; role <= Graph.ROLES.size(); role++) {
      int argument = graph.argument(node, role);
      int word = absences.ofAll(argument);
      // What describes the instance itself, as in "no red car", is not denied.
      if (word != NONE
          && !governors.describes(node, argument)
          && !stance.heeds(Cue.of(graph, word))) {
        stance = stance.deny(Cue.of(graph, word));
      }
    }
    return stance;
  }
}

package org.cuteforce.facts.internal;

import static org.cuteforce.facts.internal.Graph.NONE;

import java.util.Arrays;
import java.util.Set;

/**
 * Finds the subjects that a reader understands and the grammar leaves open: those of purpose
 * clauses, participles, gerunds and the infinitives after nouns. Not thread-safe.
 */
final class Subjects {
  private static final int UNKNOWN = -2;

  /** A subject is handed down through no more clauses than this. */
  private static final int FARTHEST = 8;

  /** Their subjects do not do what their gerunds say, as in <i>she suggested leaving</i>. */
  private static final Set<String> IMPERSONAL =
      Set.of(
          "suggest recommend involve include mean allow permit require prohibit forbid ban advise encourage discourage support oppose be entail cover make prevent facilitate"
              .split(" ", -1));

  /** After these, the object does it: <i>thanked him for coming</i>. */
  private static final Set<String> OF_THE_OBJECT = Set.of("for", "of", "from", "into");

  /** What is used to do something does it. */
  private static final Set<String> INSTRUMENTAL =
      Set.of(
          "use", "design", "build", "make", "create", "intend", "send", "hire", "train", "invite",
          "choose", "appoint", "require", "need");

  private final Graph graph;
  private final Governors governors;
  private final Phrases phrases;
  private final int[] subjects;

  Subjects(Graph graph, Governors governors, Phrases phrases) {
    this.graph = graph;
    this.governors = governors;
    this.phrases = phrases;
    subjects = new int[graph.size()];
    Arrays.fill(subjects, UNKNOWN);
  }

  /** Returns the role of a predicate's subject, which in a passive is that of the object. */
  int role(int node) {
    return graph.isVerb(node)
            && phrases.isPassive(graph.begin(node))
            && graph.takes(node, 2)
            && !graph.isScopal(node, 2)
        ? 2
        : 1;
  }

  /** Returns whether a word's only argument is a clause whose subject stands before it. */
  boolean raises(int node) {
    int verb =
        graph.isScopal(node, 1) && graph.argument(node, 2) == NONE
            ? graph.first(graph.argument(node, 1))
            : NONE;
    if (verb == NONE || !(graph.isVerb(node) || graph.isModal(node)) || graph.isTensed(verb)) {
      return false;
    }
    int subject = of(verb);
    return subject != NONE && graph.begin(subject) < graph.begin(node);
  }

  /** Returns the subject of a predicate, stated or understood, or {@link Graph#NONE}. */
  int of(int node) {
    return of(node, 0);
  }

  private int of(int node, int depth) {
    if (node == NONE || depth > FARTHEST) {
      return NONE;
    } else if (subjects[node] == UNKNOWN) {
      subjects[node] = NONE;
      int stated = graph.argument(node, role(node));
      if (graph.isScopal(node, 1) || (stated == NONE && !graph.takes(node, 1))) {
        int clause = graph.isScopal(node, 1) ? graph.argument(node, 1) : NONE;
        subjects[node] = of(graph.first(clause), depth + 1);
      } else if (graph.isScopal(node, 2)
          && stated == NONE
          && phrases.isPassive(graph.begin(node))) {
        subjects[node] = NONE;
      } else {
        int found = stated != NONE ? stated : understood(node, depth + 1);
        subjects[node] = found != NONE && graph.isInstance(found) ? found : NONE;
      }
    }
    return subjects[node];
  }

  private int understood(int verb, int depth) {
    int clause = verb;
    for (int governor = governors.of(clause);
        governor != NONE
            && governors.subordinator(clause) == NONE
            && isTransparent(clause, governor);
        governor = governors.of(clause)) {
      if (graph.isConjunction(governor) && governors.role(clause) == 2) {
        int shared = of(graph.first(graph.argument(governor, 1)), depth);
        if (shared != NONE) {
          return other(verb, shared);
        }
      } else if (graph.kind(governor) == Kind.NOMINALIZATION && possessor(governor) != NONE) {
        return possessor(governor);
      }
      clause = governor;
    }
    int governor = governors.of(clause);
    if (governor == NONE || graph.isTensed(verb)) {
      return graph.isTensed(verb) ? other(verb, stranded(verb)) : NONE;
    }
    return other(verb, controller(clause, governor, depth));
  }

  /** Nothing is both the understood subject and another argument. */
  private int other(int verb, int subject) {
    for (int role = 1; role <= Graph.ROLES.size(); role++) {
      if (graph.argument(verb, role) == subject) {
        return NONE;
      }
    }
    return subject;
  }

  private boolean isTransparent(int clause, int governor) {
    return governors.role(clause) != Governors.MODIFIES
        && (graph.isConjunction(governor)
            || graph.isOperator(governor)
            || (graph.isVerb(governor)
                && graph.isScopal(governor, 1)
                && governors.role(clause) == 1));
  }

  private int controller(int clause, int governor, int depth) {
    int role = governors.role(clause);
    if (governors.subordinator(clause) != NONE) {
      boolean isPurpose = graph.lemma(governors.subordinator(clause)).equals("in order to");
      if (isPurpose && role(governor) == 2 && !INSTRUMENTAL.contains(graph.lemma(governor))) {
        return graph.argument(governor, 1);
      }
      return of(governor, depth);
    } else if (graph.isInstance(governor)) {
      return owner(governor, depth);
    } else if (graph.isRelation(governor) || graph.kind(governor) == Kind.OTHER) {
      int word = role == 2 ? graph.first(graph.argument(governor, 1)) : NONE;
      if (word == NONE) {
        return NONE;
      } else if (graph.isInstance(word)) {
        return graph.isModifier(governor) ? owner(word, depth) : word;
      }
      int object =
          graph.isVerb(word) && OF_THE_OBJECT.contains(graph.lemma(governor))
              ? graph.argument(word, 2)
              : NONE;
      return object != NONE && graph.isInstance(object) ? object : of(word, depth);
    } else if (role <= 1
        || IMPERSONAL.contains(graph.lemma(governor)) && role == 2 && graph.isInstance(clause)) {
      return NONE;
    }
    int object = role > 2 ? graph.argument(governor, 2) : NONE;
    return object != NONE && graph.isInstance(object) ? object : of(governor, depth);
  }

  /** Returns whose a noun is: <i>her plan to leave</i>, <i>she has a plan to leave</i>. */
  private int owner(int noun, int depth) {
    if (possessor(noun) != NONE) {
      return possessor(noun);
    }
    int taker = governors.of(noun);
    if (taker != NONE && graph.isRelation(taker) && governors.role(noun) == 2) {
      taker = graph.first(graph.argument(taker, 1));
    } else if (governors.role(noun) < 2) {
      return NONE;
    }
    if (taker == NONE || !graph.isVerb(taker) || graph.lemma(taker).equals("be")) {
      return NONE;
    }
    int receiver = graph.argument(taker, 3);
    return receiver != NONE
            && receiver != noun
            && graph.isInstance(receiver)
            && graph.begin(receiver) < graph.begin(noun)
        ? receiver
        : of(taker, depth);
  }

  /** Returns the node of <i>her</i> or <i>Acme's</i> before a noun, or {@link Graph#NONE}. */
  int possessor(int noun) {
    for (int word = graph.firstDependent(noun); word != NONE; word = graph.nextDependent(word)) {
      if (graph.predicate(word).equals("poss")) {
        return graph.argument(word, 2);
      }
    }
    return NONE;
  }

  /** Returns the noun phrase before a finite verb that the parser could not join to it. */
  private int stranded(int verb) {
    int found = NONE;
    for (int node = 0; node < graph.size(); node++) {
      if (graph.isInstance(node)
          && governors.of(node) == NONE
          && graph.hasWords(node)
          && graph.begin(node) < graph.begin(verb)
          && (found == NONE || graph.begin(node) > graph.begin(found))) {
        found = node;
      }
    }
    return found;
  }
}

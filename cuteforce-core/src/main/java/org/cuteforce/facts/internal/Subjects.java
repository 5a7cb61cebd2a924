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

  /** Who has, takes or lacks a chance is who would act. */
  private static final Set<String> HAVING =
      Set.of(
          "have",
          "take",
          "make",
          "get",
          "give",
          "lack",
          "lose",
          "need",
          "find",
          "reserve",
          "retain",
          "waive",
          "announce",
          "grant",
          "miss",
          "use",
          "spend",
          "seek",
          "obtain");

  private static final Set<String> PURPOSES =
      Set.of(
          "plan aim goal purpose idea reason job task role way thing option step point intention objective strategy solution approach mission key advice suggestion preference alternative"
              .split(" ", -1));

  /** In <i>…, suggesting that</i>, it is the whole clause that suggests. */
  private static final Set<String> INFERENCES =
      Set.of("suggest", "indicate", "imply", "show", "demonstrate", "confirm", "mean", "reveal");

  private static final Set<String> FINITE = Set.of("VBD", "VBZ", "VBP", "MD");

  private final Graph graph;
  private final Governors governors;
  private final Phrases phrases;
  private final Markers markers;
  private final int[] subjects;

  /** For each token, the instance whose word it is. */
  private final int[] instances;

  Subjects(Graph graph, Governors governors, Phrases phrases, Markers markers) {
    this.markers = markers;
    this.graph = graph;
    this.governors = governors;
    this.phrases = phrases;
    subjects = new int[graph.size()];
    Arrays.fill(subjects, UNKNOWN);
    instances = Graph.none(graph.words.size() + 1);
    for (int node = 0; node < graph.size(); node++) {
      if (graph.isInstance(node)
          && graph.hasWords(node)
          && !graph.isOperator(node)
          && !graph.isConjunction(node)) {
        instances[graph.words.at(graph.end(node) - 1)] = node;
      }
    }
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

  /** Returns who says or thinks something, or {@link Graph#NONE} if a passive leaves that out. */
  int speaker(int verb) {
    return phrases.isPassive(graph.begin(verb))
        ? graph.argument(verb, 1)
        : of(verb) != NONE || graph.place(verb) < 1 ? of(verb) : instances[graph.place(verb) - 1];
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
    boolean isNoun =
        graph.tag(verb).startsWith("NN") && !graph.words.tag(graph.place(verb) - 1).equals("IN");
    if (isNoun
        || (INFERENCES.contains(graph.lemma(verb))
            && graph.words.tag(graph.place(verb) - 1).equals(","))) {
      return NONE;
    }
    int beside = beside(verb);
    if (beside != NONE) {
      return other(verb, beside);
    }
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
    return governor == NONE || graph.isTensed(verb)
        ? NONE
        : other(verb, controller(clause, governor, depth));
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
        || graph.lemma(governor).equals("be") && !canAct(governor)
        || IMPERSONAL.contains(graph.lemma(governor)) && role == 2 && graph.isInstance(clause)) {
      return NONE;
    }
    int object = role > 2 ? graph.argument(governor, 2) : NONE;
    return object != NONE && graph.isInstance(object) ? object : of(governor, depth);
  }

  /**
   * <i>She is to leave</i> has her leave, which <i>the plan is to leave</i> does not have the plan.
   */
  private boolean canAct(int verb) {
    int subject = graph.argument(verb, 1);
    return subject != NONE
        && (graph.kind(subject) == Kind.OTHER
            ? !graph.predicate(subject).equals("generic_entity")
            : !PURPOSES.contains(graph.lemma(subject)));
  }

  /** Returns whose a noun is: <i>her plan to leave</i>, <i>she has a plan to leave</i>. */
  private int owner(int noun, int depth) {
    if (possessor(noun) != NONE) {
      return possessor(noun);
    }
    int taker = governors.of(noun);
    if (taker == NONE
        || governors.role(noun) < 2
        || !graph.isVerb(taker)
        || !HAVING.contains(graph.lemma(taker))) {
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

  /** Returns the subject just before a finite verb, where the parser could not join the two. */
  int beside(int verb) {
    int place = graph.place(verb);
    int before = markers.before(place);
    String tag =
        graph.words.tag(before + 1).equals("RB") ? graph.tag(verb) : graph.words.tag(before + 1);
    if (before < 0 || instances[before] == NONE || !FINITE.contains(tag)) {
      return NONE;
    }
    int subject = instances[before];
    // In "the head of the firm resigned", the noun before the verb is not the subject.
    for (int link = governors.of(subject);
        link != NONE && !graph.words.tag(before).equals("PRP");
        link = governors.of(subject)) {
      int noun =
          graph.isRelation(link) ? graph.argument(link, 1) : graph.isInstance(link) ? link : NONE;
      if (noun == NONE || !graph.isInstance(noun) || graph.begin(noun) >= graph.begin(subject)) {
        return graph.isVerb(link)
                && graph.begin(link) < graph.begin(subject)
                && !graph.isTensed(verb)
            ? NONE
            : subject;
      }
      subject = noun;
    }
    return subject;
  }
}

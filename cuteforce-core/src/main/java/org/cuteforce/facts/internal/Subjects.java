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

  private static final Set<String> JUDGING =
      Set.of(
          "thank blame praise criticize criticise punish fine sue arrest fire forgive reward pay"
              .split(" ", -1));

  /** What is used to do something does it. */
  private static final Set<String> INSTRUMENTAL =
      Set.of(
          "use design build make create intend send hire train invite choose appoint form hold establish employ nominate write mandate set develop require need"
              .split(" ", -1));

  /** Who has, takes or lacks a chance is who would act. */
  private static final Set<String> HAVING =
      Set.of(
          "have take make get give lack lose need find reserve retain waive announce grant miss use spend seek obtain"
              .split(" ", -1));

  private static final Set<String> PURPOSES =
      Set.of(
          "plan aim goal purpose idea reason job task role way thing option step point intention objective strategy solution approach mission key advice suggestion preference alternative bet effort thought procedure policy priority challenge trick intent answer choice function duty method rule object benefit"
              .split(" ", -1));

  /** In <i>…, suggesting that</i>, it is the whole clause that suggests. */
  private static final Set<String> INFERENCES =
      Set.of("suggest", "indicate", "imply", "show", "demonstrate", "confirm", "mean", "reveal");

  /** Their objects do what an infinitive says: <i>urged him to leave</i>. */
  private static final Set<String> DIRECTIVES =
      Set.of(
          "ask tell order urge force cause persuade convince encourage recommend advise allow permit enable challenge nominate invite require expect direct instruct help want get lead teach trust beg remind warn compel"
              .split(" ", -1));

  /** With a thing as their object, these take a purpose: <i>got a ladder to reach it</i>. */
  private static final Set<String> AMBIGUOUS = Set.of("get", "want", "ask", "require", "order");

  /** With <i>it</i>, these put off their real subject. */
  private static final Set<String> DUMMY_VERBS =
      Set.of("take", "be", "make", "help", "mean", "cost", "worth", "come");

  /** Who has one of these does what its gerund says: <i>had trouble sleeping</i>. */
  private static final Set<String> EXPERIENCES =
      Set.of("trouble difficulty problem fun time experience luck success job".split(" ", -1));

  private final Graph graph;
  private final Governors governors;
  private final Phrases phrases;
  private final Markers markers;
  private final int[] subjects;

  private final Neighbours neighbours;

  Subjects(
      Graph graph, Governors governors, Phrases phrases, Markers markers, Neighbours neighbours) {
    this.markers = markers;
    this.neighbours = neighbours;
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

  /** Returns who says or thinks something, or {@link Graph#NONE} if a passive leaves that out. */
  int speaker(int verb) {
    return phrases.isPassive(graph.begin(verb))
        ? graph.argument(verb, 1)
        : of(verb) != NONE || graph.place(verb) < 1
            ? of(verb)
            : neighbours.instance(graph.place(verb) - 1);
  }

  private int of(int node, int depth) {
    if (node == NONE || depth > FARTHEST) {
      return NONE;
    } else if (subjects[node] == UNKNOWN) {
      subjects[node] = NONE;
      int stated = graph.argument(node, role(node));
      if (graph.isMistakenVerb(node)) {
        subjects[node] = byWordOrder(node, depth + 1);
      } else if (graph.isScopal(node, 1) || (stated == NONE && !graph.takes(node, 1))) {
        int clause = graph.isScopal(node, 1) ? graph.argument(node, 1) : NONE;
        subjects[node] = of(graph.first(clause), depth + 1);
      } else if (graph.isScopal(node, 2)
          && stated == NONE
          && phrases.isPassive(graph.begin(node))) {
        subjects[node] = NONE;
      } else {
        // A verb with a tense is no command, though the parser gives it the subject of one.
        boolean isStated =
            stated != NONE
                && (graph.hasWords(stated)
                    || graph.isConjunction(stated)
                    || !neighbours.isFinite(node)
                    || graph.place(node) < 2);
        int found = isStated ? mended(node, stated, depth + 1) : understood(node, depth + 1);
        subjects[node] = found != NONE && graph.isInstance(found) ? found : NONE;
      }
    }
    return subjects[node];
  }

  private int understood(int verb, int depth) {
    boolean isNoun =
        graph.tag(verb).startsWith("NN") && !graph.words.tag(graph.place(verb) - 1).equals("IN");
    if (isNoun
        || (!neighbours.isFinite(verb) && Idioms.isImpersonal(graph, verb))
        || (INFERENCES.contains(graph.lemma(verb))
            && graph.words.tag(graph.place(verb) - 1).equals(","))) {
      return NONE;
    }
    int beside =
        neighbours.isFinite(verb)
            ? neighbours.subject(verb)
            : neighbours.ofParticiple(verb, role(verb) == 2);
    int subject = beside != NONE ? beside : directed(verb);
    if (subject == NONE) {
      subject = byScope(verb, depth);
    }
    if (subject == NONE) {
      subject = byWordOrder(verb, depth);
    }
    return subject == NONE || isDummy(subject, verb)
        ? NONE
        : other(verb, experiencer(verb, subject, depth));
  }

  /** Corrects a subject that the grammar states. */
  private int mended(int verb, int stated, int depth) {
    int place = graph.place(verb);
    int pronoun = neighbours.nominative(verb);
    if (pronoun != NONE
        && graph.isVerb(verb)
        && !graph.members(stated).contains(pronoun)
        && other(verb, pronoun) != NONE) {
      return pronoun;
    }
    int person = neighbours.resumed(verb, stated);
    if (person != NONE && other(verb, person) != NONE) {
      return person;
    }
    return (markers.infinitive(place) != NONE && isDummy(stated, verb))
            || Idioms.hasDummySubject(graph, verb, stated)
        ? NONE
        : experiencer(verb, stated, depth);
  }

  /** In <i>he had trouble sleeping</i>, the trouble does not sleep. */
  private int experiencer(int verb, int subject, int depth) {
    if (!EXPERIENCES.contains(graph.lemma(subject))
        || !graph.written(verb).endsWith("ing")
        || graph.begin(subject) > graph.begin(verb)
        || neighbours.isFinite(verb)) {
      return subject;
    }
    int taker = governors.of(subject);
    return taker != NONE && graph.isVerb(taker) && taker != verb ? of(taker, depth) : NONE;
  }

  /** In <i>it takes a month to clear the site</i>, the <i>it</i> clears nothing. */
  private boolean isDummy(int subject, int verb) {
    int governor = governors.of(subject);
    return !neighbours.isFinite(verb)
        && (graph.written(subject).equals("it") || graph.written(subject).equals("its"))
        && governor != NONE
        && governor != verb
        && governors.role(subject) == 1
        && DUMMY_VERBS.contains(graph.lemma(governor));
  }

  /** Returns the noun before an infinitive that is told to act, or that has <i>for</i>. */
  private int directed(int verb) {
    int to = markers.infinitive(graph.place(verb));
    int noun = to == NONE || role(verb) == 2 ? NONE : neighbours.instance(to - 1);
    int taker = noun == NONE ? NONE : governors.of(noun);
    while (taker != NONE && graph.isConjunction(taker) && graph.isInstance(taker)) {
      noun = taker;
      taker = governors.of(noun);
    }
    if (taker == NONE || governors.role(noun) < 2) {
      return NONE;
    }
    boolean isPerson = graph.kind(noun) != Kind.NOUN;
    String lemma = graph.lemma(taker);
    return (DIRECTIVES.contains(lemma) && (isPerson || !AMBIGUOUS.contains(lemma)))
            || (lemma.equals("for") && !neighbours.isTime(noun))
        ? noun
        : NONE;
  }

  private boolean isPerson(int noun) {
    return noun != NONE
        && graph.predicate(noun).equals("pron")
        && !graph.written(noun).startsWith("it");
  }

  private int byWordOrder(int verb, int depth) {
    int subject = neighbours.subject(verb);
    if (subject == NONE) {
      subject = of(neighbours.fellow(verb), depth);
    }
    int to = markers.infinitive(graph.place(verb));
    if (subject == NONE && to != NONE) {
      int word = neighbours.event(to - 1);
      subject =
          word != NONE
                  && !graph.lemma(word).equals("be")
                  && (graph.isVerb(word) || isPerson(of(word, depth)))
              ? of(word, depth)
              : directed(verb);
    }
    if (subject == NONE && graph.tag(verb).equals("VBG") && !neighbours.isFinite(verb)) {
      int before = markers.before(graph.place(verb));
      String word = graph.words.form(before);
      return word.equals("while")
          ? of(neighbours.finiteBefore(before), depth)
          : before == graph.place(verb) - 1
                  && graph.words.tag(before).startsWith("NN")
                  && graph.argument(verb, 2) != NONE
              ? neighbours.instance(before)
              : NONE;
    }
    return subject == NONE ? neighbours.straySubject(verb) : subject;
  }

  private int byScope(int verb, int depth) {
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
      if (graph.lemma(governor).equals("by") && role(word) == 2) {
        return graph.argument(word, 1); // In "it is got by asking", it does not ask.
      }
      int object =
          graph.isVerb(word) && OF_THE_OBJECT.contains(graph.lemma(governor))
              ? graph.argument(word, 2)
              : NONE;
      if (object != NONE && graph.isInstance(object)) {
        // "Tickets for flying home" do not fly.
        boolean isThing =
            graph.lemma(governor).equals("for")
                && graph.kind(object) == Kind.NOUN
                && !JUDGING.contains(graph.lemma(word));
        return isThing ? NONE : object;
      }
      return of(word, depth);
    } else if (role <= 1
        || (graph.lemma(governor).equals("be") && !canAct(governor))
        || (IMPERSONAL.contains(graph.lemma(governor))
            && role == 2
            && (graph.isInstance(clause)
                || (graph.first(clause) != NONE
                    && graph.tag(graph.first(clause)).equals("VBG"))))) {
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
                && !graph.predicate(subject).equals("thing")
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
}

package org.cuteforce.facts.internal;

import static org.cuteforce.facts.internal.Graph.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cuteforce.facts.internal.Signatures.Frame;

/** Lists what belongs to a predicate, and names each role. Not thread-safe. */
final class Arguments {
  private static final Set<String> PREPOSITIONS =
      Set.of("of to for on in with at about from as into against towards".split(" ", -1));

  /** Adjectives to the grammar, which only point or count. */
  private static final Set<String> DETERMINERS =
      Set.of(
          "such", "other", "same", "own", "very", "a few", "a couple", "several", "only", "said");

  /** What stands in brackets after one of these words is a reference, and no second name. */
  private static final Set<String> REFERENCES =
      Set.of("figure", "figures", "fig.", "fig", "table", "tables", "see");

  /** Adverbs that tie sentences together or stress a word, and tell nothing of the event. */
  private static final Set<String> EMPTY_ADVERBS =
      Set.of(
          "so however also too therefore thus hence moreover furthermore nevertheless nonetheless anyway besides indeed instead really actually just even only either neither both not yes no please though otherwise likewise additionally consequently accordingly simply quite very rather else namely respectively thereby hereby ever yet nt all each"
              .split(" ", -1));

  /** Adverbs that take scope over a clause, and still tell when. */
  private static final Set<String> TIME_ADVERBS =
      Set.of(
          "then now again still usually always often sometimes finally eventually originally initially already later soon once first previously currently recently subsequently"
              .split(" ", -1));

  /**
   * An argument, before it is split into its conjuncts.
   *
   * @param link the preposition or conjunction that names the role, or else the predicate
   * @param understood whether the semantics lacks it, and a rule supplied it
   */
  record Argument(String role, int node, int link, boolean understood) {}

  private static final Set<String> SETTINGS = Set.of("in", "at", "on");

  private final Graph graph;
  private final Governors governors;
  private final Predicates predicates;
  private final Heads heads;
  private final Subjects subjects;
  private final Neighbours neighbours;
  private final Complements complements;

  Arguments(
      Graph graph,
      Governors governors,
      Predicates predicates,
      Heads heads,
      Subjects subjects,
      Neighbours neighbours,
      Complements complements) {
    this.complements = complements;
    this.neighbours = neighbours;
    this.graph = graph;
    this.governors = governors;
    this.predicates = predicates;
    this.heads = heads;
    this.subjects = subjects;
  }

  /** Returns whether a node may have rows of its own. */
  boolean isPredicate(int node) {
    if (!graph.hasWords(node) || (heads.isQuantity(node) && !graph.isInstance(node))) {
      return false;
    }
    return switch (graph.kind(node)) {
      case VERB ->
          !graph.lemma(node).equals("cant") // a "can't" without its apostrophe
              && !Idioms.isNoEvent(graph, node);
      case NOUN, MISREAD_VERB -> true;
      case ADJECTIVE ->
          !graph.isAdverb(node)
              && !(graph.isModifier(node) && !graph.isTensed(node) && saysNothing(node));
      case MODAL -> isNeed(node);
      case OTHER ->
          (graph.isInstance(node)
                  && !graph.tag(node).equals("CC")
                  && !graph.tag(node).equals("POS"))
              || graph.predicate(node).startsWith("ellipsis");
      default -> false;
    };
  }

  /** The parser takes the unknown first half of a compound for an adjective. */
  private boolean saysNothing(int adjective) {
    return DETERMINERS.contains(graph.lemma(adjective))
        || (graph.predicate(adjective).endsWith("_unknown")
            && graph.tag(adjective).startsWith("NN"));
  }

  /** The grammar has <i>need to</i> as a modal, but it says as much as <i>want to</i>. */
  private boolean isNeed(int node) {
    return graph.lemma(node).equals("need") && graph.words.form(graph.place(node) + 1).equals("to");
  }

  /** Returns whether a preposition is itself said of its noun, as in <i>it is on the table</i>. */
  boolean isPredicative(int node) {
    int subject = graph.argument(node, 1);
    return graph.isRelation(node)
        && subject != NONE
        && graph.isInstance(subject)
        && !graph.predicate(node).equals("appos")
        && (!graph.sharesLabel(node, subject) || graph.isTensed(node));
  }

  /** Returns a predicate's numbered arguments, and then its modifiers. */
  List<Argument> of(int predicate) {
    List<Argument> found = new ArrayList<>(4);
    int described = Idioms.describedBy(graph, predicate);
    if (described != NONE) {
      return List.of(new Argument("ARG1", described, predicate, false));
    } else if (subjects.raises(predicate)) {
      found.add(new Argument("ARG1", subjects.of(predicate), predicate, false));
      found.add(new Argument("ARG2", graph.argument(predicate, 1), predicate, false));
    } else if (graph.isContent(predicate) || graph.isModal(predicate)) {
      for (int role = 1; role <= Graph.ROLES.size(); role++) {
        addNumbered(predicate, role, found);
      }
    }
    if (graph.isMistakenVerb(predicate)) {
      found.add(new Argument("ARG1", subjects.of(predicate), predicate, true));
      int object =
          graph.place(predicate) == 0 && Predicate.isFronted(graph.words)
              ? neighbours.displacedObject(predicate)
              : neighbours.object(predicate);
      found.add(new Argument("ARG2", object, predicate, true));
    }
    if (graph.isVerb(predicate) && subjects.role(predicate) == 1) {
      addScene(predicate, found);
    }
    // What modifies a list of verbs modifies each, and so for what modifies a verb's auxiliary.
    for (int node = predicate; node != NONE; node = sharer(node)) {
      for (int word = graph.firstDependent(node); word != NONE; word = graph.nextDependent(word)) {
        addModifier(predicate, word, found);
      }
    }
    complements.complete(predicate, found);
    return predicates.namesAnEvent(predicate) ? withParties(found) : found;
  }

  private int sharer(int node) {
    int governor = governors.of(node);
    boolean shares =
        governor != NONE
            && governors.role(node) != Governors.MODIFIES
            && governors.subordinator(node) == NONE
            && (graph.isConjunction(governor) || graph.isOperator(governor));
    return shares ? governor : NONE;
  }

  private void addNumbered(int predicate, int role, List<Argument> found) {
    int argument = graph.argument(predicate, role);
    String name = Graph.ROLES.get(role - 1);
    if (argument == NONE) {
      if (graph.isEvent(predicate)
          && role == subjects.role(predicate)
          && graph.takes(predicate, role)
          && !graph.isScopal(predicate, role)) {
        found.add(new Argument(name, subjects.of(predicate), predicate, true));
      }
    } else if (graph.isVerb(predicate)
        && role == subjects.role(predicate)
        && graph.isInstance(argument)
        && !graph.isScopal(predicate, role)) {
      int subject = subjects.of(predicate);
      found.add(new Argument(name, subject, predicate, subject != argument));
    } else if (isPlace(graph.first(argument)) && !graph.isInstance(predicate)) {
      for (int place : graph.members(argument)) {
        // A bare "back" or "away" says where. A preposition whose object is lost says nothing.
        boolean isBare = !isPlace(place) || !graph.takes(place, 2);
        found.add(
            new Argument(
                isBare ? Predicate.MODIFIER : roleOf(place),
                isBare ? place : graph.argument(place, 2),
                place,
                false));
      }
    } else if (graph.kind(predicate) == Kind.NOUN && !graph.isScopal(predicate, role)) {
      found.add(new Argument(prepositionOf(predicate, name), argument, predicate, false));
    } else {
      found.add(
          new Argument(
              role > 2 ? settingOr(name, predicate, argument) : name, argument, predicate, false));
    }
  }

  /** The parser may take the place in <i>sold it in Leeds</i> for the verb's third party. */
  private String settingOr(String role, int verb, int argument) {
    if (!graph.isInstance(argument) || !graph.hasWords(argument)) {
      return role;
    }
    String link = graph.words.form(graph.words.at(heads.phrase(argument, argument).begin()) - 1);
    boolean isSetting =
        SETTINGS.contains(link)
            && !graph.sense(verb).contains(link)
            && !Selections.has(graph.lemma(verb), link);
    return isSetting ? link : role;
  }

  /** Who <i>builds a school in Kenya</i> builds in Kenya, though the parser places the school. */
  private void addScene(int verb, List<Argument> found) {
    int object = graph.argument(verb, 2);
    int article = object == NONE ? NONE : graph.quantifier(object);
    if (article == NONE
        || !graph.predicate(article).equals("_a_q")
        || graph.lemma(verb).equals("be")
        || graph.begin(object) < graph.begin(verb)) {
      return;
    }
    for (int word = graph.firstDependent(object); word != NONE; word = graph.nextDependent(word)) {
      int place = graph.argument(word, 2);
      if (graph.isModifier(word)
          && graph.lemma(word).equals("in")
          && place != NONE
          && graph.predicate(place).equals("named")) {
        found.add(new Argument("in", place, word, true));
      }
    }
  }

  /** Returns whether a verb's argument is a preposition, as in <i>put it on the shelf</i>. */
  private boolean isPlace(int node) {
    return node != NONE
        && graph.isRelation(node)
        && !graph.isTensed(node)
        && !graph.property(node, "TENSE").equals("tensed")
        && !graph.words.form(graph.place(node) - 1).equals("be");
  }

  /** Returns the preposition that marks a noun's argument. */
  private String prepositionOf(int noun, String otherwise) {
    String next = graph.words.form(graph.words.at(graph.end(noun)));
    if (PREPOSITIONS.contains(next)) {
      return next;
    }
    String sense = graph.sense(noun);
    String usual = sense.indexOf('-') < 0 ? sense : sense.substring(0, sense.indexOf('-'));
    return PREPOSITIONS.contains(usual) ? usual : otherwise;
  }

  private void addModifier(int predicate, int word, List<Argument> found) {
    int object = graph.argument(word, 2);
    if (graph.isVerb(predicate) && predicates.isParticle(word, predicate)) {
      found.add(
          new Argument(
              graph.argument(predicate, 2) == NONE ? "ARG2" : Predicate.MODIFIER,
              object,
              predicate,
              false));
    } else if (graph.isRelation(word) && object != NONE) {
      if (!isRedundant(predicate, word, object)
          && !(graph.isMistakenVerb(predicate) && complements.has(found, object))) {
        found.add(new Argument(roleOf(word), object, word, false));
      }
    } else if (graph.isEvent(predicate) && tellsHow(word)) {
      found.add(new Argument(Predicate.MODIFIER, word, word, false));
    } else if (isPredicative(word) && graph.isTensed(word)) {
      found.add(new Argument("is", word, word, false));
    }
  }

  private boolean isRedundant(int predicate, int link, int object) {
    if (graph.predicate(link).equals("appos")) {
      int first = graph.first(object);
      return first != NONE
          && graph.hasWords(first)
          && (REFERENCES.contains(
                  graph.words.form(graph.words.at(heads.phrase(first, first).begin())))
              || graph.tag(predicate).equals("CD"));
    } else if (isPredicative(link) && isPlace(link)) { // The verb has the row.
      int verb = governors.of(link);
      verb = verb != NONE && graph.isConjunction(verb) ? governors.of(verb) : verb;
      return verb != NONE && graph.isVerb(verb);
    }
    return graph.lemma(link).equals("colon")
        || (graph.isVerb(predicate) && graph.predicate(link).equals("poss"));
  }

  private boolean tellsHow(int word) {
    boolean isPlace =
        graph.isRelation(word)
            && graph.tag(word).equals("RB")
            && !graph.sense(word).equals("deg")
            && !graph.sense(word).equals("comp")
            && !graph.lemma(word).equals("than")
            && !graph.lemma(word).equals("as");
    if (!graph.isAdverb(word) && !isPlace) {
      return false;
    }
    String form = graph.words.form(graph.place(word));
    return graph.isScopal(word, 1)
        ? TIME_ADVERBS.contains(form)
        : !EMPTY_ADVERBS.contains(form) && Signatures.ENGLISH.of(Frame.MODIFIER, form) == null;
  }

  /** Names a role by the words that the text has for it. */
  private String roleOf(int link) {
    String lemma = graph.lemma(link);
    int object = graph.argument(link, 2);
    if (!graph.predicate(link).startsWith("_") || lemma.equals("than")) {
      return lemma.equals("at") && object != NONE && heads.isNumbered(object)
          ? Predicate.MODIFIER
          : lemma;
    } else if (object == NONE
        || graph.begin(link) == graph.begin(object)) { // "why" is "for which reason"
      return Predicate.MODIFIER;
    } else if (graph.words.text.regionMatches(true, graph.begin(link), lemma, 0, lemma.length())) {
      return lemma;
    }
    String written = graph.written(link);
    return !written.isEmpty()
            && graph.words.isWord(graph.begin(link), graph.end(link))
            && written.length() < 2 * lemma.length() + 4
        ? written
        : Predicate.MODIFIER;
  }

  /** Gives a noun of action with both its parties the roles that its verb would have. */
  private List<Argument> withParties(List<Argument> arguments) {
    int owner = NONE;
    int object = NONE;
    int agent = NONE;
    for (int i = 0; i < arguments.size(); i++) {
      Argument argument = arguments.get(i);
      if (graph.predicate(argument.link).equals("poss")) {
        owner = i;
      } else if (argument.role.equals("of")) {
        object = i;
      } else if (argument.role.equals("by")) {
        agent = i;
      }
    }
    int first = agent == NONE ? owner : agent;
    int second = object == NONE && agent != NONE ? owner : object;
    if (first != NONE && second != NONE) {
      arguments.set(first, renamed(arguments.get(first), "ARG1"));
      arguments.set(second, renamed(arguments.get(second), "ARG2"));
    }
    return arguments;
  }

  private static Argument renamed(Argument argument, String role) {
    return new Argument(role, argument.node, argument.link, argument.understood);
  }
}

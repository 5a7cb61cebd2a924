package org.cuteforce.facts.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.facts.Event;
import org.cuteforce.facts.Fact;
import org.cuteforce.facts.Facts;
import org.cuteforce.facts.Function;
import org.cuteforce.facts.Holds;
import org.cuteforce.facts.Span;
import org.cuteforce.facts.Tense;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Predication;
import org.cuteforce.text.Token;

/** Reads the facts off one MRS. Not thread-safe. */
public final class FactFinder {
  static final List<String> ROLES = List.of("ARG1", "ARG2", "ARG3", "ARG4");

  private final String text;
  final Graph graph;
  private final Stances stances;
  final Phrases phrases;
  private final Set<Fact> facts = new LinkedHashSet<>();

  private final List<Row> rows = new ArrayList<>();
  private final Map<Integer, Event> events = new HashMap<>();
  private final boolean validated;

  /** Returns the facts of an analysis with its meaning. */
  public static Facts find(Analysis analysis, Mrs mrs) {
    List<Row> rows = new FactFinder(analysis, mrs).rows();
    return new Facts(rows.stream().map(Row::fact).toList(), false);
  }

  FactFinder(Analysis analysis, Mrs mrs) {
    validated = analysis.derivation().validated();
    text = analysis.sentence().text();
    graph = new Graph(mrs);
    stances = new Stances(graph);
    Set<Integer> content = new HashSet<>();
    for (int node = 0; node < graph.nodes.size(); node++) {
      if (graph.isContent(node)) {
        content.add(graph.nodes.get(node).begin());
      }
    }
    phrases = new Phrases(analysis.derivation(), content);
  }

  /** Returns the rows, in the order of their predicates. */
  List<Row> rows() {
    for (int node = 0; node < graph.nodes.size(); node++) {
      if (graph.isContent(node)) {
        for (String role : ROLES) {
          addArgument(node, role, graph.argument(node, role));
        }
      } else if (graph.isRelation(node)) {
        for (int governor : graph.members(graph.argument(node, "ARG1"))) {
          add(governor, graph.lemma(node), graph.argument(node, "ARG2"), node);
        }
      }
    }
    rows.sort(Comparator.comparingInt(row -> row.fact().predicate().begin()));
    return rows;
  }

  private void addArgument(int predicate, String role, int argument) {
    if (argument == Graph.NONE || !hasWords(predicate)) {
      return;
    }
    List<String> prepositions = graph.prepositions(predicate);
    if (graph.isPlace(predicate, argument)) {
      add(predicate, graph.lemma(argument), graph.argument(argument, "ARG2"), argument);
    } else if (!prepositions.isEmpty() && !graph.isScopal(predicate, role)) {
      int next = graph.nodes.get(predicate).end();
      String written =
          prepositions.stream()
              .filter(
                  word -> text.regionMatches(true, next, " " + word + " ", 0, word.length() + 2))
              .findFirst()
              .orElse(prepositions.get(0));
      add(predicate, written, argument, predicate);
    } else {
      add(predicate, role, argument, predicate);
    }
  }

  /**
   * Adds a row for each member of an argument. {@code link} is the predicate itself, or the
   * preposition.
   */
  private void add(int predicate, String role, int argument, int link) {
    if (argument == Graph.NONE || !hasWords(predicate) || graph.isQuantity(predicate)) {
      return;
    }
    Token word = word(predicate);
    String lemma =
        graph.lemma(predicate).isEmpty()
            ? text.substring(word.begin(), word.end())
            : graph.lemma(predicate);
    for (int member : graph.members(argument)) {
      // One word may be several predications, as "here" is a place, and what is said of it.
      if (hasWords(member) && !word(member).equals(word)) {
        int core = hasWords(graph.core(member)) ? graph.core(member) : member;
        boolean isOfTheInstance = graph.sharesLabel(link, member);
        boolean negated =
            stances.isNegated(predicate)
                || (link != predicate && (stances.isNegated(link) || stances.isAbsent(member)));
        negated = negated != (stances.isExcluded(member) && !isOfTheInstance);
        boolean asked = stances.isAsked(predicate) || stances.isAsked(link);
        boolean modal = stances.isModal(predicate) || stances.isModal(link);
        Holds holds = asked || modal ? Holds.OPEN : negated ? Holds.NO : Holds.YES;
        Event event =
            events.computeIfAbsent(
                predicate,
                node ->
                    new Event(
                        events.size() + 1,
                        lemma,
                        graph.predicate(node),
                        span(word),
                        holds,
                        "",
                        null,
                        Tense.NONE));
        Fact fact =
            new Fact(
                event,
                role,
                span(word(core)),
                span(phrases.whole(word(member), graph.isEvent(member))),
                Function.OTHER,
                holds,
                "",
                negated,
                asked,
                modal,
                1,
                validated);
        if (facts.add(fact)) {
          rows.add(new Row(predicate, link, member, false, fact));
        }
      }
    }
  }

  /** The unspoken subject of a command has no words, and nor has what a fragment leaves unsaid. */
  private boolean hasWords(int node) {
    Predication predication = graph.nodes.get(node);
    return predication.begin() < predication.end()
        && predication.end() <= text.length()
        && !graph.property(node, "PT").equals("zero")
        && !predication.predicate().equals("unknown");
  }

  private Span span(Token token) {
    return Span.of(text, token.begin(), token.end());
  }

  private Token word(int node) {
    return phrases.head(new Token(graph.nodes.get(node).begin(), graph.nodes.get(node).end()));
  }
}

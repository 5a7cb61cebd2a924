package org.cuteforce.facts.internal;

import static org.cuteforce.facts.internal.Graph.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.facts.Event;
import org.cuteforce.facts.Fact;
import org.cuteforce.facts.Facts;
import org.cuteforce.facts.Function;
import org.cuteforce.facts.Span;
import org.cuteforce.facts.internal.Arguments.Argument;
import org.cuteforce.mrs.Mrs;
import org.jspecify.annotations.Nullable;

/** Reads the facts off one MRS. Not thread-safe. */
public final class FactFinder {
  final Graph graph;
  final Phrases phrases;
  private final Predicates predicates;
  private final Heads heads;
  private final Arguments arguments;
  private final Complements complements;
  private final Stances stances;
  private final boolean validated;
  private final List<Row> rows = new ArrayList<>();

  /** Several predications of one word may give the same row. */
  private record Key(int predicate, String role, int head) {}

  private final Set<Key> seen = new HashSet<>();
  private @Nullable Event event;
  private int events;
  private boolean cutShort;

  FactFinder(Analysis analysis, Mrs mrs) {
    validated = analysis.derivation().validated();
    graph = new Graph(mrs, new Words(analysis));
    phrases = new Phrases(analysis.derivation(), graph);
    predicates = new Predicates(graph, phrases);
    heads = new Heads(graph, phrases);
    Governors governors = new Governors(graph);
    Markers markers = new Markers(graph.words);
    Neighbours neighbours = new Neighbours(graph, governors, markers, heads);
    Subjects subjects = new Subjects(graph, governors, phrases, markers, neighbours);
    complements = new Complements(graph, predicates, subjects, neighbours);
    arguments =
        new Arguments(graph, governors, predicates, heads, subjects, neighbours, complements);
    stances = new Stances(graph, governors, predicates, markers, subjects, neighbours);
  }

  /** Returns the facts of an analysis with its meaning. */
  public static Facts find(Analysis analysis, Mrs mrs) {
    FactFinder finder = new FactFinder(analysis, mrs);
    List<Row> rows = finder.rows();
    return new Facts(rows.stream().map(Row::fact).toList(), finder.cutShort);
  }

  /** Returns the rows in the order of their predicates, up to {@link Facts#MAX_ROWS}. */
  List<Row> rows() {
    long[] order = new long[graph.size()];
    int count = 0;
    for (int node = 0; node < graph.size(); node++) {
      if (arguments.isPredicate(node)) {
        order[count++] = (long) graph.begin(node) << Integer.SIZE | node;
      }
    }
    Arrays.sort(order, 0, count);
    for (int i = 0; i < count && !cutShort; i++) {
      addEvents((int) order[i]);
    }
    return rows;
  }

  private void addEvents(int predicate) {
    List<Argument> all = arguments.of(predicate);
    event = null;
    for (Argument argument : all) {
      if (!isApart(predicate, argument) && !heads.isQuantity(predicate)) {
        add(predicate, predicate, argument);
      }
    }
    for (Argument argument : all) {
      if (isApart(predicate, argument)) {
        event = null;
        int core = heads.core(predicate);
        add(graph.isConjunction(core) ? predicate : core, argument.link(), argument);
      }
    }
  }

  /** <i>The book is not on the table</i> says something of its own about the book. */
  private boolean isApart(int predicate, Argument argument) {
    return graph.isInstance(predicate) && arguments.isPredicative(argument.link());
  }

  /** Adds a row for each member of an argument. The clause is the node whose stance counts. */
  private void add(int predicate, int clause, Argument argument) {
    if (argument.node() == NONE) {
      return;
    }
    Span word = heads.head(predicate);
    if (!graph.words.isWord(word.begin(), word.end())) {
      return;
    }
    Stance stance = stances.ofEvent(clause);
    boolean isAdverb = argument.node() == argument.link();
    for (int member : isAdverb ? List.of(argument.node()) : graph.members(argument.node())) {
      for (int core :
          heads.core(member) == member ? List.of(member) : graph.members(heads.core(member))) {
        if (!graph.hasWords(member)
            || !graph.hasWords(core)
            || cutShort
            || complements.isIntruder(predicate, argument, member)) {
          continue;
        }
        Span head = heads.head(core);
        // One word may be several predications, as "here" is a place, and what is said of it.
        boolean isApart = head.end() <= word.begin() || word.end() <= head.begin();
        if (!isApart
            || !graph.words.isWord(head.begin(), head.end())
            || !seen.add(new Key(word.begin(), argument.role(), head.begin()))) {
          continue;
        }
        cutShort = rows.size() == Facts.MAX_ROWS;
        if (!cutShort) {
          Stance own = stances.ofRow(stance, argument.link(), member);
          Fact fact =
              new Fact(
                  event(predicate, stance),
                  argument.role(),
                  head,
                  heads.phrase(member, core),
                  Function.OTHER,
                  own.holds(),
                  own.cueText(),
                  own.is(Stance.NEGATED),
                  own.is(Stance.ASKED),
                  own.is(Stance.MODAL),
                  1,
                  validated);
          rows.add(new Row(predicate, argument.link(), core, argument.understood(), fact));
        }
      }
    }
  }

  /** Returns the event of the current rows. One without a row gets no number. */
  private Event event(int predicate, Stance stance) {
    if (event == null) {
      Span word = heads.head(predicate);
      String lemma = predicates.lemma(predicate);
      // A name is written as it is, and so is a compound such as "user-generated".
      boolean isLonger = word.end() - word.begin() > graph.end(predicate) - graph.begin(predicate);
      boolean isWritten =
          lemma.isEmpty()
              || (isLonger
                  && !lemma.contains("-")
                  && (graph.isInstance(predicate)
                      ? !Character.isLowerCase(word.text().charAt(0))
                      : (!graph.isTensed(predicate) && !graph.tag(predicate).equals("VB"))
                          || !graph.isVerb(predicate)));
      int source = stance.source();
      event =
          new Event(
              ++events,
              isWritten
                  ? word.text()
                  : Idioms.describedBy(graph, predicate) != NONE
                      ? graph.words.small(word.begin(), word.end())
                      : Lemmas.of(graph, predicate, lemma),
              graph.predicate(predicate),
              word,
              stance.holds(),
              stance.cueText(),
              source == NONE || !graph.hasWords(source) ? null : heads.whole(source),
              stance.tense());
    }
    return event;
  }
}

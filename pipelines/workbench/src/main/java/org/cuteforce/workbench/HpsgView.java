package org.cuteforce.workbench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.format.internal.draw.DerivationDrawing;
import org.cuteforce.format.internal.draw.Sketch;
import org.cuteforce.internal.Inspector;
import org.cuteforce.internal.TransitionParser;
import org.cuteforce.lexicon.internal.Reading;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.parse.internal.Configuration;
import org.cuteforce.parse.internal.Edge;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.Transition;
import org.cuteforce.server.http.Refusal;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Sentence;
import org.cuteforce.workbench.History.Arrival;
import org.cuteforce.workbench.History.Moment;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** Parses a sentence with the HPSG parser, and describes a step to the page. Not thread-safe. */
final class HpsgView {
  /** How many of the best transitions are listed, and how many of those without a veto. */
  private static final int LISTED = 8;

  private final Inspector inspector;
  private final Analysis analysis;
  private final TransitionParser parser;
  private final Grammar grammar;
  private final float unit;
  private final Ranking ranking;
  private final List<Moment> moments;

  /** A lexical item, with the supertagger's readings, the best first. */
  record Item(String text, List<String> readings) {}

  /** An edge on the stack, over the items between two positions. */
  record Stacked(String label, int from, int to) {}

  /**
   * How the search came to a state.
   *
   * @param kind a transition, or another {@link Arrival}
   * @param label a rule or a reading; after a backtrack, the one that was withdrawn
   * @param depth how many transitions lead to the state
   * @param choices after a backtrack, how many transitions could have been withdrawn
   */
  record Move(String kind, String label, int depth, int choices, boolean deadEnd) {}

  /**
   * A transition that the oracle ranks.
   *
   * @param meaning what the rule or the lexical type is for
   * @param withdrawn whether it was taken before, and led to a dead end
   */
  record Option(
      int rank,
      String kind,
      String label,
      String meaning,
      long score,
      String veto,
      boolean taken,
      boolean withdrawn) {}

  /**
   * The parser after a step.
   *
   * @param stack the active edges from the bottom up, and last the passive edge
   * @param possible how many transitions there are, of which {@code vetoed} are ruled out
   * @param outcome how the whole search ends: in a tree, in fragments, or in a fallback to the CFG
   * @param tree the stack as SVG, and after the last step the parser's result; empty at the start
   * @param result what the whole search gives
   * @param usual what the command's default search gives, if this one gives up
   */
  record State(
      int step,
      List<Item> items,
      List<Move> moves,
      List<Stacked> stack,
      List<Option> options,
      int possible,
      long vetoed,
      String outcome,
      String tree,
      Result result,
      @Nullable Result usual) {}

  HpsgView(Inspector inspector, Sentence sentence) {
    this.inspector = inspector;
    analysis = inspector.analyse(sentence);
    if (analysis.derivation().nodes().isEmpty()) {
      throw new Refusal(HttpStatus.UNPROCESSABLE_ENTITY_422, "The sentence has no words.");
    }
    parser = inspector.parser();
    grammar = parser.system().grammar();
    unit = parser.unit();
    ranking = new Ranking(parser.system());
    moments = History.of(parser.search(), parser.system());
  }

  /** Returns whether the search ends without a tree of its own. */
  boolean givesUp() {
    return !moments.get(moments.size() - 1).state().isAccepted();
  }

  /** Describes a step, or the last one if the search has fewer. */
  State state(int wanted, int width, @Nullable Result usual) {
    int last = moments.size() - 1;
    int step = Math.min(wanted, last);
    Moment moment = moments.get(step);
    Configuration state = moment.state();
    boolean goesOn = step < last && moments.get(step + 1).arrival() == Arrival.TRANSITION;
    int taken = goesOn ? moments.get(step + 1).state().transition() : History.NONE;
    List<Ranking.Entry> ranked = ranking.of(state, taken);
    Result result = Result.of(analysis, inspector.semantics(analysis), width);
    return new State(
        step,
        state.buffer().stream().map(this::item).toList(),
        moments.stream().map(this::move).toList(),
        stack(state),
        options(moment, ranked, taken),
        ranked.size(),
        ranked.stream().filter(entry -> entry.veto() != Ranking.Veto.NONE).count(),
        !givesUp() ? "tree" : parser.unifies() ? "fallback" : "fragments",
        step == last ? result.tree() : sketch(state),
        result,
        usual);
  }

  private Item item(Word word) {
    return new Item(text(word), word.readings.stream().map(this::name).toList());
  }

  private Move move(Moment moment) {
    Configuration state = moment.state();
    String kind = Fields.title(moment.arrival());
    String label = "";
    if (moment.arrival() == Arrival.TRANSITION) {
      kind = Transition.kind(state.transition()).name();
      label = label(state.previous(), state.transition());
    } else if (moment.arrival() == Arrival.BACKTRACK) {
      label =
          (Transition.kind(moment.withdrawn()) + " " + label(state, moment.withdrawn())).strip();
    }
    // Giving up returns to a dead end that has been counted.
    boolean deadEnd = moment.arrival() != Arrival.SURRENDER && ranking.isDeadEnd(state);
    return new Move(kind, label, state.steps(), moment.choices(), deadEnd);
  }

  private List<Stacked> stack(Configuration state) {
    List<Stacked> stack = new ArrayList<>();
    for (Edge edge = state.passive(); !edge.isNone(); edge = edge.below()) {
      String label =
          edge.rule == Edge.LEXICAL ? name(edge.reading) : grammar.rules().name(edge.rule);
      stack.add(new Stacked(label, edge.start, edge.end));
    }
    Collections.reverse(stack);
    return stack;
  }

  private List<Option> options(Moment moment, List<Ranking.Entry> ranked, int taken) {
    List<Option> options = new ArrayList<>();
    int open = 0;
    for (int rank = 1; rank <= ranked.size(); rank++) {
      Ranking.Entry entry = ranked.get(rank - 1);
      int transition = entry.transition();
      boolean passesCfg = entry.veto() != Ranking.Veto.CFG;
      open += entry.veto() == Ranking.Veto.NONE ? 1 : 0;
      boolean withdrawn = transition == moment.withdrawn();
      if (rank <= LISTED || (passesCfg && open <= LISTED) || transition == taken || withdrawn) {
        options.add(
            new Option(
                rank,
                Transition.kind(transition).name(),
                label(moment.state(), transition),
                meaning(moment.state(), transition),
                Math.round(entry.score() * (double) unit),
                Fields.title(entry.veto()),
                transition == taken,
                withdrawn));
      }
    }
    return options;
  }

  private String label(Configuration state, int transition) {
    int argument = Transition.argument(transition);
    return switch (Transition.kind(transition)) {
      case ACTIVE -> text(state.nextWord()) + "/" + name(state.nextWord().readings.get(argument));
      case UNIT, PASSIVE -> grammar.rules().name(argument);
      case ACCEPT -> "";
    };
  }

  /** Returns what pointing at the new node would show in a drawing. */
  private String meaning(Configuration state, int transition) {
    Transition kind = Transition.kind(transition);
    if (kind == Transition.ACCEPT) {
      return "Ends the parse.";
    }
    List<Sketch> edges = edges(state.apply(transition, 0, grammar));
    Sketch node = edges.get(edges.size() - 1);
    while (kind == Transition.ACTIVE && !node.children().get(0).children().isEmpty()) {
      node = node.children().get(0);
    }
    return node.hover();
  }

  /** Draws the stack, with the passive edge marked. */
  private String sketch(Configuration state) {
    if (state.steps() == 0) {
      return "";
    }
    List<Sketch> edges = new ArrayList<>(edges(state));
    Sketch top = edges.remove(edges.size() - 1);
    edges.add(
        new Sketch(
            top.label(), "passive", top.hover(), Sketch.Tone.MARKED, top.head(), top.children()));
    String hover = "The active edges, and last the passive edge.";
    return Trees.svg(new Sketch("stack", "", hover, Sketch.Tone.LEXICAL, -1, edges), Trees.WIDEST);
  }

  private List<Sketch> edges(Configuration state) {
    Analysis sofar =
        Sheet.of(analysis.sentence(), analysis.posTags(), parser.builder().build(state));
    return DerivationDrawing.of(sofar, 0).children();
  }

  private String name(Reading reading) {
    List<String> parts = new ArrayList<>(List.of(grammar.supertags().typeName(reading.tag())));
    parts.addAll(grammar.supertags().rules(reading.tag()));
    return String.join("+", parts);
  }

  private String text(Word word) {
    return analysis.sentence().text().substring(word.begin, word.end);
  }
}

package org.cuteforce.format.internal.draw;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.format.internal.Characters;
import org.cuteforce.format.internal.Provenance;
import org.cuteforce.format.internal.draw.Sketch.Tone;
import org.cuteforce.mrs.Eds;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Predication;

/** A graph over the words of a sentence, as the layout takes it. Immutable. */
public final class Arcs {
  private static final int MAX_CHARACTERS = 28;

  final String heading;
  final List<Column> columns = new ArrayList<>();
  final List<Node> nodes = new ArrayList<>();
  final List<Arc> arcs = new ArrayList<>();

  /** A word, which may be empty, below the nodes from one place up to, and without, another. */
  record Column(String word, int from, int to) {}

  /** A label. An arc that leads to it from another row calls it by its name. */
  record Node(String label, String name, String hover, Tone tone) {
    Node {
      label = Markup.shorten(label, MAX_CHARACTERS);
    }
  }

  /** An arc between two places among the nodes. */
  record Arc(int from, int to, String role, Tone tone) {}

  /**
   * A word of a dependency tree.
   *
   * @param head a place among the words, or negative for none
   * @param tone that of its tag; a marked word has a marked arc
   */
  public record Word(String form, String tag, String hover, int head, String relation, Tone tone) {
    /** Marks the root. */
    public Word(String form, String tag, String hover, int head, String relation) {
      this(form, tag, hover, head, relation, head < 0 ? Tone.MARKED : Tone.PHRASE);
    }
  }

  /** Takes a dependency tree, with each word's tag as its node. */
  public Arcs(List<Word> words) {
    heading = "";
    for (Word word : words) {
      int place = nodes.size();
      columns.add(new Column(word.form, place, place + 1));
      nodes.add(
          new Node(
              word.tag,
              word.form,
              (word.hover + Glossary.line("tag", word.tag)).strip(),
              word.tone));
      if (word.head >= 0 && word.head != place) {
        Tone tone = word.tone == Tone.MARKED ? Tone.MARKED : Tone.LEXICAL;
        arcs.add(new Arc(word.head, place, word.relation, tone));
      }
    }
  }

  /**
   * Takes an MRS whose offsets count in the sentence of an analysis. A word's predications stand
   * above it, and a phrase's before its first word. A quantifier that no word expresses is left
   * out.
   */
  public Arcs(Analysis analysis, Mrs mrs) {
    boolean predicted = Provenance.isPredicted(analysis.derivation());
    heading =
        (analysis.derivation().validated() ? "validated" : predicted ? "predicted" : "gold")
            + " meaning";
    Eds eds = Eds.of(mrs);
    List<Predication> all = mrs.predications();
    List<Integer> order =
        IntStream.range(0, all.size())
            .filter(i -> i == eds.top() || !all.get(i).isQuantifier() || isOfAWord(all.get(i)))
            .boxed()
            .sorted(
                Comparator.comparingInt((Integer i) -> all.get(i).begin())
                    .thenComparingInt(i -> -all.get(i).end()))
            .toList();
    int[] places = new int[all.size()];
    Arrays.fill(places, -1);
    for (int i : order) {
      places[i] = nodes.size();
      nodes.add(node(eds.nodes().get(i), i == eds.top()));
    }
    for (int i : order) {
      eds.nodes()
          .get(i)
          .edges()
          .forEach(
              (role, target) -> {
                if (places[target] >= 0 && target != i) {
                  arcs.add(new Arc(places[i], places[target], role, Tone.LEXICAL));
                }
              });
    }
    addColumns(analysis, new ArrayDeque<>(order.stream().map(all::get).toList()));
  }

  private static boolean isOfAWord(Predication predication) {
    return predication.predicate().startsWith("_");
  }

  private static Node node(Eds.Node node, boolean isTop) {
    Predication predication = node.predication();
    String predicate = predication.predicate();
    String constant = predication.constant();
    String label = constant == null ? predicate : predicate + "(" + constant + ")";
    StringBuilder hover = new StringBuilder(label + Glossary.predicate(predicate));
    node.properties()
        .forEach((name, value) -> hover.append('\n').append(name).append(' ').append(value));
    hover.append(isTop ? "\nThe top of the graph" : "");
    return new Node(
        label,
        constant == null ? predicate.replaceFirst("^_([^_/]+).*", "$1") : constant,
        hover.toString(),
        isTop ? Tone.MARKED : isOfAWord(predication) ? Tone.PHRASE : Tone.LEXICAL);
  }

  private void addColumns(Analysis analysis, Deque<Predication> waiting) {
    for (LexicalItem item : analysis.derivation().items()) {
      int own = 0;
      while (!waiting.isEmpty() && waiting.element().begin() < item.end()) {
        if (waiting.remove().end() > item.end() && own == 0) {
          addColumn("", 1);
        } else {
          own++;
        }
      }
      StringBuilder form = new StringBuilder();
      Characters.appendDisplayed(analysis.sentence().text(), item.begin(), item.end(), ' ', form);
      addColumn(form.toString(), own);
    }
    waiting.forEach(unused -> addColumn("", 1));
  }

  private void addColumn(String word, int count) {
    int from = columns.isEmpty() ? 0 : columns.get(columns.size() - 1).to;
    columns.add(new Column(word, from, from + count));
  }
}

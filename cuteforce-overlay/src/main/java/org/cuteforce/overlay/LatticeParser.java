package org.cuteforce.overlay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.overlay.WordGraph.Link;
import org.cuteforce.overlay.internal.atn.Atn;
import org.cuteforce.overlay.internal.atn.Context;
import org.cuteforce.overlay.internal.chart.Chart;
import org.cuteforce.overlay.internal.chart.ChartParser;
import org.cuteforce.overlay.internal.chart.Search;
import org.cuteforce.overlay.internal.input.BasicChunk;
import org.cuteforce.overlay.internal.input.Input;
import org.cuteforce.overlay.internal.input.Reference;
import org.cuteforce.overlay.internal.input.ShallowParser;
import org.cuteforce.overlay.internal.input.Word;
import org.cuteforce.overlay.internal.parse.Control;
import org.cuteforce.overlay.internal.parse.Parse;
import org.cuteforce.overlay.internal.parse.Path;
import org.cuteforce.overlay.internal.tree.Forest;
import org.cuteforce.overlay.internal.tree.TreeBuilder;
import org.cuteforce.syntax.OverlayTree;

/** Parses a lattice in one chart. A tree's sentence is the row of words that its parse took. */
record LatticeParser(Atn atn, ShallowParser shallow, LatticeInput lattice) {

  /** Prepares to parse. Without a full parse, the result is a cover of the likeliest row. */
  static ChartParser of(Search search, ShallowParser shallow, Lattice lattice) {
    WordGraph graph = WordGraph.of(lattice);
    Input likeliest = shallow.read(WordGraph.sentence(graph.likeliest()));
    if (graph.longest() > Forest.MAX_WORDS) {
      return ChartParser.of(search, likeliest, search.atn().classes().classify(likeliest));
    }
    LatticeInput input = new LatticeInput(graph, shallow);
    Context context = search.atn().classes().classify(input.input());
    return new ChartParser(
        new Chart(search, input.input(), context, input),
        new LatticeParser(search.atn(), shallow, input)::tree,
        () -> new Forest(search.atn(), likeliest, Control.Settings.DEFAULT).fragments());
  }

  private OverlayTree tree(Parse parse) {
    List<Link> way = new ArrayList<>();
    Map<Reference, Integer> starts = new HashMap<>();
    collect(parse, way, starts);
    Input row = shallow.read(WordGraph.sentence(way));
    Parse straight = parse.with(leaf -> inRow(leaf, starts.getOrDefault(leaf, 0), row));
    return new TreeBuilder(atn, row, atn.classes().classify(row)).full(straight, 1);
  }

  private void collect(Parse parse, List<Link> way, Map<Reference, Integer> starts) {
    if (parse.reference() instanceof Path) {
      parse.links().forEach(link -> collect(link.child(), way, starts));
    } else {
      starts.put(parse.reference(), way.size());
      way.addAll(lattice.links(parse.reference()));
    }
  }

  private Reference inRow(Reference leaf, int start, Input row) {
    List<Link> links = lattice.links(leaf);
    Word head = leaf.head();
    int at = start + links.indexOf(lattice.links(head).get(0));
    Word word =
        new Word(at, at + 1, row.locator().after(at).lexeme, head.tag, head.weight, head.types);
    return leaf instanceof BasicChunk chunk
        ? new BasicChunk(start, start + links.size(), chunk.type, word, chunk.secondOpinion)
        : word;
  }
}

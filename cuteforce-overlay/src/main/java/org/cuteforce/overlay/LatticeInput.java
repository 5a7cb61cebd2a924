package org.cuteforce.overlay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cuteforce.overlay.WordGraph.Link;
import org.cuteforce.overlay.internal.chart.Hypotheses;
import org.cuteforce.overlay.internal.input.BasicChunk;
import org.cuteforce.overlay.internal.input.Input;
import org.cuteforce.overlay.internal.input.Locator;
import org.cuteforce.overlay.internal.input.Reference;
import org.cuteforce.overlay.internal.input.ShallowParser;
import org.cuteforce.overlay.internal.input.Word;

/**
 * The readings and chunks of a lattice. The taggers and the chunker need a row of words, so each
 * hypothesis is read in the likeliest row that holds it, and what they find is laid over the graph.
 */
final class LatticeInput implements Hypotheses {
  private final WordGraph graph;
  private final List<List<Word>> readings = new ArrayList<>();
  private final List<List<BasicChunk>> chunks = new ArrayList<>();
  private final Map<Link, List<Word>> readingsOf = new HashMap<>();
  private final Map<Reference, List<Link>> linksOf = new HashMap<>();
  private final Set<List<Object>> knownChunks = new HashSet<>();
  private final int[] linksLeft;
  private final Input input;

  LatticeInput(WordGraph graph, ShallowParser shallow) {
    this.graph = graph;
    linksLeft = new int[graph.end + 1];
    graph.links.forEach(link -> linksLeft[link.from()]++);
    for (int position = graph.end; position >= 0; position--) {
      readings.add(new ArrayList<>());
      chunks.add(new ArrayList<>());
      linksLeft[position] += position < graph.end ? linksLeft[position + 1] : 0;
    }
    Input likeliest = shallow.read(WordGraph.sentence(graph.likeliest()));
    add(graph.likeliest(), likeliest);
    for (Link link :
        graph.links.stream().sorted(Comparator.comparingDouble(graph::merit).reversed()).toList()) {
      if (!readingsOf.containsKey(link)) {
        List<Link> way = graph.through(link);
        add(way, shallow.read(WordGraph.sentence(way)));
      }
    }
    Word end = likeliest.locator().after(likeliest.end());
    readings.get(graph.end).add(moved(end, graph.end, graph.end));
    input = new Input(likeliest.sentence(), likeliest.tags(), readings, chunks, locate());
  }

  Input input() {
    return input;
  }

  private Locator locate() {
    List<Word> after = new ArrayList<>();
    List<Word> before = new ArrayList<>();
    for (int position = 0; position < graph.end; position++) {
      after.add(readings(graph.likeliestOutOf(position)).get(0));
      before.add(readings(graph.likeliestInto(position + 1)).get(0));
    }
    after.add(readings.get(graph.end).get(0));
    return new Locator(after, before);
  }

  /** Each link is one token with a letter or a digit, and so one position of the row. */
  private void add(List<Link> way, Input row) {
    for (int i = 0; i < way.size(); i++) {
      for (Word word : row.readings().get(i)) {
        reading(way.get(i), word);
      }
      for (BasicChunk chunk : row.chunks().get(i)) {
        List<Link> links = List.copyOf(way.subList(chunk.from, chunk.to));
        if (knownChunks.add(List.of(chunk.type, links))) {
          Word head = reading(way.get(chunk.head().from), chunk.head());
          int to = links.get(links.size() - 1).to();
          BasicChunk moved =
              new BasicChunk(way.get(i).from(), to, chunk.type, head, chunk.secondOpinion);
          chunks.get(moved.from).add(moved);
          linksOf.put(moved, links);
        }
      }
    }
  }

  private List<Word> readings(Link link) {
    return readingsOf.computeIfAbsent(link, unused -> new ArrayList<>());
  }

  private Word reading(Link link, Word inRow) {
    for (Word known : readings(link)) {
      if (known.tag.equals(inRow.tag)) {
        return known;
      }
    }
    Word word = moved(inRow, link.from(), link.to());
    readings(link).add(word);
    readings.get(link.from()).add(word);
    linksOf.put(word, List.of(link));
    return word;
  }

  private static Word moved(Word word, int from, int to) {
    Word moved = new Word(from, to, word.lexeme, word.tag, word.weight, word.types);
    moved.chunk = word.chunk;
    moved.facts = word.facts;
    return moved;
  }

  /** Returns the links of a word or a chunk. */
  List<Link> links(Reference reference) {
    return linksOf.getOrDefault(reference, List.of());
  }

  @Override
  public double scoreOf(Reference reference) {
    return links(reference).stream().mapToDouble(Link::score).min().orElse(Double.NaN);
  }

  @Override
  public double shareLeft(int position) {
    return (double) linksLeft[position] / linksLeft[0];
  }
}

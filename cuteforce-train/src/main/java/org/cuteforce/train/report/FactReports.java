package org.cuteforce.train.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cuteforce.facts.Span;
import org.cuteforce.facts.Triple;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Tokenizer;
import org.cuteforce.train.internal.corpus.Carb;
import org.cuteforce.train.internal.corpus.Carb.Tuple;
import org.cuteforce.train.internal.corpus.PropBank;
import org.cuteforce.train.internal.evaluate.FactScore;
import org.cuteforce.train.internal.evaluate.TripleScore;

/** Scores facts against PropBank, and triples against CaRB. Stateless. */
final class FactReports {
  private FactReports() {}

  /** Returns the figures as JSON, or nothing if no source is named as a file of either kind. */
  static Optional<String> of(Pipeline parser, List<Path> sources) throws IOException {
    if (areAll(sources, "jsonl")) {
      List<PropBank> gold = PropBank.read(sources);
      FactScore score = new FactScore();
      gold.forEach(one -> score.add(one, get(parser, one.text(), Layers.FACTS)));
      return Optional.of(json(sources, gold.size(), score.figures()));
    } else if (areAll(sources, "tsv")) {
      List<Carb> gold = Carb.read(sources);
      TripleScore score = new TripleScore();
      for (Carb sentence : gold) {
        List<Triple> found = get(parser, sentence.text(), Layers.TRIPLES);
        score.add(sentence.tuples(), found.stream().map(FactReports::tuple).toList());
      }
      return Optional.of(json(sources, gold.size(), score.figures()));
    }
    return Optional.empty();
  }

  private static Tuple tuple(Triple triple) {
    Stream<String> adjuncts =
        Stream.of(triple.more(), triple.time(), triple.place())
            .map(cell -> String.join("; ", cell));
    Stream<String> rest =
        Stream.concat(Stream.ofNullable(triple.object()).map(Span::text), adjuncts);
    return Tuple.of(triple.relation(), triple.subject().text(), rest.toList());
  }

  /** Each kind has its own {@code f1}, so one report holds only one. */
  private static boolean areAll(List<Path> sources, String ending) throws IOException {
    List<Path> others =
        sources.stream()
            .filter(file -> !file.toString().matches("(?is).*\\." + ending + "(\\.gz)?"))
            .toList();
    if (!others.isEmpty() && others.size() < sources.size()) {
      throw new IOException(
          others.get(0) + ": cannot be scored together with a ." + ending + " file");
    }
    return others.isEmpty();
  }

  private static <T> T get(Pipeline parser, String text, Layer<T> layer) {
    return parser.run(Sheet.of(Tokenizer.sentence(text)), layer).get(layer);
  }

  private static String json(List<Path> sources, int sentences, Map<String, Double> figures)
      throws IOException {
    if (sentences == 0) {
      throw Reports.noGold(sources);
    }
    Figures json = new Figures().count("sentences", sentences);
    figures.forEach(json::add);
    return json.toString();
  }
}

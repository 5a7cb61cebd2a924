package org.cuteforce.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.chunk.Chunk;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.grammar.Grammar;
import org.cuteforce.overlay.OverlayGrammar;
import org.cuteforce.overlay.OverlayOptions;
import org.cuteforce.overlay.OverlayParser;
import org.cuteforce.overlay.Strategy;
import org.cuteforce.parse.IncrementalParser;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.parse.ParserOptions.Backtracking;
import org.cuteforce.parse.ParserOptions.Constraint;
import org.cuteforce.syntax.OverlayNode;
import org.cuteforce.syntax.OverlayTree;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;

/**
 * A parser in one of its modes, seen through what all have in common.
 *
 * @param fresh makes a parser that has seen no sentence, and that threads may share
 */
record Mode(String name, Supplier<Function<Sentence, List<Result>>> fresh) {

  /** One analysis of a sentence, and its leaves as spans of the sentence's text. */
  record Result(Object analysis, List<Token> leaves) {}

  static List<Mode> all() throws IOException {
    List<Mode> modes = new ArrayList<>();
    Grammar toy = Grammar.compile(Run.FIXTURES.resolve("toy"), warning -> {});
    for (String name : Model.NAMES) {
      Model model = Model.embedded(name);
      for (ParserOptions options : searches(ParserOptions.defaults().withGrammar(toy))) {
        modes.add(new Mode(name + " " + options, () -> hpsg(CuteForce.of(model, options))));
        if (model.isIncremental()) {
          modes.add(
              new Mode(
                  name + " incremental " + options,
                  () -> incremental(CuteForce.of(model, options))));
        }
      }
      Supplier<CuteForce> stages = () -> CuteForce.of(model, ParserOptions.defaults());
      modes.add(new Mode(name + " chunker", () -> chunker(stages.get())));
      addOverlays(name, stages, modes);
    }
    return modes;
  }

  private static List<ParserOptions> searches(ParserOptions withGrammar) {
    List<ParserOptions> searches = new ArrayList<>();
    for (Constraint constraint : Constraint.values()) {
      ParserOptions options = withGrammar.withConstraint(constraint);
      Stream.of(Backtracking.values()).map(options::withBacktracking).forEach(searches::add);
      Stream.of(4, 16).map(options::withBeam).forEach(searches::add);
    }
    return searches;
  }

  private static void addOverlays(String model, Supplier<CuteForce> stages, List<Mode> modes)
      throws IOException {
    OverlayGrammar english = OverlayGrammar.english();
    Map<String, OverlayOptions> searches = new LinkedHashMap<>();
    OverlayOptions defaults = OverlayOptions.defaults();
    searches.put("overlay", defaults);
    searches.put("no pruning", defaults.withPruning(false));
    searches.put("no preferences", defaults.withPreferences(false));
    searches.put("out of work", defaults.withWorkLimit(50));
    for (String strategy : Strategy.names()) {
      searches.put(strategy, defaults.withStrategy(Strategy.of(strategy)).withWorkLimit(3000));
    }
    searches.forEach(
        (name, options) ->
            modes.add(
                new Mode(
                    model + " " + name, () -> overlay(stages.get().overlay(english, options)))));
  }

  private static Function<Sentence, List<Result>> hpsg(CuteForce parser) {
    return sentence ->
        Stream.concat(Stream.of(parser.parse(sentence)), parser.parse(sentence, 3).stream())
            .map(Mode::result)
            .toList();
  }

  private static Function<Sentence, List<Result>> incremental(CuteForce pipeline) {
    ThreadLocal<IncrementalParser> parsers = ThreadLocal.withInitial(pipeline::incremental);
    return sentence -> {
      Stream.of(sentence.text().split("(?<= )(?! )")).forEach(parsers.get()::push);
      return List.of(result(parsers.get().finish().analysis()));
    };
  }

  private static Result result(Analysis analysis) {
    return new Result(
        analysis,
        analysis.derivation().items().stream().map(i -> new Token(i.begin(), i.end())).toList());
  }

  /** Its leaves are the chunks, and the tokens between them. */
  private static Function<Sentence, List<Result>> chunker(CuteForce stages) {
    return sentence -> {
      List<Chunk> chunks = stages.chunker().chunk(sentence, stages.parse(sentence).posTags());
      List<Token> tokens = sentence.tokens();
      List<Token> leaves = new ArrayList<>();
      int next = 0;
      for (Chunk chunk : chunks) {
        leaves.addAll(tokens.subList(next, chunk.from()));
        leaves.add(new Token(tokens.get(chunk.from()).begin(), tokens.get(chunk.to() - 1).end()));
        next = chunk.to();
      }
      leaves.addAll(tokens.subList(next, tokens.size()));
      return List.of(new Result(chunks, leaves));
    };
  }

  private static Function<Sentence, List<Result>> overlay(OverlayParser parser) {
    return sentence ->
        Stream.concat(Stream.of(parser.parse(sentence)), parser.parses(sentence).limit(2))
            .map(tree -> new Result(tree, leaves(tree, tree.root()).toList()))
            .toList();
  }

  private static Stream<Token> leaves(OverlayTree tree, OverlayNode node) {
    return node.isToken()
        ? Stream.of(tree.sentence().tokens().get(node.from()))
        : node.children().stream().flatMap(child -> leaves(tree, child));
  }

  @Override
  public String toString() {
    return name;
  }
}

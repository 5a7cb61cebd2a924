package org.cuteforce.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.overlay.OverlayOptions;
import org.cuteforce.overlay.OverlayParser;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.profile.Profile;
import org.cuteforce.train.internal.corpus.ChunkCorpus;
import org.cuteforce.train.internal.corpus.ChunkedSentence;
import org.cuteforce.train.internal.corpus.Conllu;
import org.cuteforce.train.internal.corpus.ConlluSentence;
import org.cuteforce.train.internal.corpus.GoldTree;
import org.cuteforce.train.internal.corpus.Treebank;
import org.cuteforce.train.internal.evaluate.Ablation;
import org.cuteforce.train.internal.evaluate.ChunkScore;
import org.cuteforce.train.internal.evaluate.DerivationScore;
import org.cuteforce.train.internal.evaluate.EdmScore;
import org.cuteforce.train.internal.evaluate.Evaluation;
import org.cuteforce.train.internal.evaluate.PosScore;
import org.cuteforce.train.internal.evaluate.SearchTables;
import org.cuteforce.train.internal.evaluate.SegmentationScore;
import org.cuteforce.train.internal.evaluate.StrategyTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cuteforce eval}. */
@Command(
    name = "eval",
    description = "Scores a model against gold data, and prints the figures as JSON.",
    sortOptions = false)
final class EvalCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "GOLD",
      arity = "1..*",
      description = {
        "[incr tsdb()] profiles, or folders of them, which are scored together.",
        "A CoNLL-U file scores the tokenizer, the sentence splitter and the POS tagger.",
        "A CoNLL-2000 file scores the chunker.",
        "For the overlay parser: files of Penn-style trees, or folders of .mrg files."
      })
  private List<Path> sources = new ArrayList<>();

  @Option(names = "--gold-supertags", description = "Parse from the gold items and supertags.")
  private boolean goldSupertags;

  @Option(
      names = "--searches",
      description = {
        "Compare no, baseline and optimistic backtracking with the published figures, as tables.",
        "With --grammar, under unification too."
      })
  private boolean searches;

  @Option(
      names = "--ablation",
      description =
          "Run the overlay parser with its preferences and pruning on and off, as a table.")
  private boolean ablation;

  @Option(
      names = "--strategies",
      description = "Compare the chart parser's strategies, and any --strategy, as tables.")
  private boolean strategies;

  @Mixin private ParserMixin parser = new ParserMixin();

  @Mixin private OverlayMixin overlay = new OverlayMixin();

  EvalCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    terminal.write(report().getBytes(StandardCharsets.UTF_8));
    return 0;
  }

  private String report() throws IOException {
    if (strategies) {
      overlay.chooseBy(
          "--strategies", "--ablation", "--no-preferences", "--no-pruning", "--work-limit");
      List<String> own = Stream.ofNullable(overlay.strategy()).toList();
      return StrategyTables.of(
          parser.pipeline(), overlay.networks(), own, OverlayEvaluation.read(sources));
    } else if (ablation) {
      overlay.chooseBy("--ablation", "--no-preferences", "--no-pruning");
      OverlayOptions options = overlay.options();
      return Ablation.of(
          parser.pipeline(), overlay.grammar(), options, OverlayEvaluation.read(sources));
    } else if (overlay.isChosen()) {
      OverlayOptions options = overlay.options();
      return OverlayEvaluation.figures(
          OverlayParser.of(parser.pipeline(), overlay.grammar(), options),
          OverlayEvaluation.read(sources));
    }
    return modelReport();
  }

  private String modelReport() throws IOException {
    List<Path> profiles = new ArrayList<>();
    List<ChunkedSentence> chunked = new ArrayList<>();
    List<ConlluSentence> tagged = new ArrayList<>();
    for (Path source : sources) {
      if (ChunkCorpus.recognizes(source)) {
        chunked.addAll(ChunkCorpus.read(source));
      } else if (Files.isRegularFile(source)) {
        tagged.addAll(Conllu.read(source));
      } else {
        profiles.addAll(Profile.find(source));
      }
    }
    ParserOptions options = parser.options();
    Model model = parser.loadModel();
    List<GoldTree> trees = new ArrayList<>();
    for (Path profile : profiles) {
      trees.addAll(
          parser.unifies() ? Treebank.readWithMrs(profile, model) : Treebank.read(profile, model));
    }
    if (trees.isEmpty() && ((tagged.isEmpty() && chunked.isEmpty()) || searches)) {
      throw new IOException(sources.get(0) + ": no gold sentence to score");
    }
    return searches
        ? SearchTables.of(model, trees, options)
        : figures(CuteForce.of(model, options), trees, tagged, chunked);
  }

  private String figures(
      CuteForce pipeline,
      List<GoldTree> trees,
      List<ConlluSentence> tagged,
      List<ChunkedSentence> chunked) {
    Evaluation evaluation = new Evaluation(pipeline, goldSupertags);
    trees.forEach(evaluation::add);
    DerivationScore score = evaluation.derivations();
    Figures json = new Figures();
    if (score.sentences() > 0) {
      json.count("sentences", score.sentences());
      json.add("f1", score.f1());
      json.add("exact", score.exact());
      json.add("identical", score.identical());
      json.add("types_f1", score.typesF1());
      json.add("coverage", score.coverage());
      json.add("supertag_accuracy", evaluation.supertagAccuracy());
    }
    if (score.sentences() > 0 && parser.unifies()) {
      json.add("validated", evaluation.validated());
    }
    EdmScore semantics = evaluation.semantics();
    if (semantics.sentences() > 0) {
      json.add("edm_precision", semantics.precision());
      json.add("edm_recall", semantics.recall());
      json.add("edm_f1", semantics.f1());
    }
    if (!tagged.isEmpty()) {
      SegmentationScore segmentation = SegmentationScore.of(tagged);
      json.add("token_f1", segmentation.tokenF1());
      json.add("sentence_f1", segmentation.sentenceF1());
      json.add("pos_accuracy", PosScore.accuracy(pipeline.posTagger(), tagged));
    }
    if (!chunked.isEmpty()) {
      ChunkScore chunks = ChunkScore.of(chunked, pipeline.chunker());
      json.add("chunk_precision", chunks.precision());
      json.add("chunk_recall", chunks.recall());
      json.add("chunk_f1", chunks.f1());
    }
    return json.toString();
  }
}

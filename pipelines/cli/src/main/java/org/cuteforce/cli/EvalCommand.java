package org.cuteforce.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.profile.Profile;
import org.cuteforce.train.corpus.Conllu;
import org.cuteforce.train.corpus.ConlluSentence;
import org.cuteforce.train.corpus.GoldTree;
import org.cuteforce.train.corpus.Treebank;
import org.cuteforce.train.evaluate.DerivationScore;
import org.cuteforce.train.evaluate.EdmScore;
import org.cuteforce.train.evaluate.Evaluation;
import org.cuteforce.train.evaluate.PosScore;
import org.cuteforce.train.evaluate.SearchTables;
import org.cuteforce.train.evaluate.SegmentationScore;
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
      paramLabel = "PROFILE",
      arity = "1..*",
      description = {
        "[incr tsdb()] profiles, or folders of them, which are scored together.",
        "A CoNLL-U file scores the tokenizer, the sentence splitter and the POS tagger."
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

  @Mixin private ParserMixin parser = new ParserMixin();

  EvalCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    List<Path> profiles = new ArrayList<>();
    List<ConlluSentence> tagged = new ArrayList<>();
    for (Path source : sources) {
      if (Files.isRegularFile(source)) {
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
    if (trees.isEmpty() && (tagged.isEmpty() || searches)) {
      throw new IOException(sources.get(0) + ": no gold sentence to score");
    }
    String report =
        searches
            ? SearchTables.of(model, trees, options)
            : figures(CuteForce.of(model, options), trees, tagged);
    terminal.write(report.getBytes(StandardCharsets.UTF_8));
    return 0;
  }

  private String figures(CuteForce pipeline, List<GoldTree> trees, List<ConlluSentence> tagged) {
    Evaluation evaluation = new Evaluation(pipeline, goldSupertags);
    trees.forEach(evaluation::add);
    DerivationScore score = evaluation.derivations();
    StringJoiner json = new StringJoiner(", ", "{", "}\n");
    if (score.sentences() > 0) {
      json.add("\"sentences\": " + score.sentences());
      json.add(figure("f1", score.f1()));
      json.add(figure("exact", score.exact()));
      json.add(figure("identical", score.identical()));
      json.add(figure("types_f1", score.typesF1()));
      json.add(figure("coverage", score.coverage()));
      json.add(figure("supertag_accuracy", evaluation.supertagAccuracy()));
    }
    if (score.sentences() > 0 && parser.unifies()) {
      json.add(figure("validated", evaluation.validated()));
    }
    EdmScore semantics = evaluation.semantics();
    if (semantics.sentences() > 0) {
      json.add(figure("edm_precision", semantics.precision()));
      json.add(figure("edm_recall", semantics.recall()));
      json.add(figure("edm_f1", semantics.f1()));
    }
    if (!tagged.isEmpty()) {
      SegmentationScore segmentation = SegmentationScore.of(tagged);
      json.add(figure("token_f1", segmentation.tokenF1()));
      json.add(figure("sentence_f1", segmentation.sentenceF1()));
      json.add(figure("pos_accuracy", PosScore.accuracy(pipeline.posTagger(), tagged)));
    }
    return json.toString();
  }

  /** Rounds the exact binary value, as Python's {@code round} does. */
  private static String figure(String name, double percent) {
    return "\"" + name + "\": " + new BigDecimal(percent).setScale(2, RoundingMode.HALF_EVEN);
  }
}

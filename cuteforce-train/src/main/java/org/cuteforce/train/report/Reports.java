package org.cuteforce.train.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.overlay.OverlayParser;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.profile.Profile;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Tokenizer;
import org.cuteforce.train.corpus.GoldTree;
import org.cuteforce.train.corpus.PennTree;
import org.cuteforce.train.corpus.Treebank;
import org.cuteforce.train.internal.corpus.ChunkCorpus;
import org.cuteforce.train.internal.corpus.ChunkedSentence;
import org.cuteforce.train.internal.corpus.Conllu;
import org.cuteforce.train.internal.corpus.ConlluSentence;
import org.cuteforce.train.internal.evaluate.ChunkScore;
import org.cuteforce.train.internal.evaluate.Evaluation;
import org.cuteforce.train.internal.evaluate.PosScore;
import org.cuteforce.train.internal.evaluate.SearchTables;
import org.cuteforce.train.internal.evaluate.SegmentationScore;
import org.cuteforce.train.score.BracketScore;
import org.cuteforce.train.score.DerivationScore;
import org.cuteforce.train.score.EdmScore;

/** Scores the parsers against gold data, as a line of JSON or as tables. Stateless. */
public final class Reports {
  private Reports() {}

  /**
   * Scores the taggers, the chunker and the HPSG parser, as JSON.
   *
   * @param sources profiles or folders of them, CoNLL-U files and CoNLL-2000 files; or else
   *     PropBank files for the facts, or CaRB files for the triples
   * @param goldSupertags whether to parse from the gold items and supertags
   */
  public static String ofModel(
      Model model, ParserOptions options, List<Path> sources, boolean goldSupertags)
      throws IOException {
    Optional<String> facts = FactReports.of(CuteForce.of(model, options).pipeline(), sources);
    if (facts.isPresent()) {
      return facts.get();
    }
    List<GoldTree> trees = new ArrayList<>();
    List<ChunkedSentence> chunked = new ArrayList<>();
    List<ConlluSentence> tagged = new ArrayList<>();
    for (Path source : sources) {
      if (ChunkCorpus.recognizes(source)) {
        chunked.addAll(ChunkCorpus.read(source));
      } else if (Files.isRegularFile(source)) {
        tagged.addAll(Conllu.read(source));
      } else {
        trees.addAll(derivations(source, model, options));
      }
    }
    if (trees.isEmpty() && tagged.isEmpty() && chunked.isEmpty()) {
      throw noGold(sources);
    }
    return figures(CuteForce.of(model, options), goldSupertags, trees, tagged, chunked);
  }

  private static String figures(
      CuteForce pipeline,
      boolean goldSupertags,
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
    if (score.sentences() > 0
        && pipeline.options().constraint() == ParserOptions.Constraint.UNIFY) {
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
      json.add("pos_accuracy", PosScore.accuracy(pipeline.pipeline(), tagged));
    }
    if (!chunked.isEmpty()) {
      ChunkScore chunks = ChunkScore.of(chunked, pipeline.chunker());
      json.add("chunk_precision", chunks.precision());
      json.add("chunk_recall", chunks.recall());
      json.add("chunk_f1", chunks.f1());
    }
    return json.toString();
  }

  /**
   * Scores the semantics that a model composes along the gold derivations of some profiles, as
   * JSON.
   */
  public static String ofComposition(Model model, List<Path> sources) throws IOException {
    CuteForce composer = CuteForce.of(model, ParserOptions.defaults());
    EdmScore score = new EdmScore();
    for (Path source : sources) {
      for (Path profile : Profile.find(source)) {
        for (GoldTree tree : Treebank.readWithMrs(profile, model)) {
          Mrs gold = tree.derivation().mrs();
          if (gold != null) {
            score.add(
                gold,
                composer.semantics(
                    Sheet.of(
                        new Sentence(tree.text(), 0, List.of()),
                        List.of(),
                        tree.derivation().withMrs(null))));
          }
        }
      }
    }
    if (score.sentences() == 0) {
      throw new IOException(sources.get(0) + ": no gold MRS to score");
    }
    return new Figures()
        .count("sentences", score.sentences())
        .add("edm_precision", score.precision())
        .add("edm_recall", score.recall())
        .add("edm_f1", score.f1())
        .toString();
  }

  /** Compares the ways to backtrack on some profiles with the published figures, as tables. */
  public static String ofSearches(Model model, ParserOptions options, List<Path> sources)
      throws IOException {
    List<GoldTree> trees = new ArrayList<>();
    for (Path source : sources) {
      trees.addAll(Files.isRegularFile(source) ? List.of() : derivations(source, model, options));
    }
    if (trees.isEmpty()) {
      throw noGold(sources);
    }
    return SearchTables.of(model, trees, options);
  }

  private static List<GoldTree> derivations(Path source, Model model, ParserOptions options)
      throws IOException {
    List<GoldTree> trees = new ArrayList<>();
    for (Path profile : Profile.find(source)) {
      try {
        trees.addAll(Treebank.readWithMrs(profile, model));
      } catch (IOException e) {
        if (options.constraint() == ParserOptions.Constraint.UNIFY) {
          throw e;
        }
        // The trees can be scored even if an MRS is damaged.
        trees.addAll(Treebank.read(profile, model));
      }
    }
    return trees;
  }

  static IOException noGold(List<Path> sources) {
    return new IOException(sources.get(0) + ": no gold sentence to score");
  }

  /** Scores the overlay parser, as JSON. */
  public static String ofOverlay(OverlayParser parser, List<PennTree> gold) {
    BracketScore score = new BracketScore();
    gold.forEach(tree -> score.add(tree, parser.parse(Tokenizer.sentence(tree.text()))));
    return new Figures()
        .count("sentences", score.sentences())
        .add("f1", score.f1())
        .add("crossing", score.crossing())
        .add("exact", score.exact())
        .add("coverage", score.coverage())
        .toString();
  }
}

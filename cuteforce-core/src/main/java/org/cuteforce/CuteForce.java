package org.cuteforce;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.chunk.Chunker;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.internal.IncrementalPipeline;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.internal.Stages;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.parse.IncrementalParser;
import org.cuteforce.parse.Parser;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.cuteforce.tag.PosTagger;
import org.cuteforce.tag.Supertagger;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.SentenceSplitter;

/**
 * The whole pipeline, from text to derivations. Thread-safe, and so are its stages.
 *
 * <pre>{@code
 * CuteForce parser = CuteForce.load();
 * for (Analysis analysis : parser.parse("Many terms are ambiguous. This one is not.")) {
 *   System.out.println(analysis.derivation().root());
 * }
 * }</pre>
 */
public final class CuteForce {
  private final Model model;
  private final ParserOptions options;
  private final Stages stages;

  private CuteForce(Model model, ParserOptions options) {
    this.model = model;
    this.options = options;
    stages = new Stages(model.parts(), options);
  }

  /** Loads the embedded model, and uses the default options. */
  public static CuteForce load() throws IOException {
    return of(Model.embedded(), ParserOptions.defaults());
  }

  /** Returns a pipeline over a model. This is cheap, so one model can serve many options. */
  public static CuteForce of(Model model, ParserOptions options) {
    return new CuteForce(model, options);
  }

  /** Returns how the parser searches. */
  public ParserOptions options() {
    return options;
  }

  /** Splits a text into sentences and analyses each. */
  public List<Analysis> parse(String text) {
    return parseAll(SentenceSplitter.split(text));
  }

  /** Analyses sentences, in order. For hundreds, this is faster than one call for each. */
  public List<Analysis> parseAll(List<Sentence> sentences) {
    List<Analysis> analyses = new ArrayList<>(sentences.size());
    for (Sheet sheet : pipeline().run(Sheet.ofEach(sentences), List.of(Layers.ANALYSES))) {
      analyses.add(sheet.get(Layers.ANALYSES).get(0));
    }
    return analyses;
  }

  /** Analyses one sentence, from a {@code SentenceReader} or the {@code Tokenizer}. */
  public Analysis parse(Sentence sentence) {
    return parse(sentence, 1).get(0);
  }

  /**
   * Returns up to {@code count} distinct analyses of one sentence, by falling score. The first is
   * that of {@link #parse(Sentence)}. Only a beam finds more than one, and fragments come alone.
   */
  public List<Analysis> parse(Sentence sentence, int count) {
    return pipeline(count, false).run(Sheet.of(sentence), Layers.ANALYSES).get(Layers.ANALYSES);
  }

  /** Returns the meaning of an analysis that has a word: its own MRS, or else a predicted one. */
  public Mrs semantics(Analysis analysis) {
    Mrs own = analysis.derivation().mrs();
    return own != null ? own : stages.compose(analysis);
  }

  /** Returns the stages that give the {@link Layers}, with one derivation for each sentence. */
  public Pipeline pipeline() {
    return pipeline(1, false);
  }

  /**
   * Returns the stages that give the {@link Layers}.
   *
   * @param count the most derivations for a sentence, as in {@link #parse(Sentence, int)}
   * @param traced whether the parser fills {@link Layers#TRACE}, which is slow
   */
  public Pipeline pipeline(int count, boolean traced) {
    return stages.pipeline(count, traced);
  }

  /**
   * Returns a new parser that takes a sentence word by word. Unless this model {@linkplain
   * Model#isIncremental is incremental}, that parser has the fast one.
   */
  public IncrementalParser incremental() {
    return new IncrementalPipeline(model.incrementalParts(), options);
  }

  /** Returns the first stage. The three stages in a row give what {@link #parse} gives. */
  public PosTagger posTagger() {
    return stages;
  }

  /** Returns the second stage. */
  public Supertagger supertagger() {
    return stages;
  }

  /** Returns the third stage. */
  public Parser parser() {
    return stages;
  }

  /**
   * Returns the chunker, which takes the tags of {@link #posTagger} or of any other tagger. For a
   * model without one of its own, the first call loads the embedded chunker.
   *
   * @throws java.io.UncheckedIOException if the embedded chunker is needed and cannot be loaded
   */
  public Chunker chunker() {
    return model.parts().get(ModelParts.CHUNKER);
  }
}

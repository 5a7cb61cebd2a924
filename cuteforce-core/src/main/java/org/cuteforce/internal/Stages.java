package org.cuteforce.internal;

import java.util.List;
import java.util.function.Supplier;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.parse.Parser;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.stage.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.cuteforce.tag.PosTagger;
import org.cuteforce.tag.SupertaggedItem;
import org.cuteforce.tag.Supertagger;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.ud.internal.Clues;

/** A model's stages, as a pipeline and one at a time. Thread-safe. */
public final class Stages implements PosTagger, Supertagger, Parser {
  private final Parts model;
  private final ParserOptions options;
  private final CoreStages stages;
  private final Pipeline single;
  private final Supplier<Scratch> scratch;

  /** Gives each thread its own scratch memory. */
  public Stages(Parts model, ParserOptions options) {
    this.model = model;
    this.options = options;
    scratch = ThreadLocal.withInitial(this::newScratch)::get;
    stages = new CoreStages(model, scratch);
    single = stages.pipeline(1, false);
  }

  Scratch newScratch() {
    return new Scratch(model, options);
  }

  /** Returns the stages, with a parser that looks for up to so many derivations. */
  public Pipeline pipeline(int count, boolean traced) {
    return count == 1 && !traced ? single : stages.pipeline(count, traced);
  }

  /** Predicts the meaning of an analysis. */
  public Mrs compose(Analysis analysis) {
    if (analysis.derivation().nodes().isEmpty()) {
      throw new IllegalArgumentException("a sentence without a word has no meaning");
    }
    return scratch.get().composer().compose(analysis.derivation(), analysis.sentence().text());
  }

  @Override
  public List<String> tag(Sentence sentence) {
    return get(single, Sheet.of(sentence), Layers.POS_TAGS);
  }

  @Override
  public List<SupertaggedItem> tag(Sentence sentence, List<String> posTags) {
    return get(single, tagged(sentence, posTags), Layers.SUPERTAGS);
  }

  @Override
  public List<SupertaggedItem> tag(Sentence sentence, List<String> posTags, List<Token> spans) {
    return get(single, tagged(sentence, posTags).with(CoreStages.SPANS, spans), Layers.SUPERTAGS);
  }

  @Override
  public List<Derivation> parse(
      Sentence sentence, List<String> posTags, List<SupertaggedItem> items, int count) {
    Sheet sheet = tagged(sentence, posTags).with(Layers.SUPERTAGS, items);
    return get(pipeline(count, false), sheet, Layers.DERIVATIONS);
  }

  @Override
  public String trace(Sentence sentence, List<String> posTags, List<SupertaggedItem> items) {
    Sheet sheet = tagged(sentence, posTags).with(Layers.SUPERTAGS, items);
    return get(pipeline(1, true), sheet, Layers.TRACE);
  }

  private static Sheet tagged(Sentence sentence, List<String> posTags) {
    return Sheet.of(sentence).with(Layers.POS_TAGS, posTags);
  }

  private static <T> T get(Pipeline pipeline, Sheet sheet, Layer<T> layer) {
    return pipeline.run(sheet, layer).get(layer);
  }

  /**
   * Returns what the stage of Universal Dependencies gets for each of some sentences that have a
   * token.
   */
  public List<Clues> clues(List<Sheet> sheets) {
    return single.run(sheets, List.of(CoreStages.CLUES)).stream()
        .map(sheet -> sheet.get(CoreStages.CLUES).orElseThrow())
        .toList();
  }

  /** Returns the model's parts, for a learner. */
  public Parts parts() {
    return model;
  }
}

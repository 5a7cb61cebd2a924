package org.cuteforce.internal;

import java.util.List;
import java.util.function.Supplier;
import org.cuteforce.encoder.internal.Contexts;
import org.cuteforce.layer.Layer;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.lexicon.internal.Words;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.cuteforce.stage.Stage;
import org.cuteforce.ud.internal.Skeleton;

/**
 * The first stages of a model with a pretrained encoder, which reads each sentence once for all.
 */
final class PretrainedStages {
  /** The tags and the tree of the dependencies. */
  static final Layer<Skeleton> SKELETON = new Layer<>("skeleton");

  /** The tagged tokens with their vectors. */
  static final Layer<List<Word>> IN_CONTEXT = Layer.temporary("tokens in context");

  private static final Layer<Contexts> CONTEXTS = Layer.temporary("contexts");

  private final Parts model;
  private final Supplier<Scratch> scratch;

  private PretrainedStages(Parts model, Supplier<Scratch> scratch) {
    this.model = model;
    this.scratch = scratch;
  }

  /** Returns the stages up to the tagged tokens. */
  static Pipeline upTo(Layer<List<Word>> tokens, Parts model, Supplier<Scratch> scratch) {
    PretrainedStages stages = new PretrainedStages(model, scratch);
    return Pipeline.of(
        Stage.ofGroups(CONTEXTS, stages::contexts),
        Stage.ofGroups(SKELETON, stages::skeletons, CONTEXTS),
        Stage.of(tokens, stages::tag, SKELETON),
        Stage.of(
            IN_CONTEXT,
            sheet -> sheet.get(CONTEXTS).attach(Words.copies(sheet.get(tokens))),
            tokens,
            CONTEXTS));
  }

  private List<Word> words(Sheet sheet) {
    return Words.ofTokens(Rejoined.of(sheet.sentence()), model.get(ModelParts.DICTIONARY));
  }

  private List<Contexts> contexts(List<Sheet> group) {
    return Contexts.read(
        group.stream().map(this::words).toList(), model.get(ModelParts.TRANSFORMER));
  }

  private List<Skeleton> skeletons(List<Sheet> group) {
    return scratch
        .get()
        .arcReader()
        .read(group.stream().map(sheet -> sheet.get(CONTEXTS).attach(words(sheet))).toList());
  }

  private List<Word> tag(Sheet sheet) {
    Scratch own = scratch.get();
    List<Word> tokens = words(sheet);
    for (int i = 0; i < tokens.size(); i++) {
      String pair = sheet.get(SKELETON).pairs().get(i);
      tokens.get(i).pos = own.pos().tags().indexOf(pair.substring(pair.indexOf(' ') + 1)) + 1;
      if (tokens.get(i).pos == 0) {
        own.posTagger().tag(tokens, i);
      }
    }
    return tokens;
  }
}

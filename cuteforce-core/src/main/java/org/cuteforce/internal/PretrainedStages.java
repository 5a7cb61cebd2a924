package org.cuteforce.internal;

import java.util.List;
import java.util.function.Supplier;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.stage.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.cuteforce.stage.Stage;
import org.cuteforce.tag.internal.Contexts;
import org.cuteforce.tag.internal.Word;
import org.cuteforce.tag.internal.Words;
import org.cuteforce.ud.internal.Skeleton;

/**
 * The first stages of a model with a pretrained encoder, which reads each sentence once for all.
 */
final class PretrainedStages {
  /** The tags and the tree of the dependencies. */
  static final Layer<Skeleton> SKELETON = new Layer<>("skeleton");

  private static final Layer<Contexts> CONTEXTS = new Layer<>("contexts");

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
        new GroupStage<>(CONTEXTS, stages::contexts),
        new GroupStage<>(SKELETON, stages::skeletons, CONTEXTS),
        Stage.of(
            tokens,
            sheet -> sheet.get(CONTEXTS).attach(Brought.tokens(sheet, scratch.get())),
            Layers.POS_TAGS,
            CONTEXTS),
        Stage.of(tokens, stages::tag, CONTEXTS, SKELETON));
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
    List<Word> tokens = sheet.get(CONTEXTS).attach(words(sheet));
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

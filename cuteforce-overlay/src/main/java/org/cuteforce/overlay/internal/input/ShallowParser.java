package org.cuteforce.overlay.internal.input;

import java.util.List;
import org.cuteforce.chunk.Chunk;
import org.cuteforce.internal.CoreStages;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Sentence;

/** The stages before the overlay parser: the two taggers and the chunker. Thread-safe. */
public final class ShallowParser {
  private final Parts model;
  private final CoreStages stages;
  private final Pipeline pipeline;

  /** Takes a model. Nothing is read of it until a sentence needs it. */
  public ShallowParser(Parts model) {
    this.model = model;
    stages = new CoreStages(model, ParserOptions.defaults());
    pipeline = stages.pipeline();
  }

  /** Returns the types of chunk that the model's chunker was trained on. */
  public List<String> chunkTypes() {
    return model.get(ModelParts.CHUNKER).types();
  }

  /** Tags and chunks a sentence. */
  public Input read(Sentence sentence) {
    Sentence spaced = Spacing.restore(sentence);
    return build(pipeline.run(Sheet.of(spaced), Layers.POS_TAGS, Layers.CHUNKS, Layers.SUPERTAGS))
        .over(sentence);
  }

  /** Adds what is missing to another tool's tags and chunks. */
  public Input read(Sentence sentence, List<String> tags, List<Chunk> chunks) {
    int end = 0;
    for (Chunk chunk : chunks) {
      if (chunk.from() < end || chunk.to() > sentence.tokens().size()) {
        throw new IllegalArgumentException(
            chunk + " overlaps another or lies outside the sentence");
      }
      end = chunk.to();
    }
    Sheet given =
        Sheet.of(Spacing.restore(sentence)).with(Layers.POS_TAGS, tags).with(Layers.CHUNKS, chunks);
    return build(pipeline.run(given, Layers.SUPERTAGS)).over(sentence);
  }

  private Input build(Sheet sheet) {
    return InputBuilder.build(
        sheet.sentence(),
        sheet.posTags(),
        sheet.get(Layers.SUPERTAGS),
        sheet.chunks(),
        stages.chunker());
  }
}

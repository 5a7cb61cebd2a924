package org.cuteforce.overlay.internal.input;

import java.util.List;
import org.cuteforce.CuteForce;
import org.cuteforce.chunk.Chunk;
import org.cuteforce.text.Sentence;

/** The stages before the overlay parser: the two taggers and the chunker. Thread-safe. */
public record ShallowParser(CuteForce stages) {
  /** Tags and chunks a sentence. */
  public Input read(Sentence sentence) {
    Sentence spaced = Spacing.restore(sentence);
    List<String> tags = stages.posTagger().tag(spaced);
    return build(spaced, tags, stages.chunker().chunk(spaced, tags)).over(sentence);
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
    return build(Spacing.restore(sentence), tags, chunks).over(sentence);
  }

  private Input build(Sentence spaced, List<String> tags, List<Chunk> chunks) {
    return InputBuilder.build(
        spaced, tags, stages.supertagger().tag(spaced, tags), chunks, stages.chunker());
  }
}

package org.cuteforce.overlay.internal.input;

import java.util.List;

/** A chunk of the shallow parser, which an arc takes whole. */
public final class BasicChunk extends Reference {
  public final String type;

  /** Whether it is a part of a chunk, or was found only with the supertagger's POS tags. */
  public final boolean secondOpinion;

  private final Word head;

  /** Creates a chunk between two positions. */
  public BasicChunk(int from, int to, String type, Word head, boolean secondOpinion) {
    super(from, to);
    this.type = type;
    this.head = head;
    this.secondOpinion = secondOpinion;
  }

  @Override
  public Word head() {
    return head;
  }

  /** Returns that of a word's readings which the chunker saw. */
  public Word reading(List<Word> readings) {
    return secondOpinion ? Chunks.supertagged(readings) : readings.get(0);
  }
}

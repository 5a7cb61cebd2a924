package org.cuteforce.internal;

import java.util.List;
import java.util.function.Supplier;
import org.cuteforce.stage.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.stage.Stage;
import org.cuteforce.tag.Encoding;
import org.cuteforce.tag.internal.Word;

/** Runs the network's encoder over the lexical items of a group of sentences. */
final class EncoderStage extends Stage<Encoding> {
  /** A vector takes a kilobyte, and should still be near the processor when it is used. */
  private static final int GROUP_TOKENS = 2000;

  private final Layer<List<Word>> items;
  private final Supplier<Scratch> scratch;

  EncoderStage(Layer<List<Word>> items, Supplier<Scratch> scratch) {
    super(Layers.ENCODING, items);
    this.items = items;
    this.scratch = scratch;
  }

  @Override
  protected Encoding apply(Sheet sheet) {
    return applyToAll(List.of(sheet)).get(0);
  }

  @Override
  protected List<Encoding> applyToAll(List<Sheet> group) {
    return scratch.get().encoder().encode(group.stream().map(sheet -> sheet.get(items)).toList());
  }

  @Override
  protected int groupTokens() {
    return GROUP_TOKENS;
  }
}

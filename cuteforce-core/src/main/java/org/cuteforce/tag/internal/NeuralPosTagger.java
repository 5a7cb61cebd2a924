package org.cuteforce.tag.internal;

import java.util.List;
import org.cuteforce.encoder.internal.Encoder;
import org.cuteforce.encoder.internal.Encoding;
import org.cuteforce.head.internal.Heads;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.lexicon.internal.Words;
import org.cuteforce.network.internal.Network;
import org.cuteforce.network.internal.Projection;

/** Gives each token the Penn tag of its likeliest pair of tags. One worker's: not thread-safe. */
public final class NeuralPosTagger implements PosTagger {
  private final Heads heads;
  private final List<String> tags;
  private final Encoder encoder;
  private final Projection pairs;

  /** The {@link Word#pos} of each pair; 0 if its tag is none of the parser's. */
  private final int[] numbers;

  /** Creates the scratch memory for a parser that numbers the tags as the heads do. */
  public NeuralPosTagger(Heads heads) {
    this(heads, heads.classes().pennTags().stream().distinct().toList());
  }

  /** Creates it for a parser that has learned with other numbers. */
  public NeuralPosTagger(Heads heads, List<String> tags) {
    this.heads = heads;
    this.tags = tags;
    encoder = new Encoder(heads.encoder());
    pairs = heads.projection(Network.PAIRS);
    numbers = heads.classes().pennTags().stream().mapToInt(tag -> tags.indexOf(tag) + 1).toArray();
  }

  @Override
  public List<String> tags() {
    return tags;
  }

  @Override
  public int lookAhead() {
    return heads.encoder().lookAhead();
  }

  @Override
  public void complete(List<Word> tokens) {
    if (tokens.stream().anyMatch(token -> token.pos == 0)) {
      complete(tokens, encoder.encode(List.of(tokens)).get(0));
    }
  }

  /** Does the same with an encoding of the same tokens. */
  public void complete(List<Word> tokens, Encoding encoding) {
    for (int start = 0; start < tokens.size(); start += Words.STRETCH) {
      float[][] scores = pairs.apply(encoder.stretch(encoding, start));
      for (int i = 0; i < scores.length; i++) {
        Word token = tokens.get(start + i);
        token.pos = token.pos > 0 ? token.pos : numbers[Projection.best(scores[i], numbers.length)];
      }
    }
  }
}

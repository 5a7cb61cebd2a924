package org.cuteforce.train.internal.chunk;

import java.util.List;
import java.util.SplittableRandom;
import org.cuteforce.chunk.Chunk;
import org.cuteforce.chunk.internal.ChunkModel;
import org.cuteforce.chunk.internal.ChunkSearch;
import org.cuteforce.chunk.internal.Labels;
import org.cuteforce.chunk.internal.Path;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.train.corpus.ChunkedSentence;
import org.cuteforce.train.internal.learn.Dropout;
import org.cuteforce.train.internal.learn.Epochs;
import org.cuteforce.train.internal.learn.Packer;
import org.cuteforce.train.internal.learn.Perceptron;

/** Trains the chunker as a structured averaged perceptron, with a margin for each word. */
public final class ChunkTrainer {
  /** The passes over the data. */
  public static final int EPOCHS = 10;

  /** In updates, as are the two reaches. */
  private static final int MARGIN = 40;

  private static final int TRAINING_REACH = 150;
  private static final int REACH = 150;
  private static final double DROPOUT = 0.2;
  private static final int WINDOW_BYTES = 720_000;
  private static final int HISTORY_BYTES = 170_000;

  private final List<String> types;
  private final Perceptron window;
  private final Perceptron history;
  private final Dropout dropout = new Dropout(DROPOUT);
  private final ChunkModel current;

  private ChunkTrainer(List<String> types) {
    this.types = types;
    window = new Perceptron(Labels.count(types.size()));
    history = new Perceptron(Labels.count(types.size()));
    current =
        new ChunkModel(
            types,
            new LinearModel(ChunkFeatures.WINDOW, dropout.over(window)),
            new LinearModel(ChunkFeatures.HISTORY, history),
            TRAINING_REACH);
  }

  /** Returns the types of the chunks in a corpus, sorted. */
  public static List<String> types(List<ChunkedSentence> corpus) {
    return corpus.stream()
        .flatMap(sentence -> sentence.chunks().stream())
        .map(Chunk::type)
        .distinct()
        .sorted()
        .toList();
  }

  /** Trains a chunker, and calls {@code onEpoch} after each pass. */
  public static ChunkModel train(List<ChunkedSentence> corpus, long seed, Runnable onEpoch) {
    ChunkTrainer trainer = new ChunkTrainer(types(corpus));
    List<ChunkExample> examples =
        corpus.stream().map(sentence -> new ChunkExample(sentence, trainer.types)).toList();
    SplittableRandom random = new SplittableRandom(seed);
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      for (ChunkExample example : Epochs.shuffled(examples, random)) {
        trainer.dropout.draw(random);
        trainer.learn(example);
      }
      onEpoch.run();
    }
    return trainer.pack();
  }

  private void learn(ChunkExample example) {
    ChunkSearch search = new ChunkSearch(current, example.words);
    int[] gold = example.labels;
    int[] found = search.best(gold, MARGIN);
    Path goldPath = Path.START;
    Path foundPath = Path.START;
    for (int i = 0; i < gold.length; i++) {
      if (gold[i] != found[i]) {
        long[] features = search.windowFeatures(i);
        dropout.hide(features);
        window.update(features, gold[i], 1);
        window.update(features, found[i], -1);
      }
      if (gold[i] != found[i] || !goldPath.looksLike(foundPath)) {
        history.update(search.historyFeatures(i, goldPath), gold[i], 1);
        history.update(search.historyFeatures(i, foundPath), found[i], -1);
      }
      goldPath = goldPath.extend(example.words, i, gold[i], 0);
      foundPath = foundPath.extend(example.words, i, found[i], 0);
    }
    window.tick();
    history.tick();
  }

  private ChunkModel pack() {
    Packer windowPacker = new Packer(window);
    Packer historyPacker = new Packer(history);
    float unit = Math.max(windowPacker.unit(), historyPacker.unit());
    return new ChunkModel(
        types,
        new LinearModel(ChunkFeatures.WINDOW, windowPacker.pack(WINDOW_BYTES, unit)),
        new LinearModel(ChunkFeatures.HISTORY, historyPacker.pack(HISTORY_BYTES, unit)),
        Math.round(REACH / unit));
  }
}

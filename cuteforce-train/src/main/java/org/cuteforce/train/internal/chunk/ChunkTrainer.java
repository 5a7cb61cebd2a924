package org.cuteforce.train.internal.chunk;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cuteforce.chunk.Chunk;
import org.cuteforce.chunk.internal.ChunkModel;
import org.cuteforce.chunk.internal.ChunkSearch;
import org.cuteforce.chunk.internal.Labels;
import org.cuteforce.chunk.internal.Path;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.Scorer;
import org.cuteforce.train.internal.corpus.ChunkedSentence;
import org.cuteforce.train.internal.learn.Dropout;
import org.cuteforce.train.internal.learn.Epochs;
import org.cuteforce.train.internal.learn.Packer;
import org.cuteforce.train.internal.learn.Perceptron;

/** Trains the chunker as a structured averaged perceptron, with a margin for each word. */
public final class ChunkTrainer {
  /** The passes over the data. */
  public static final int EPOCHS = 14;

  /** In updates, as are all margins and reaches. */
  private static final int MARGIN = 25;

  private static final int TRAINING_REACH = 150;
  private static final int REACH = 130;
  private static final int FILTER_MARGIN = 20;
  private static final int FILTER_REACH = 30;
  private static final int FILTER_BYTES = 130_000;
  private static final double DROPOUT = 0.25;
  private static final int WINDOW_BYTES = 650_000;
  private static final int HISTORY_BYTES = 100_000;

  private final List<String> types;
  private final int[] allLabels;
  private final Perceptron filter;
  private final Perceptron window;
  private final Perceptron history;
  private final Dropout dropout = new Dropout(DROPOUT);
  private final ChunkModel current;

  private ChunkTrainer(List<String> types) {
    this.types = types;
    allLabels = IntStream.range(0, Labels.count(types.size())).toArray();
    filter = new Perceptron(allLabels.length);
    window = new Perceptron(allLabels.length);
    history = new Perceptron(allLabels.length);
    current =
        new ChunkModel(
            types,
            new LinearModel(ChunkFeatures.FILTER, filter),
            FILTER_REACH,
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
    SplittableRandom random = new SplittableRandom(seed);
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      for (ChunkedSentence sentence : Epochs.shuffled(corpus, random)) {
        trainer.dropout.draw(random);
        List<String> tags = random.nextBoolean() ? sentence.tags() : withParticles(sentence);
        trainer.learn(new ChunkExample(sentence, tags, trainer.types));
      }
      onEpoch.run();
    }
    return trainer.pack();
  }

  /** The tagger of CoNLL-2000 hardly ever says RP. Today's do, and the chunker should heed them. */
  private static List<String> withParticles(ChunkedSentence sentence) {
    List<String> tags = new ArrayList<>(sentence.tags());
    for (Chunk chunk : sentence.chunks()) {
      if (chunk.type().equals("PRT") && chunk.to() == chunk.from() + 1) {
        tags.set(chunk.from(), "RP");
      }
    }
    return tags;
  }

  private void learn(ChunkExample example) {
    ChunkSearch search = new ChunkSearch(current, example.words);
    for (int i = 0; i < example.labels.length; i++) {
      learnFilter(search.filter(i, allLabels), example.labels[i]);
    }
    learnPath(search, example);
    filter.tick();
    window.tick();
    history.tick();
  }

  private void learnFilter(Scorer scorer, int gold) {
    scorer.scores[gold] -= FILTER_MARGIN;
    int rival = gold;
    for (int label : allLabels) {
      rival = scorer.scores[label] > scorer.scores[rival] ? label : rival;
    }
    if (rival != gold) {
      filter.update(scorer.keys, gold, 1);
      filter.update(scorer.keys, rival, -1);
    }
  }

  private void learnPath(ChunkSearch search, ChunkExample example) {
    int[] gold = example.labels;
    int[] found = search.rival(gold, MARGIN);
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
  }

  private ChunkModel pack() {
    Packer filterPacker = new Packer(filter);
    Packer windowPacker = new Packer(window);
    Packer historyPacker = new Packer(history);
    float unit = Math.max(windowPacker.unit(), historyPacker.unit());
    return new ChunkModel(
        types,
        new LinearModel(ChunkFeatures.FILTER, filterPacker.pack(FILTER_BYTES)),
        Math.round(FILTER_REACH / filterPacker.unit()),
        new LinearModel(ChunkFeatures.WINDOW, windowPacker.pack(WINDOW_BYTES, unit)),
        new LinearModel(ChunkFeatures.HISTORY, historyPacker.pack(HISTORY_BYTES, unit)),
        Math.round(REACH / unit));
  }
}

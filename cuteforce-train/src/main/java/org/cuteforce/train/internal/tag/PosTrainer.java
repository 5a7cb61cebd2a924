package org.cuteforce.train.internal.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.lexicon.internal.Words;
import org.cuteforce.model.internal.Index;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.Scorer;
import org.cuteforce.tag.internal.LinearPosTagger;
import org.cuteforce.tag.internal.PosModel;
import org.cuteforce.text.Sentence;
import org.cuteforce.train.internal.corpus.ConlluSentence;
import org.cuteforce.train.internal.grammar.Examples;
import org.cuteforce.train.internal.learn.Dropout;
import org.cuteforce.train.internal.learn.Epochs;
import org.cuteforce.train.internal.learn.Packer;
import org.cuteforce.train.internal.learn.Perceptron;

/** Trains the POS tagger, on its own earlier decisions, with a margin and with dropout. */
public final class PosTrainer {
  /** The passes over the data. */
  public static final int EPOCHS = 14;

  private static final int MARGIN = 35;
  private static final double DROPOUT = 0.2;
  private static final int MAX_BYTES = 1_300_000;

  /** The share of sentences that are shown in capitals, and the same share in lower case. */
  private static final double RECASED = 0.025;

  /**
   * A word that was seen so often, with one tag in this share of the cases, always gets that tag.
   */
  private static final int CERTAIN_COUNT = 50;

  private static final double CERTAIN_SHARE = 0.993;

  private PosTrainer() {}

  /**
   * Trains a model, and calls {@code onEpoch} after each pass. A pass takes all of the corpus, and
   * a quarter of a teacher's {@code labelled} sentences.
   */
  public static PosModel train(
      List<ConlluSentence> corpus,
      List<ConlluSentence> labelled,
      Dictionary dictionary,
      long seed,
      Runnable onEpoch) {
    List<ConlluSentence> all = Stream.concat(corpus.stream(), labelled.stream()).toList();
    List<String> tags = all.stream().flatMap(s -> s.tags().stream()).distinct().toList();
    SplittableRandom random = new SplittableRandom(seed);
    Perceptron perceptron = new Perceptron(tags.size());
    Dropout dropout = new Dropout(DROPOUT);
    LinearModel learning = new LinearModel(TaggerFeatures.POS, dropout.over(perceptron));
    LinearPosTagger tagger =
        new LinearPosTagger(new PosModel(tags, Index.of(new long[0]), learning));
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      List<ConlluSentence> pass = new ArrayList<>(corpus);
      labelled.stream().filter(unused -> random.nextInt(4) == 0).forEach(pass::add);
      for (ConlluSentence gold : Epochs.shuffled(pass, random)) {
        List<Word> words = Words.ofTokens(vary(gold.sentence(), random), dictionary);
        for (int i = 0; i < words.size(); i++) {
          dropout.draw(random);
          tagger.tag(words, i);
          learn(tagger.scorer(), tags.indexOf(gold.tags().get(i)), perceptron);
        }
      }
      onEpoch.run();
    }
    return new PosModel(
        tags,
        certain(all, tags, dictionary),
        new LinearModel(TaggerFeatures.POS, new Packer(perceptron).pack(MAX_BYTES)));
  }

  /** Lists the words that need no scoring. They are nearly half of all text. */
  private static Index certain(List<ConlluSentence> corpus, List<String> tags, Dictionary known) {
    Map<Long, int[]> counts = new TreeMap<>();
    for (ConlluSentence gold : corpus) {
      List<Word> words = Words.ofTokens(gold.sentence(), known);
      for (int i = 0; i < words.size(); i++) {
        counts
            .computeIfAbsent(words.get(i).key, key -> new int[tags.size()])[
            tags.indexOf(gold.tags().get(i))]++;
      }
    }
    Map<Long, Integer> certain = new TreeMap<>();
    counts.forEach(
        (key, byTag) -> {
          int total = IntStream.of(byTag).sum();
          for (int tag = 0; tag < byTag.length; tag++) {
            if (total >= CERTAIN_COUNT && byTag[tag] >= CERTAIN_SHARE * total) {
              certain.put(key, tag);
            }
          }
        });
    return Index.of(
        certain.keySet().stream().mapToLong(Long::longValue).toArray(),
        certain.values().stream().mapToInt(Integer::intValue).toArray());
  }

  private static Sentence vary(Sentence sentence, SplittableRandom random) {
    double draw = random.nextDouble();
    if (draw >= 2 * RECASED) {
      return sentence;
    }
    String text =
        Examples.recase(
            sentence.text(), draw < RECASED ? Character::toUpperCase : Character::toLowerCase);
    return new Sentence(text, 0, sentence.tokens());
  }

  private static void learn(Scorer scorer, int gold, Perceptron perceptron) {
    int[] scores = scorer.scores;
    int rival = -1;
    for (int i = 0; i < perceptron.classCount(); i++) {
      rival = i != gold && (rival < 0 || scores[i] > scores[rival]) ? i : rival;
    }
    if (rival >= 0 && scores[gold] - scores[rival] < MARGIN) {
      perceptron.update(scorer.keys, gold, 1);
      perceptron.update(scorer.keys, rival, -1);
    }
    perceptron.tick();
  }
}

package org.cuteforce.train.internal.entity;

import static org.cuteforce.entity.internal.Ranker.WIDTH;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.cuteforce.entity.internal.CoreferenceModel;
import org.cuteforce.entity.internal.Lexicon;
import org.cuteforce.entity.internal.LinkAtom;
import org.cuteforce.entity.internal.Markable;
import org.cuteforce.entity.internal.Option;
import org.cuteforce.entity.internal.Ranker;
import org.cuteforce.entity.internal.Resolver;
import org.cuteforce.model.internal.Index;
import org.cuteforce.model.internal.Templates;
import org.cuteforce.train.corpus.GoldChains.Coverage;

/**
 * Trains the ranker while it resolves the documents, so that it learns from the entities that it
 * really builds. The loss is that of all right options together. Not thread-safe.
 */
public final class LinkTrainer {
  public static final int EPOCHS = 6;

  private static final int MIN_COUNT = 8;
  private static final int MAX_FEATURES = 30_000;
  private static final float RATE = 0.25f;
  private static final float DROPOUT = 0.3f;

  /** What each row's sum of squared gradients starts from, which keeps a rare feature small. */
  private static final float INERTIA = 30;

  /** Only features as common as this start from random rows, so the others bring no noise. */
  private static final int COMMON = 2000;

  private static final double NEGLIGIBLE = 0.003;
  private static final double BIAS_RATE = 0.02;

  private final Templates alone = new Templates(LinkAtom.class, LinkFeatures.ALONE);
  private final Templates linked = new Templates(LinkAtom.class, LinkFeatures.LINKED);
  private final List<Lesson> lessons;
  private final Lexicon lexicon;
  private final long seed;
  private final SplittableRandom random;
  private final float[][] rows;
  private final float[] squares;
  private final Index index;

  /** How much less is new in a corpus that marks only some mentions. No model keeps it. */
  private final Map<List<Object>, Double> biases = new HashMap<>();

  private float rate;

  /** Finds the features, in a pass that follows the gold entities. */
  public LinkTrainer(List<Lesson> lessons, Lexicon lexicon, long seed) {
    this.lexicon = lexicon;
    this.lessons = new ArrayList<>(lessons);
    // A document in which all chains are marked is shown twice.
    lessons.stream().filter(lesson -> lesson.coverage == Coverage.ALL).forEach(this.lessons::add);
    this.seed = seed;
    random = new SplittableRandom(seed);
    Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
    for (Lesson lesson : lessons) {
      Resolver resolver =
          new Resolver(
              alone,
              linked,
              (mention, options) -> count(options, lesson.right(mention, options), counts));
      lesson.sentences.forEach(sentence -> resolver.next(sentence, 0));
    }
    long[] keys =
        counts.long2IntEntrySet().stream()
            .filter(entry -> entry.getIntValue() >= MIN_COUNT)
            .sorted(
                Comparator.comparingInt(Long2IntMap.Entry::getIntValue)
                    .thenComparingLong(Long2IntMap.Entry::getLongKey)
                    .reversed())
            .limit(MAX_FEATURES)
            .mapToLong(Long2IntMap.Entry::getLongKey)
            .toArray();
    rows = new float[keys.length][WIDTH];
    for (int i = 0; i < keys.length && (i < WIDTH || counts.get(keys[i]) >= COMMON); i++) {
      for (int unit = 1; unit < WIDTH; unit++) {
        rows[i][unit] = (float) random.nextDouble(-0.05, 0.05);
      }
    }
    squares = new float[keys.length];
    Arrays.fill(squares, INERTIA);
    index = Index.of(keys);
  }

  private static double[] count(List<Option> options, boolean[] right, Long2IntOpenHashMap counts) {
    double[] chances = new double[right.length];
    Arrays.setAll(chances, i -> right[i] ? 1 : 0);
    if (Arrays.stream(chances).sum() > 0) {
      options.forEach(option -> Arrays.stream(option.keys()).forEach(key -> counts.addTo(key, 1)));
    } else {
      chances[0] = 1;
    }
    return chances;
  }

  /** Returns the model, and calls {@code onEpoch} after each pass. */
  public CoreferenceModel train(Runnable onEpoch) {
    List<Integer> turns = new ArrayList<>();
    for (int i = 0; i < lessons.size(); i++) {
      turns.addAll(Collections.nCopies(lessons.get(i).sentences.size(), i));
    }
    Random order = new Random(seed);
    long steps = (long) EPOCHS * turns.size();
    for (long left = steps; left > 0; onEpoch.run()) {
      // All documents go forward side by side, which mixes them and keeps the order of each.
      Collections.shuffle(turns, order);
      List<Resolver> resolvers =
          lessons.stream()
              .map(
                  lesson ->
                      new Resolver(
                          alone, linked, (mention, options) -> learn(lesson, mention, options)))
              .toList();
      int[] next = new int[lessons.size()];
      for (int turn : turns) {
        rate = RATE * Math.min(1, 2f * left-- / steps);
        resolvers.get(turn).next(lessons.get(turn).sentences.get(next[turn]++), 0);
      }
    }
    return new CoreferenceModel(lexicon, alone, linked, Ranker.of(index, rows));
  }

  private double[] learn(Lesson lesson, Markable mention, List<Option> options) {
    boolean[] right = lesson.right(mention, options);
    int size = right.length;
    boolean tells = false;
    for (boolean one : right) {
      tells |= one;
    }

    int[][] features = new int[size][];
    float[][] hidden = new float[size][WIDTH];
    double[] scores = new double[size];
    // All candidates lack the same features, or the gaps would decide between them.
    boolean[] dropped = new boolean[Math.max(alone.size(), linked.size())];
    for (int i = 0; i < dropped.length; i++) {
      dropped[i] = tells && random.nextDouble() < DROPOUT;
    }
    for (int i = 0; i < size; i++) {
      features[i] = forward(options.get(i).keys(), dropped, hidden[i]);
      scores[i] = score(hidden[i]) / (tells ? 1 - DROPOUT : 1);
    }
    if (!tells) {
      return Ranker.softmax(scores);
    }
    List<Object> sort = List.of(lesson.coverage, mention.kind());
    scores[0] += biases.getOrDefault(sort, 0.0);
    double[] chances = Ranker.softmax(scores);
    double rightChance = Double.MIN_NORMAL;
    for (int i = 0; i < size; i++) {
      rightChance += right[i] ? chances[i] : 0;
    }
    for (int i = 0; i < size; i++) {
      double error = (right[i] ? chances[i] / rightChance : 0) - chances[i];
      if (Math.abs(error) > NEGLIGIBLE) {
        backward(features[i], hidden[i], (float) error);
      }
      if (i == 0 && lesson.coverage != Coverage.ALL) {
        biases.merge(sort, BIAS_RATE * error, Double::sum);
      }
    }
    return chances;
  }

  private int[] forward(long[] keys, boolean[] dropped, float[] hidden) {
    int[] features = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      features[i] = dropped[i] ? Index.ABSENT : index.get(keys[i]);
      if (features[i] != Index.ABSENT) {
        float[] row = rows[features[i]];
        for (int unit = 0; unit < WIDTH; unit++) {
          hidden[unit] += row[unit];
        }
      }
    }
    return features;
  }

  private static float score(float[] hidden) {
    float score = 0;
    for (int unit = 0; unit < WIDTH; unit++) {
      score += Ranker.slope(hidden, unit) * hidden[unit];
    }
    return score;
  }

  /** AdaGrad, with one rate for each row. */
  private void backward(int[] features, float[] hidden, float error) {
    float[] slopes = new float[WIDTH];
    for (int unit = 0; unit < WIDTH; unit++) {
      slopes[unit] = Ranker.slope(hidden, unit);
    }
    for (int feature : features) {
      if (feature != Index.ABSENT) {
        squares[feature] += error * error;
        float step = rate * error / (float) Math.sqrt(squares[feature]);
        float[] row = rows[feature];
        for (int unit = 0; unit < WIDTH; unit++) {
          row[unit] += step * slopes[unit];
        }
      }
    }
  }
}

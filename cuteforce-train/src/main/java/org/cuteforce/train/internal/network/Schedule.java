package org.cuteforce.train.internal.network;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import org.cuteforce.model.internal.Hashing;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;
import org.cuteforce.train.internal.learn.Epochs;

/**
 * The passes over some examples, with a learning rate that rises briefly and then falls to zero.
 * Each epoch draws its own random numbers, so a resumed run ends as an unbroken one would.
 *
 * @param onStep hears the share of all epochs that is done
 */
public record Schedule(int epochs, long seed, Checkpoint checkpoint, DoubleConsumer onStep) {
  /** The steps over which the learning rate rises, while Adam's moments settle. */
  private static final int WARM_UP = 200;

  /** In a short run, it rises over this share of the steps. */
  private static final double WARM_UP_SHARE = 0.1;

  /** A small corpus gets smaller batches, since fewer steps than this teach next to nothing. */
  private static final int LEAST_STEPS = 500;

  /** So many sentences are sorted by length together, so that a batch's end at about one time. */
  private static final int POOL = 4000;

  /** Computes a batch's layers and losses, on the tape that the parameters belong to. */
  interface Learner {
    void learn(List<Sample> batch, SplittableRandom random);
  }

  /** Trains from where the checkpoint stands, and saves it after each epoch. */
  void run(
      List<Sample> examples,
      Learner learner,
      Collection<Parameter> parameters,
      int batchWords,
      float rate)
      throws IOException {
    ModelInput saved = checkpoint.open().orElse(null);
    int first = saved == null ? 0 : saved.readInt();
    if (saved != null) {
      parameters.forEach(parameter -> parameter.restore(saved));
    }
    if (first == epochs) {
      onStep.accept(1);
    }
    long seen = epochs * examples.stream().mapToLong(Sample::size).sum();
    int words = (int) Math.max(1, Math.min(batchWords, seen / LEAST_STEPS));
    for (int epoch = first; epoch < epochs; epoch++) {
      SplittableRandom random = new SplittableRandom(Hashing.mix(seed) + epoch);
      List<List<Sample>> batches = deal(examples, words, random);
      for (int i = 0; i < batches.size(); i++) {
        double step = (double) epoch * batches.size() + i + 1;
        double done = step / epochs / batches.size();
        learner.learn(batches.get(i), random);
        float now =
            (float)
                (rate * Math.min(Math.max(step / WARM_UP, done / WARM_UP_SHARE), 1) * (1 - done));
        parameters.forEach(parameter -> parameter.update(now));
        onStep.accept(done);
      }
      ModelOutput state = new ModelOutput();
      state.write(epoch + 1);
      parameters.forEach(parameter -> parameter.save(state));
      checkpoint.save(state);
    }
  }

  /** Returns batches in a random order. Within each, the longest sentence comes first. */
  private static List<List<Sample>> deal(
      List<Sample> examples, int batchWords, SplittableRandom random) {
    List<Sample> all = new ArrayList<>(Epochs.shuffled(examples, random));
    List<List<Sample>> batches = new ArrayList<>();
    for (int first = 0; first < all.size(); first += POOL) {
      List<Sample> pool = all.subList(first, Math.min(all.size(), first + POOL));
      pool.sort(Comparator.comparingInt(example -> -example.size()));
      for (int start = 0, end = 0; start < pool.size(); start = end) {
        // The matrices take their inputs in fours.
        for (int words = 0;
            end < pool.size() && (words < batchWords || (end - start) % 4 != 0);
            end++) {
          words += pool.get(end).size();
        }
        batches.add(List.copyOf(pool.subList(start, end)));
      }
    }
    return Epochs.shuffled(batches, random);
  }
}

package org.cuteforce.train.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** One task in training: some layers on the encoder's vectors, and their loss. */
interface Head {

  /** Adds its parameters with their first values, for vectors of some width. */
  void addTo(Parameters all, int width);

  /** Returns whether a sentence has its targets. */
  boolean learnsFrom(Sample sample);

  /** Leaves the gradient of its loss on the tape, for a batch of such sentences. */
  void learn(Batch batch);

  /**
   * Some sentences on their way through the network.
   *
   * @param starts the row at which each one's vectors start, and last the end
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Batch(
      List<Sample> samples,
      int[] starts,
      Signal vectors,
      Tape tape,
      Softmax softmax,
      SplittableRandom random) {

    /** Returns some of the sentences, with the same vectors. */
    Batch only(Predicate<Sample> isWanted) {
      List<Sample> some = samples.stream().filter(isWanted).toList();
      if (some.size() == samples.size()) {
        return this;
      }
      int[] rows =
          IntStream.range(0, samples.size())
              .filter(i -> isWanted.test(samples.get(i)))
              .flatMap(i -> IntStream.range(starts[i], starts[i + 1]))
              .toArray();
      Signal own = new Signal(tape.pick(vectors.values, rows), tape.pick(vectors.gradient, rows));
      return new Batch(some, Sample.starts(some, Sample::size), own, tape, softmax, random);
    }

    /** Returns one kind of target for all rows. */
    int[] targets(Function<Targets, int[]> kind) {
      return samples.stream()
          .flatMapToInt(one -> Arrays.stream(kind.apply(one.targets())))
          .toArray();
    }

    /** Learns each row's class among the first so many, where it has one. */
    void classify(Signal scores, int count, int[] classes) {
      for (int row = 0; row < classes.length; row++) {
        if (classes[row] != Targets.NONE) {
          softmax.choose(scores.values[row], count, classes[row], 0, scores.gradient[row]);
        }
      }
    }
  }
}

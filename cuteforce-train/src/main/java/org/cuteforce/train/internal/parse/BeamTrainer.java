package org.cuteforce.train.internal.parse;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuteforce.parse.internal.Constraint;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.OracleModel;
import org.cuteforce.train.internal.learn.Epochs;
import org.cuteforce.train.internal.parse.ViolationFinder.Violation;

/**
 * Trains the beam's oracle on whole derivations, with max-violation updates. A small batch is
 * parsed in parallel and then learned from in order, so the result does not depend on the threads.
 */
public final class BeamTrainer {
  /** The passes over the data. */
  public static final int EPOCHS = 10;

  private static final int BATCH = 16;

  private final OracleLearner learner;
  private final List<ViolationFinder> finders;

  private BeamTrainer(Grammar grammar, Constraint cfg) {
    learner = new OracleLearner(grammar);
    int threads = Math.min(BATCH / 2, Runtime.getRuntime().availableProcessors());
    finders =
        Stream.generate(() -> new ViolationFinder(grammar, cfg, learner)).limit(threads).toList();
  }

  /** Trains a model of at most about so many bytes, and calls {@code onEpoch} after each pass. */
  public static OracleModel train(
      List<ParseExample> examples,
      Grammar grammar,
      Constraint cfg,
      int maxBytes,
      long seed,
      Runnable onEpoch) {
    BeamTrainer trainer = new BeamTrainer(grammar, cfg);
    SplittableRandom random = new SplittableRandom(seed);
    // One cheap pass over single decisions gives rare features a start.
    new OracleTrainer(trainer.learner, grammar, cfg, random).epoch(examples, 0);
    trainer.learner.restartAverage();
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      List<ParseExample> order = Epochs.shuffled(examples, random);
      for (int start = 0; start < order.size(); start += BATCH) {
        trainer.learn(
            order.subList(start, Math.min(order.size(), start + BATCH)), random.nextLong());
      }
      onEpoch.run();
    }
    return trainer.learner.pack(maxBytes);
  }

  private void learn(List<ParseExample> batch, long seed) {
    Violation[] violations = new Violation[batch.size()];
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, finders.size())
        .parallel()
        .forEach(
            thread -> {
              for (int i = next.getAndIncrement(); i < batch.size(); i = next.getAndIncrement()) {
                violations[i] = finders.get(thread).find(batch.get(i), seed + i);
              }
            });
    for (Violation violation : violations) {
      if (violation != null) {
        finders.get(0).update(violation);
      }
      learner.tick();
    }
  }
}

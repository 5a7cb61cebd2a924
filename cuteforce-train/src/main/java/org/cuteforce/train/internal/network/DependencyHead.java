package org.cuteforce.train.internal.network;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.cuteforce.head.internal.Classes;
import org.cuteforce.head.internal.Heads;
import org.cuteforce.ud.internal.ArcScorer;

/** Learns each token's head, relation and features, as {@link DependencyReader} finds them. */
record DependencyHead(Classes classes, Design design) implements Head {
  private static final int RELATION_WIDTH = 128;

  @Override
  public void addTo(Parameters all, int width) {
    all.layer(Heads.SYNTAX, design.syntax(), width);
    all.layer(Heads.SEEKER, design.query(), design.syntax());
    all.layer(Heads.OFFER, design.query(), design.syntax());
    all.table(Heads.DISTANCES, ArcScorer.DISTANCES, design.query(), 0.01);
    all.layer(Heads.DEPENDENT, RELATION_WIDTH, design.syntax());
    all.layer(Heads.HEAD, RELATION_WIDTH, design.syntax());
    all.scores(Heads.RELATIONS, classes.relations().size(), RELATION_WIDTH);
    all.table(Heads.FEATURES, classes.features().size(), RELATION_WIDTH, 0.01);
    all.byClass.add(Heads.FEATURES);
  }

  @Override
  public boolean learnsFrom(Sample sample) {
    return sample.targets().heads().length > 0;
  }

  @Override
  public void learn(Batch batch) {
    Tape tape = batch.tape();
    float dropout = design.encoder().dropout() / 2;
    Signal vectors =
        tape.rectify(tape.dense(Heads.SYNTAX, batch.vectors()), dropout, batch.random());
    int[] heads = batch.targets(Targets::heads);
    for (int sentence = 0; sentence < batch.samples().size(); sentence++) {
      for (int row = batch.starts()[sentence]; row < batch.starts()[sentence + 1]; row++) {
        heads[row] += batch.starts()[sentence];
      }
    }
    learnArcs(batch, vectors, heads);
    Signal ends = tape.dense(Heads.DEPENDENT, vectors);
    tape.addRows(tape.dense(Heads.HEAD, vectors), IntList.of(heads), ends);
    Signal hidden = tape.rectify(ends, dropout, batch.random());
    batch.classify(
        tape.dense(Heads.RELATIONS, hidden),
        classes.relations().size(),
        batch.targets(Targets::relations));
    learnFeatures(batch, hidden);
  }

  private static void learnArcs(Batch batch, Signal vectors, int[] heads) {
    Softmax softmax = batch.softmax();
    Signal seekers = batch.tape().dense(Heads.SEEKER, vectors);
    Signal offers = batch.tape().dense(Heads.OFFER, vectors);
    Signal distances = batch.tape().table(Heads.DISTANCES);
    int[] every = IntStream.range(0, ArcScorer.DISTANCES).toArray();
    float[] byDistance = new float[every.length];
    for (int sentence = 0; sentence < batch.samples().size(); sentence++) {
      int start = batch.starts()[sentence];
      int[] candidates = IntStream.range(start, batch.starts()[sentence + 1]).toArray();
      float[] scores = new float[candidates.length];
      float[] gradient = new float[candidates.length];
      for (int token : candidates) {
        Arrays.fill(byDistance, 0);
        softmax.ask(seekers, token, distances, every, byDistance);
        for (int i = 0; i < scores.length; i++) {
          scores[i] = byDistance[ArcScorer.distance(token, start + i)];
        }
        softmax.ask(seekers, token, offers, candidates, scores);
        softmax.choose(scores, scores.length, heads[token] - start, 0, gradient);
        softmax.answer(seekers, token, offers, candidates, gradient);
        Arrays.fill(byDistance, 0);
        for (int i = 0; i < scores.length; i++) {
          byDistance[ArcScorer.distance(token, start + i)] += gradient[i];
        }
        softmax.answer(seekers, token, distances, every, byDistance);
      }
    }
  }

  private void learnFeatures(Batch batch, Signal hidden) {
    Signal table = batch.tape().table(Heads.FEATURES);
    int[] pairs = batch.targets(Targets::pairs);
    int[] wanted = batch.targets(Targets::features);
    for (int row = 0; row < wanted.length; row++) {
      int[] choices =
          wanted[row] == Targets.NONE ? new int[0] : classes.featuresOfPair().get(pairs[row]);
      if (choices.length > 1) {
        float[] scores = new float[choices.length];
        float[] gradient = new float[choices.length];
        batch.softmax().ask(hidden, row, table, choices, scores);
        batch.softmax().choose(scores, scores.length, wanted[row], 0, gradient);
        batch.softmax().answer(hidden, row, table, choices, gradient);
      }
    }
  }
}

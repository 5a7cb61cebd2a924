package org.cuteforce.train.internal.network;

import org.cuteforce.head.internal.Classes;
import org.cuteforce.head.internal.Heads;
import org.cuteforce.name.internal.NameReader;

/** Learns each token's part in a name, as {@link NameReader} finds it. */
record NameHead(Classes classes, int hidden) implements Head {

  @Override
  public void addTo(Parameters all, int width) {
    all.layer(Heads.NAME_CLUES, hidden, width);
    all.scores(Heads.NAMES, NameReader.classCount(classes.names().size()), hidden);
  }

  @Override
  public boolean learnsFrom(Sample sample) {
    return sample.targets().names().length > 0;
  }

  @Override
  public void learn(Batch batch) {
    Tape tape = batch.tape();
    Signal clues = tape.rectify(tape.dense(Heads.NAME_CLUES, batch.vectors()), 0, batch.random());
    Signal scores = tape.dense(Heads.NAMES, clues);
    int count = NameReader.classCount(classes.names().size());
    int row = 0;
    for (Sample sample : batch.samples()) {
      for (int[] allowed : sample.targets().names()) {
        if (allowed.length > 0 && allowed.length < count) {
          batch.softmax().chooseAny(scores.values[row], count, allowed, scores.gradient[row]);
        }
        row++;
      }
    }
  }
}

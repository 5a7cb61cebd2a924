package org.cuteforce.train.internal.network;

import org.cuteforce.head.internal.Classes;
import org.cuteforce.network.internal.Network;

/** Learns each token's universal and Penn tag. */
record TagHead(Classes classes) implements Head {

  @Override
  public void addTo(Parameters all, int width) {
    // Even without tags to learn, this layer shows that the network reads tokens.
    all.scores(Network.PAIRS, Math.max(1, classes.pairs().size()), width);
  }

  @Override
  public boolean learnsFrom(Sample sample) {
    return sample.targets().pairs().length > 0;
  }

  @Override
  public void learn(Batch batch) {
    batch.classify(
        batch.tape().dense(Network.PAIRS, batch.vectors()),
        classes.pairs().size(),
        batch.targets(Targets::pairs));
  }
}

package org.cuteforce.legacy;

import java.util.List;
import org.cuteforce.encoder.internal.EncoderModel;
import org.cuteforce.head.internal.Classes;
import org.cuteforce.head.internal.Heads;
import org.cuteforce.lemma.internal.ListedLemmas;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.Network;

/** The network of a large model's dependencies, as format 2 stored it. It knew no features. */
public final class OldArcs {

  private OldArcs() {}

  /** Reads it as heads. */
  public static Heads read(ModelInput in, Dictionary dictionary, Supertags supertags) {
    Network network = Network.read(in, TokenAtom.class);
    Classes classes =
        new Classes(
            List.of(in.readStrings()),
            List.of(in.readStrings()),
            List.of(),
            List.of(),
            ListedLemmas.NONE,
            List.of());
    return new Heads(
        classes, network, new EncoderModel(network, dictionary, supertags, Kernels.best()));
  }
}

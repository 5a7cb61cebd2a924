package org.cuteforce.train.internal.network;

import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.Map;
import java.util.ServiceLoader;
import org.cuteforce.network.internal.Network;

/**
 * The network as a tensor library computes it, with its gradients. The artifact {@code
 * cuteforce-torch} provides this service, so that nothing else depends on such a library.
 */
public interface Autograd {
  /**
   * What a pass found.
   *
   * @param tags the supertagger's loss, in nats
   * @param readings the loss of the oracle's choice among the supertags
   * @param transitions the loss of its transitions
   * @param favourites the supertagger's best candidate in each choice
   */
  record Result(double tags, double readings, double transitions, IntList favourites) {}

  /**
   * Runs a batch, and adds the gradients of the summed losses to the parameters.
   *
   * @param parameters by their names in {@link Network}
   * @param dropout the share of units to hide, which the seed chooses
   */
  Result run(Batch batch, Map<String, Parameter> parameters, float dropout, int seed);

  /** Returns the implementation on the class path. */
  static Autograd find() throws IOException {
    return ServiceLoader.load(Autograd.class)
        .findFirst()
        .orElseThrow(
            () ->
                new IOException(
                    "training a network needs the artifact org.cuteforce:cuteforce-torch on the"
                        + " class path; ./cuteforce in a checkout builds it"));
  }
}

package org.cuteforce.torch.internal;

import ai.djl.engine.Engine;
import ai.djl.ndarray.NDManager;
import ai.djl.training.GradientCollector;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.cuteforce.train.internal.network.Autograd;
import org.cuteforce.train.internal.network.Batch;
import org.cuteforce.train.internal.network.Parameter;

/** Computes gradients with DJL on PyTorch. Not thread-safe. */
public final class TorchAutograd implements Autograd {
  private final Engine engine;
  private final Map<String, ByteBuffer> buffers = new HashMap<>();

  /** Loads PyTorch from its jar. */
  public TorchAutograd() {
    // DJL would otherwise report its use over the network, and might download another build.
    setDefault("ai.djl.offline", "true");
    setDefault("OPT_OUT_TRACKING", "true");
    // The order of sums, and so the result, depends on the number of threads.
    setDefault("ai.djl.pytorch.num_threads", "1");
    setDefault("ai.djl.pytorch.num_interop_threads", "1");
    engine = Engine.getEngine("PyTorch");
  }

  private static void setDefault(String property, String value) {
    System.setProperty(property, System.getProperty(property, value));
  }

  @Override
  public Result run(Batch batch, Map<String, Parameter> parameters, float dropout, int seed) {
    engine.setRandomSeed(seed);
    try (NDManager manager = engine.newBaseManager();
        GradientCollector collector = engine.newGradientCollector()) {
      Leaves leaves = new Leaves(manager, parameters, buffers);
      Graph.Losses losses = new Graph(manager, leaves, batch, dropout).losses();
      collector.backward(losses.tags().add(losses.readings()).add(losses.transitions()));
      leaves.collect();
      return new Result(
          losses.tags().getFloat(),
          losses.readings().getFloat(),
          losses.transitions().getFloat(),
          losses.favourites());
    }
  }
}

package org.cuteforce.train.internal.network;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import org.cuteforce.network.internal.Network;
import org.jspecify.annotations.Nullable;

/** The tensors of a network in training, by their names in {@link Network}. Not thread-safe. */
final class Parameters {
  final Map<String, Parameter> all = new LinkedHashMap<>();

  /** The names of those that have a row or an output for each class of a task. */
  final Set<String> byClass = new HashSet<>();

  private final SplittableRandom random;

  /** What the inner layers step by, unless that is Adam. */
  private final @Nullable Orthogonal steps;

  Parameters(long seed, boolean orthogonal) {
    random = new SplittableRandom(seed);
    steps = orthogonal ? new Orthogonal() : null;
  }

  /** Adds a table, whose first values lie within a bound. */
  void table(String name, int rows, int columns, double bound) {
    all.put(name, Parameter.table(rows, columns, bound, random));
  }

  /** Adds a row of equal values. */
  void row(String name, int columns, float value) {
    table(name, 1, columns, 0);
    Arrays.fill(Objects.requireNonNull(all.get(name)).values[0], 0, columns, value);
  }

  /** Adds an inner layer without a bias, whose first weights are the usual ones times a gain. */
  void weights(String name, int outputs, int inputs, double gain) {
    Parameter layer = Parameter.layer(outputs, inputs, gain, random);
    if (steps != null) {
      layer.stepBy(steps);
    }
    all.put(name, layer);
  }

  /** Adds an inner layer with a bias. */
  void layer(String name, int outputs, int inputs) {
    weights(name, outputs, inputs, 1);
    row(Network.bias(name), outputs, 0);
  }

  /** Adds a layer that scores classes. It keeps to Adam. */
  void scores(String name, int classes, int inputs) {
    all.put(name, Parameter.layer(classes, inputs, 1, random));
    row(Network.bias(name), classes, 0);
    byClass.addAll(List.of(name, Network.bias(name)));
  }
}

package org.cuteforce.train.internal.learn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** Orders training examples. */
public final class Epochs {
  private Epochs() {}

  /** Returns the examples in an order that depends only on the generator's state. */
  public static <T> List<T> shuffled(List<T> examples, SplittableRandom random) {
    List<T> order = new ArrayList<>(examples);
    for (int i = order.size() - 1; i > 0; i--) {
      Collections.swap(order, i, random.nextInt(i + 1));
    }
    return order;
  }
}

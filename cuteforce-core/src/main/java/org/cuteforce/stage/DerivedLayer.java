package org.cuteforce.stage;

import java.util.function.Function;
import org.cuteforce.layer.Layer;

/** A layer that needs no model, and so brings its own stage to any pipeline. Immutable. */
final class DerivedLayer<T> extends Layer<T> {
  final Stage<T> stage;

  DerivedLayer(String name, Function<Layer<T>, Stage<T>> stage) {
    super(name);
    this.stage = stage.apply(this);
  }
}

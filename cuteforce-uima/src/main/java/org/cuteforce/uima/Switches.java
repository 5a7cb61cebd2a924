package org.cuteforce.uima;

import java.util.ArrayList;
import java.util.List;

/** Lists the layers that an annotator's parameters turn on. */
final class Switches {
  private final List<CasLayer> layers = new ArrayList<>();

  Switches add(boolean on, CasLayer layer) {
    if (on) {
      layers.add(layer);
    }
    return this;
  }

  List<CasLayer> layers() {
    return List.copyOf(layers);
  }
}

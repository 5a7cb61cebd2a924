package org.cuteforce.overlay.internal.atn;

import java.util.List;

/** A state of a grammar network. It is filled in while the grammar is compiled, and then fixed. */
public final class State {
  public final Network network;
  public final String name;

  /** The arcs that leave it, in the order in which they were written. */
  public Arc[] arcs = {};

  /** When a path that ends here is a constituent; the whole path is the reference. */
  public Condition accepts = Condition.Constant.FALSE;

  /** Creates a state without arcs. */
  public State(Network network, String name) {
    this.network = network;
    this.name = name;
  }

  /** Sets the arcs. */
  public void leaveBy(List<Arc> leaving) {
    arcs = leaving.toArray(Arc[]::new);
  }
}

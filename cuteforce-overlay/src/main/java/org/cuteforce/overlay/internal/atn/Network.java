package org.cuteforce.overlay.internal.atn;

/** A grammar network, which finds the constituents of one specialized category. */
public final class Network {
  public final int index;
  public final String name;

  /** The category in the tree; if it is empty, the children go straight to the parent. */
  public final String category;

  public final State start;

  /** The functions that conditions ask its paths for. Paths that differ in others can merge. */
  public long observed;

  /**
   * The functions that a path has as long as its last child, or that one's last child, has them.
   */
  public long promoted;

  /** Creates a network with only its start state. */
  public Network(int index, String name, String category) {
    this.index = index;
    this.name = name;
    this.category = category;
    start = new State(this, "start");
  }
}

package org.cuteforce.overlay.internal.atn;

/** The paper's six types of test block. At most one block of each type applies to a reference. */
public enum Block {
  /** For conjuncts after the first, indexed by the parent's category. */
  COORDINATE("Coordinate"),
  /** For dependents that can fill a frame; it has no index. */
  SUBCAT("Subcat"),
  /** Indexed by the reference's function. */
  FN1("FN1"),
  /** Indexed by the reference's category. */
  TAG1("TAG1"),
  /** Like {@link #FN1}, but run for each length of the reference. */
  FN2("FN2"),
  /** Like {@link #TAG1}, but run for each length of the reference. */
  TAG2("TAG2");

  public final String title;

  Block(String title) {
    this.title = title;
  }

  public boolean dependsOnLength() {
    return this == FN2 || this == TAG2;
  }
}

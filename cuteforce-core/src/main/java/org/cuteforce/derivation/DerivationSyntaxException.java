package org.cuteforce.derivation;

/** Says where and why a string is not a derivation in UDF or UDX. */
public final class DerivationSyntaxException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final int position;

  DerivationSyntaxException(String cause, int position) {
    super("bad derivation at character " + (position + 1) + ": " + cause);
    this.position = position;
  }

  /** Returns the offset of the error in the derivation's string, counting from 0. */
  public int position() {
    return position;
  }
}

package org.cuteforce.derivation;

/** Says where and why a string is not a derivation in UDF or UDX. */
public final class DerivationSyntaxException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  DerivationSyntaxException(String cause, int position) {
    super("bad derivation at character " + (position + 1) + ": " + cause);
  }
}

package org.cuteforce.find;

/** A pattern cannot be understood. The message is for the user, and has an example. */
public final class PatternException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Takes what is wrong, and a pattern that is right. */
  public PatternException(String cause, String example) {
    super("the pattern cannot be understood: " + cause + "; one that can is '" + example + "'");
  }
}

package org.cuteforce.engine;

/** A setting has a wrong value, or does not go with another. The message is for the user. */
public final class SettingsException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Creates an exception. */
  public SettingsException(String message) {
    super(message);
  }
}

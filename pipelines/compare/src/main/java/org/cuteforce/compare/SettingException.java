package org.cuteforce.compare;

/** A parser was given a setting that it lacks, or a value that it refuses. This is wrong usage. */
public final class SettingException extends RuntimeException {
  private static final long serialVersionUID = 1;

  SettingException(Contender contender, String cause) {
    super(contender.name() + ": " + cause);
  }
}

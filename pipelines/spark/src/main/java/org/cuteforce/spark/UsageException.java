package org.cuteforce.spark;

/** The options contradict each other, or do not fit the input or the output. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UsageException(String message) {
    super(message);
  }
}

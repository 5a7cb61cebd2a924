package org.cuteforce.text.internal;

/** Keeps a message readable that quotes its input, of which one word may be megabytes long. */
public final class Excerpt {
  /** The {@code char}s that are kept at each end. */
  private static final int REACH = 300;

  private Excerpt() {}

  /** Returns the message, without its middle if it is long. */
  public static String of(String message) {
    return message.length() <= 2 * REACH
        ? message
        : message.substring(0, REACH) + "..." + message.substring(message.length() - REACH);
  }
}

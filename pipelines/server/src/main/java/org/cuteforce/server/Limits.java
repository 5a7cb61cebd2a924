package org.cuteforce.server;

import java.time.Duration;

/**
 * What one request may cost.
 *
 * @param bytes the size of the largest document
 * @param time how long a request may take from its arrival to its result
 * @param requests how many may be at work or waiting
 */
public record Limits(long bytes, Duration time, int requests) {
  /** The limits of {@code cuteforce serve}. */
  public static final Limits DEFAULTS = new Limits(10_000_000, Duration.ofSeconds(60), 128);

  /** The widest beam, and the most results, that a request may ask for. */
  static final int WIDTH = 64;
}

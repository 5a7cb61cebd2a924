package org.cuteforce.large.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.HttpURLConnection;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.function.Consumer;

/** Decides whether one download is tried again, and waits until it is time. */
final class Retries {
  /** How many requests in a row may break off with nothing new. */
  private static final int BREAKS = 3;

  /** How many in a row the hub may turn away as busy. */
  private static final int BUSY_ANSWERS = 7;

  private static final Set<Integer> BUSY = Set.of(408, 429, 500, 502, 503, 504);
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);

  private final Hub.Pause pause;
  private final Consumer<String> news;
  private int breaks;
  private int busyAnswers;

  /** Takes who tells the user of a wait. */
  Retries(Hub.Pause pause, Consumer<String> news) {
    this.pause = pause;
    this.news = news;
  }

  void afterProgress() {
    breaks = 0;
    busyAnswers = 0;
  }

  /** Returns once it is time for another try, or else throws the failure. */
  void afterBreak(IOException failure) throws IOException {
    if (++breaks == BREAKS || failure instanceof Hub.Refused) {
      throw failure;
    }
    await(doubling(breaks));
  }

  /** The same, for an answer that does not hold the file. */
  void afterAnswer(int status, HttpURLConnection answer) throws IOException {
    String cause = "the hub answers with status " + status;
    if (status == HttpURLConnection.HTTP_UNAUTHORIZED
        || status == HttpURLConnection.HTTP_FORBIDDEN) {
      throw new Hub.Refused(cause + ", so HF_TOKEN may be wrong or missing, or a proxy bars it");
    } else if (status == HttpURLConnection.HTTP_PROXY_AUTH) {
      throw new Hub.Refused("the proxy wants a password; see docs/models.md");
    } else if (!BUSY.contains(status) || ++busyAnswers == BUSY_ANSWERS) {
      throw new Hub.Refused(cause);
    }
    Duration asked = retryAfter(answer);
    if (asked.compareTo(LONGEST_WAIT) > 0) {
      throw new Hub.Refused(cause + ", and asks to wait " + asked.toSeconds() + " seconds");
    }
    Duration least = doubling(busyAnswers);
    await(asked.compareTo(least) > 0 ? asked : least);
  }

  private static Duration doubling(int failures) {
    return Duration.ofSeconds(1L << (failures - 1));
  }

  /** Reads a number of seconds, or a date by the hub's own clock. */
  private static Duration retryAfter(HttpURLConnection answer) {
    long seconds = answer.getHeaderFieldLong("Retry-After", -1);
    if (seconds >= 0) {
      return Duration.ofSeconds(seconds);
    }
    long now = answer.getHeaderFieldDate("Date", Instant.now().toEpochMilli());
    return Duration.ofMillis(answer.getHeaderFieldDate("Retry-After", now) - now);
  }

  private void await(Duration time) throws InterruptedIOException {
    news.accept("waiting " + time.toSeconds() + " s");
    try {
      pause.pass(time);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
    news.accept("");
  }
}

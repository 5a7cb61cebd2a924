package org.cuteforce.train;

/** Hears how training goes. Calls may come from any thread, but never two at once. */
public interface Progress {
  /** Reports the share of the work that is done, from 0 to 1, and what is being worked on. */
  void update(double share, String stage);

  /** Reports data that training had to leave out. */
  void warn(String message);
}

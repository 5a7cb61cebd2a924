package org.cuteforce.parse.internal;

/**
 * A way to revise a parse.
 *
 * @param decision the index of the decision to take back
 * @param rank the runner-up to take instead, from 0
 */
public record Revision(int decision, int rank) {}

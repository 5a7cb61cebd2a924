package org.cuteforce.parse.internal;

/**
 * What happened at one failure.
 *
 * @param failure the state that had no transition
 * @param resumed the state after the transition that replaced an earlier one
 * @param candidates how many transitions could have been replaced
 */
public record Backtrack(Configuration failure, Configuration resumed, int candidates) {}

package org.cuteforce.batch;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * What a batch did. Immutable.
 *
 * @param documents how many there were at the start
 * @param written those that got an output in this run
 * @param upToDate those whose output was right already
 * @param failed those that have none
 * @param sentences how many sentences the written ones hold
 * @param stop what ended the run before its last document, if anything
 */
public record Summary(
    long documents,
    long written,
    long upToDate,
    long failed,
    long sentences,
    @Nullable IOException stop) {}

package org.cuteforce.entity.internal;

import java.util.List;

/**
 * One thing that a mention may stand for.
 *
 * @param keys its features
 * @param antecedents the entity's mention that is most like it, and its last one; none for a new
 *     entity
 */
@SuppressWarnings("ArrayRecordComponent") // It only carries the keys to the ranker.
public record Option(long[] keys, List<Markable> antecedents) {}

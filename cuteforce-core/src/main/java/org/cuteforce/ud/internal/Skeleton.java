package org.cuteforce.ud.internal;

import java.util.List;

/**
 * A sentence's dependencies before the lemmas and the features.
 *
 * @param pairs each token's universal and Penn tag, with a space between them
 */
public record Skeleton(List<String> pairs, List<Integer> heads, List<String> relations) {}

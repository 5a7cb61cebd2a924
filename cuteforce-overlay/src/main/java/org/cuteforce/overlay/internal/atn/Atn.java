package org.cuteforce.overlay.internal.atn;

import java.util.List;
import java.util.Map;

/**
 * A compiled grammar. Immutable.
 *
 * @param start the network that a full parse is a path of
 * @param fragments the networks whose phrases may cover a sentence without a full parse
 * @param insides for a type of chunk, the network that gives such a chunk its inner structure
 */
public record Atn(
    List<Network> networks,
    List<State> states,
    Network start,
    List<Network> fragments,
    Map<String, Network> insides,
    WordClasses classes) {}

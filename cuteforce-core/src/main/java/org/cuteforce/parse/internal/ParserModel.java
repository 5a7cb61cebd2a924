package org.cuteforce.parse.internal;

import org.cuteforce.model.internal.LinearModel;

/**
 * The trained parts of the parser.
 *
 * @param grammar the names to build from
 * @param cfg the CFG approximation
 * @param roots the root conditions
 * @param ranker the optimistic backtracker's model, for the scores of the oracle
 */
public record ParserModel(Grammar grammar, CfgFilter cfg, Roots roots, LinearModel ranker) {}

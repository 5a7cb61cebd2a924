package org.cuteforce.parse.internal;

import org.cuteforce.model.internal.LinearModel;

/**
 * The trained parts of the parser.
 *
 * @param grammar the names to build from
 * @param cfg the CFG approximation
 * @param roots the root conditions
 * @param oracle trained on single decisions, for the deterministic parser and backtracking
 * @param ranker the optimistic backtracker's model, for the scores of that oracle
 * @param beamOracle trained on whole derivations, for the beam
 */
public record ParserModel(
    Grammar grammar,
    CfgFilter cfg,
    Roots roots,
    OracleModel oracle,
    LinearModel ranker,
    OracleModel beamOracle) {}

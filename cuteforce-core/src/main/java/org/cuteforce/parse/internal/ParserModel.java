package org.cuteforce.parse.internal;

import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;

/**
 * What the treebank shows of the grammar.
 *
 * @param grammar the names to build from
 * @param cfg the CFG approximation
 * @param roots the root conditions
 */
public record ParserModel(Grammar grammar, CfgFilter cfg, Roots roots) {
  public static ParserModel read(ModelInput in) {
    return new ParserModel(
        new Grammar(Supertags.read(in), Rules.read(in)), CfgFilter.read(in), Roots.read(in));
  }

  public void write(ModelOutput out) {
    grammar.supertags().write(out);
    grammar.rules().write(out);
    cfg.write(out);
    roots.write(out);
  }
}

package org.cuteforce.internal;

import org.cuteforce.derivation.Analysis;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Sentence;

/**
 * The door for a tool that looks at the parser's search after a sentence. It has scratch memory of
 * its own. Not thread-safe.
 */
public final class Inspector {
  private final Scratch scratch;
  private final Pipeline pipeline;

  /** Takes a model and how to search. */
  public Inspector(Parts model, ParserOptions options) {
    Scratch own = new Scratch(model, options);
    scratch = own;
    pipeline = new CoreStages(model, options, () -> own).pipeline();
  }

  /** Runs all stages. */
  public Analysis analyse(Sentence sentence) {
    return pipeline.run(Sheet.of(sentence), Layers.POS_TAGS, Layers.DERIVATIONS);
  }

  /** Returns the parser, whose search and signs are those of the last sentence. */
  public TransitionParser parser() {
    return scratch.parser();
  }

  /** Returns the meaning of an analysis with a word: its own MRS, or else a predicted one. */
  public Mrs semantics(Analysis analysis) {
    Mrs own = analysis.derivation().mrs();
    return own != null
        ? own
        : scratch.composer().compose(analysis.derivation(), analysis.sentence().text());
  }
}

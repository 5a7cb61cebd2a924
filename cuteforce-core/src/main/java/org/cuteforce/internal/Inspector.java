package org.cuteforce.internal;

import org.cuteforce.derivation.Analysis;
import org.cuteforce.parse.internal.TransitionParser;
import org.cuteforce.text.Sentence;

/** Opens one worker's pipeline to a tool that looks at its search afterwards. Not thread-safe. */
public final class Inspector {
  private final Pipeline pipeline;

  /** Takes over the calling thread's pipeline, so nothing else may use these stages. */
  public Inspector(Stages stages) {
    pipeline = stages.pipeline();
  }

  /** Runs all stages. */
  public Analysis analyse(Sentence sentence) {
    return pipeline.analyse(sentence);
  }

  /** Returns the parser, whose search and signs are those of the last sentence. */
  public TransitionParser parser() {
    return pipeline.parser;
  }

  /** Returns the learner's weight that one point of score stands for. */
  public float unit() {
    return pipeline.parser.unit();
  }
}

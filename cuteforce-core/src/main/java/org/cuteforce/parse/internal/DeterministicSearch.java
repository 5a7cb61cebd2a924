package org.cuteforce.parse.internal;

import java.util.List;
import org.cuteforce.tag.internal.Word;

/** The paper's parser: it takes the best transition that is not vetoed, and never looks back. */
public final class DeterministicSearch implements Search {
  private final Grammar grammar;
  private final Oracle oracle;
  private final Constraint constraint;
  private final Candidates candidates;

  /** Creates the search. */
  public DeterministicSearch(Grammar grammar, Oracle oracle, Constraint constraint) {
    this.grammar = grammar;
    this.oracle = oracle;
    this.constraint = constraint;
    candidates = new Candidates(grammar.rules());
  }

  @Override
  public Configuration run(List<Word> buffer) {
    Configuration configuration = Configuration.initial(buffer);
    while (!configuration.isAccepted()) {
      constraint.permit(configuration, candidates);
      if (candidates.size() == 0) {
        break;
      }
      oracle.score(configuration, candidates);
      int best = candidates.best();
      configuration =
          configuration.apply(candidates.transition(best), candidates.score(best), grammar);
    }
    return configuration;
  }
}

package org.cuteforce.parse.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.internal.Scorers;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.lexicon.internal.Words;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.text.Tokenizer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NeuralOracleTest {
  private static final String TEXT =
      "Tired of waiting, the crew that we had hired sold old rope to whoever came by the docks.";

  private static Map<Integer, Integer> within(Candidates candidates, int reach) {
    Map<Integer, Integer> scores = new TreeMap<>();
    for (int i = 0; i < candidates.size(); i++) {
      if (candidates.score(i) >= candidates.score(candidates.best()) - reach) {
        scores.put(candidates.transition(i), candidates.score(i));
      }
    }
    return scores;
  }

  @ParameterizedTest
  @CsvSource({"fast, 0", "fast, 200", "accurate, 0", "accurate, 300"})
  void aShortReachDropsMostCandidatesButNoneWithinIt(String name, int reach) {
    Parts model = ModelParts.embedded(name).get();
    ParserModel grammar = model.get(ModelParts.GRAMMAR);
    TransitionSystem system =
        new TransitionSystem(grammar.grammar(), Scorers.of(model, true).oracle(), grammar.cfg());
    List<Word> words = Words.ofTokens(Tokenizer.sentence(TEXT), model.get(ModelParts.DICTIONARY));

    Scorers.supertagger(model).tag(words);
    Candidates all = new Candidates(grammar.grammar().rules());
    Candidates near = new Candidates(grammar.grammar().rules());
    int listed = 0;
    int kept = 0;

    for (Configuration state : new DeterministicSearch(system).run(words).path()) {
      system.rank(state.previous(), all);
      system.rankWithin(state.previous(), near, reach);

      assertThat(within(near, reach)).isEqualTo(within(all, reach));
      assertThat(within(all, Short.MAX_VALUE).values()).allMatch(score -> score <= 0);
      listed += all.size();
      kept += near.size();
    }

    assertThat(kept).isLessThan(listed / 3);
  }
}

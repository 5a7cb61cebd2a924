package org.cuteforce.parse.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.lexicon.internal.Reading;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.lexicon.internal.Words;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.text.Tokenizer;
import org.junit.jupiter.api.Test;

/** Drives the searches with oracles that know nothing, so that only their own guarantees hold. */
class SearchTest {
  private static final Parts MODEL = ModelParts.embedded("fast").get();
  private static final Grammar GRAMMAR = MODEL.get(ModelParts.GRAMMAR).grammar();
  private static final Constraint CFG = MODEL.get(ModelParts.GRAMMAR).cfg();
  private static final Constraint NONE = new Unrestricted(GRAMMAR.rules());

  private int scored;

  private static List<Word> buffer(int length, long seed) {
    Random random = new Random(seed);
    List<Word> words =
        Words.ofTokens(Tokenizer.sentence("w ".repeat(length)), MODEL.get(ModelParts.DICTIONARY));
    for (Word word : words) {
      word.readings =
          random.ints(0, 60).distinct().limit(2).mapToObj(tag -> new Reading(tag, "e", 0)).toList();
    }
    return words;
  }

  /** Returns a system whose scores look random, but are the same each time a state comes up. */
  private TransitionSystem arbitrary(Constraint constraint) {
    Oracle oracle =
        (state, candidates) -> {
          scored++;
          for (int i = 0; i < candidates.size(); i++) {
            long key = (state.score() * 31 + state.steps()) * 8191 + candidates.transition(i);
            candidates.setScore(i, new SplittableRandom(key).nextInt(1000));
          }
        };
    return new TransitionSystem(GRAMMAR, oracle, constraint);
  }

  /** Returns the same system with scores that only fall, as log-probabilities do. */
  private static TransitionSystem local(TransitionSystem system) {
    Oracle oracle =
        new Oracle() {
          @Override
          public void score(Configuration state, Candidates candidates) {
            system.oracle().score(state, candidates);
            for (int i = 0; i < candidates.size(); i++) {
              candidates.setScore(i, -candidates.score(i));
            }
          }

          @Override
          public boolean isLocal() {
            return true;
          }
        };
    return new TransitionSystem(GRAMMAR, oracle, system.constraint());
  }

  private static List<Integer> transitions(Configuration last) {
    return last.path().stream().map(Configuration::transition).toList();
  }

  private List<Search> searches(Constraint constraint) {
    TransitionSystem system = arbitrary(constraint);
    return List.of(
        new DeterministicSearch(system),
        new BacktrackingSearch(system, new BaselineBacktracker()),
        new BacktrackingSearch(
            system,
            new OptimisticBacktracker(MODEL.get(ModelParts.RANKER), GRAMMAR.supertags(), 0.1f)),
        new BeamSearch(system, 3, 500, 2),
        new BeamSearch(local(system), 3, 500, 2));
  }

  @Test
  void anOracleThatAlwaysWantsAUnaryRuleCannotLoop() {
    Oracle stubborn =
        (state, candidates) -> {
          for (int i = 0; i < candidates.size(); i++) {
            candidates.setScore(
                i, Transition.kind(candidates.transition(i)) == Transition.UNIT ? 1 : 0);
          }
        };

    Configuration last =
        new DeterministicSearch(new TransitionSystem(GRAMMAR, stubborn, NONE)).run(buffer(5, 1));

    assertThat(last.isAccepted()).isTrue();
    assertThat(last.steps()).isEqualTo(9 * (1 + Configuration.MAX_UNITS) + 1);
  }

  @Test
  void aConstraintThatVetoesEverythingLeavesEachWordAFragment() {
    for (Search search : searches((state, candidates) -> candidates.clear())) {
      Configuration last = search.run(buffer(4, 1));

      assertThat(last.isAccepted()).isFalse();
      assertThat(transitions(last)).hasSize(4).containsOnly(Transition.ACTIVE.with(0));
    }
  }

  @Property(seed = "1", tries = 100)
  void everySearchReadsEveryWordAndTheSameWayWhenItPauses(
      @ForAll @IntRange(min = 1, max = 25) int length, @ForAll long seed) {
    List<Word> buffer = buffer(length, seed);
    for (Search search : searches(CFG)) {
      Configuration whole = search.run(buffer);
      List<Word> growing = new ArrayList<>();
      search.start(growing);
      for (Word word : buffer) {
        growing.add(word);
        search.advance(growing.size() - 1);
      }
      search.advance(Search.COMPLETE);

      assertThat(whole.position()).isEqualTo(length);
      assertThat(transitions(search.best())).isEqualTo(transitions(whole));
    }
  }

  @Property(seed = "2", tries = 60)
  void backtrackingStaysWithinItsBoundEvenIfItAlwaysReturnsToTheStart(
      @ForAll @IntRange(min = 1, max = 400) int length, @ForAll long seed) {
    Constraint neverAccepts =
        (state, candidates) -> {
          NONE.permit(state, candidates);
          if (state.allows(Transition.ACCEPT)) {
            candidates.clear();
          }
        };
    Backtracker earliest = (decisions, failure) -> 0;
    Search search = new BacktrackingSearch(arbitrary(neverAccepts), earliest);
    scored = 0;

    search.run(buffer(length + 10, seed));

    assertThat(search.backtracks()).hasSize(BacktrackingSearch.MAX_BACKTRACKS);
    assertThat(scored)
        .isLessThanOrEqualTo(
            (BacktrackingSearch.MAX_BACKTRACKS + 1)
                * BacktrackingSearch.MAX_STEPS_FOR_A_WORD
                * (length + 10));
  }

  @Property(seed = "3", tries = 200)
  void onlyTransitionsAfterTheLastBacktrackAreRevisedAndGivingUpLosesNothing(
      @ForAll @IntRange(min = 1, max = 12) int length, @ForAll long seed) {
    List<Search> searches = searches(CFG);
    List<Word> buffer = buffer(length, seed);
    Configuration deterministic = searches.get(0).run(buffer);
    for (Search search : searches.subList(1, 3)) {
      Configuration last = search.run(buffer);

      List<Backtrack> backtracks = search.backtracks();
      for (int i = 1; i < backtracks.size(); i++) {
        assertThat(
                backtracks
                    .get(i)
                    .resumed()
                    .previous()
                    .descendsFrom(backtracks.get(i - 1).resumed()))
            .isTrue();
      }
      if (backtracks.isEmpty() || !last.isAccepted()) {
        assertThat(transitions(last)).isEqualTo(transitions(deterministic));
      }
    }
  }

  @Test
  void theBaselineReturnsToTheClosestDecisionThatHadAChoice() {
    Configuration state = Configuration.initial(List.of());
    List<Decision> decisions =
        List.of(
            new Decision(state, 1, 0, Decision.NONE, Decision.ENDLESS, Decision.ENDLESS),
            new Decision(state, 1, 90, 5, 80, 81),
            new Decision(state, 1, -20, 5, 3, 70),
            new Decision(state, 1, 8, 5, 4, 4));

    assertThat(new BaselineBacktracker().choose(decisions, state)).isEqualTo(2);
  }

  @Property(seed = "4", tries = 100)
  void aBeamOfOneIsTheDeterministicParser(
      @ForAll @IntRange(min = 1, max = 20) int length, @ForAll long seed) {
    List<Word> buffer = buffer(length, seed);

    assertThat(transitions(new BeamSearch(arbitrary(CFG), 1, 0, 2).run(buffer)))
        .isEqualTo(transitions(new DeterministicSearch(arbitrary(CFG)).run(buffer)));
  }

  @Property(seed = "5", tries = 30)
  void aBeamThatHoldsEveryStateFindsTheBestParse(@ForAll long seed) {
    TransitionSystem system = arbitrary(SearchTest::permitOneRule);
    List<Word> buffer = buffer(4, seed);
    buffer.get((int) (seed & 3)).readings = buffer.get(0).readings.subList(0, 1);

    assertThat(new BeamSearch(system, 100, Long.MAX_VALUE, 2).run(buffer).score())
        .isEqualTo(bestByExhaustion(system, Configuration.initial(buffer)));
  }

  private static void permitOneRule(Configuration state, Candidates candidates) {
    candidates.clear();
    candidates.addReadings(state);
    if (state.allows(Transition.PASSIVE)) {
      candidates.add(Transition.PASSIVE.with(GRAMMAR.rules().find("hd-cmp_u_c")));
    } else if (state.allows(Transition.ACCEPT)) {
      candidates.add(Transition.ACCEPT.with(0));
    }
  }

  @Property(seed = "6", tries = 30)
  void mergingSavesWorkAndLosesNothingIfTheOracleSeesOnlySpans(@ForAll long seed) {
    Oracle bySpans =
        (state, candidates) -> {
          scored++;
          Edge top = state.passive();
          for (int i = 0; i < candidates.size(); i++) {
            long key = seed + (top.start * 31L + top.end) * 8191 + candidates.transition(i);
            candidates.setScore(i, new SplittableRandom(key).nextInt(1000));
          }
        };
    TransitionSystem system =
        local(new TransitionSystem(GRAMMAR, bySpans, SearchTest::permitOneRule));
    List<Word> buffer = buffer(6, seed);

    scored = 0;
    long found = new BeamSearch(system, 2000, 100_000, 2).run(buffer).score();
    int byBeam = scored;
    scored = 0;

    assertThat(found).isEqualTo(bestByExhaustion(system, Configuration.initial(buffer)));
    assertThat(byBeam).isLessThan(scored / 3);
  }

  @Property(seed = "7", tries = 20)
  void aBeamOverWordsScoresABoundedNumberOfStatesForEachWord(
      @ForAll @IntRange(min = 1, max = 600) int length, @ForAll long seed) {
    scored = 0;

    Configuration last =
        new BeamSearch(local(arbitrary(NONE)), 4, 200, 2).run(buffer(length, seed));

    assertThat(last.isAccepted()).isTrue();
    // Twice the width for each transition, of which a word and its binary rule have at most ten.
    assertThat(scored).isLessThanOrEqualTo(2 * 4 * 10 * length);
  }

  private static long bestByExhaustion(TransitionSystem system, Configuration state) {
    long best = state.isAccepted() ? state.score() : Long.MIN_VALUE;
    Candidates candidates = new Candidates(GRAMMAR.rules());
    if (!state.isAccepted() && system.rank(state, candidates)) {
      for (int i = 0; i < candidates.size(); i++) {
        best = Math.max(best, bestByExhaustion(system, system.follow(state, candidates, i)));
      }
    }
    return best;
  }
}

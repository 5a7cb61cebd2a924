package org.cuteforce.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cuteforce.CuteForce;
import org.cuteforce.engine.Settings;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.parse.ParserOptions.Backtracking;
import org.cuteforce.stage.Layers;
import org.cuteforce.text.Tokenizer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class HpsgBenchTest {
  private Served served;

  @BeforeAll
  void start() throws IOException {
    served = new Served();
  }

  @AfterAll
  void stop() {
    served.close();
  }

  private static String trace(String text, Backtracking backtracking) throws IOException {
    Settings settings =
        Settings.defaults().with(Settings.BACKTRACK, backtracking).with(Settings.TRACE, true);
    return CuteForce.load(settings)
        .parseAll(List.of(Tokenizer.sentence(text)), Layers.TRACE)
        .get(0)
        .get(Layers.TRACE);
  }

  private static String name(JsonNode transition) {
    return (transition.get("kind").asText() + " " + transition.get("label").asText()).strip();
  }

  @ParameterizedTest
  @EnumSource(Backtracking.class)
  void theStepsAreThoseOfTheParsersTrace(Backtracking backtracking) throws IOException {
    Set<String> kinds = new HashSet<>();
    for (String sentence : Served.jumbles()) {
      List<String> steps = new ArrayList<>();
      for (JsonNode move : served.hpsg(sentence, Fields.title(backtracking), 0).get("moves")) {
        int depth = move.get("depth").asInt();
        kinds.add(move.get("kind").asText());
        steps.add(
            switch (move.get("kind").asText()) {
              case "backtrack" ->
                  "backtrack to step " + (depth + 1) + ", one of " + move.get("choices");
              case "surrender" -> "give up";
              default -> depth + " " + name(move);
            });
      }
      List<String> traced =
          trace(sentence, backtracking)
              .lines()
              .filter(line -> !line.startsWith("failure"))
              .map(
                  line ->
                      line.strip().replaceAll(" \\[.*| candidates|, (past a|and return) .*", ""))
              .toList();
      // The trace leaves out the last attempt before the search gives up.
      assertThat(steps).containsSubsequence(traced);
      if (!traced.contains("give up")) {
        assertThat(steps).hasSize(traced.size() + 1);
      }
    }
    assertThat(kinds.contains("backtrack")).isEqualTo(backtracking != Backtracking.NONE);
  }

  @Test
  void theBestTransitionWithoutAVetoIsTakenWithTheTracesScore() throws IOException {
    List<String> trace = trace(Served.SENTENCE, Backtracking.NONE).lines().toList();
    Set<String> vetoes = new HashSet<>();
    for (int step = 0; step < trace.size(); step++) {
      JsonNode options = served.hpsg(Served.SENTENCE, "none", step).get("options");
      assertThat(options.findValues("score").stream().map(JsonNode::asInt).toList())
          .isSortedAccordingTo(Comparator.reverseOrder());
      JsonNode best = options.get(options.findValuesAsText("veto").indexOf("none"));
      assertThat(best.get("taken").asBoolean()).isTrue();
      assertThat(trace.get(step))
          .startsWith(
              String.format(Locale.ROOT, "%4d %s [%s]", step + 1, name(best), best.get("score")));
      vetoes.addAll(options.findValuesAsText("veto"));
    }
    assertThat(vetoes).containsExactlyInAnyOrder("none", "cfg");
  }

  @Test
  void aBacktrackFollowsADeadEndAndWithdrawsATransitionForAnother() throws IOException {
    int backtracks = 0;
    int surrenders = 0;
    for (String sentence : Served.jumbles()) {
      JsonNode moves = served.hpsg(sentence, "optimistic", 0).get("moves");
      for (int step = 1; step < moves.size(); step++) {
        String kind = moves.get(step).get("kind").asText();
        if (kind.equals("backtrack") || kind.equals("surrender")) {
          assertThat(moves.get(step - 1).get("deadEnd").asBoolean()).isTrue();
          assertThat(moves.get(step).get("deadEnd").asBoolean()).isFalse();
        }
        surrenders += kind.equals("surrender") ? 1 : 0;
        if (kind.equals("backtrack")) {
          backtracks++;
          JsonNode options = served.hpsg(sentence, "optimistic", step).get("options");
          int withdrawn = options.findValuesAsText("withdrawn").indexOf("true");
          int taken = options.findValuesAsText("taken").indexOf("true");
          assertThat(name(options.get(withdrawn))).isEqualTo(moves.get(step).get("label").asText());
          assertThat(name(options.get(taken))).isEqualTo(name(moves.get(step + 1)));
          assertThat(taken).isNotEqualTo(withdrawn);
        }
      }
    }
    assertThat(surrenders).isPositive();
    assertThat(backtracks).isPositive();
  }

  @Test
  void afterTheLastStepOneEdgeSpansTheSentence() throws IOException {
    JsonNode state = served.hpsg("The otter sleeps.", "none", Integer.MAX_VALUE);
    assertThat(state.get("step").asInt()).isEqualTo(state.get("moves").size() - 1);
    assertThat(state.get("stack")).hasToString("[{\"label\":\"sb-hd_mc_c\",\"from\":0,\"to\":4}]");
    assertThat(state.get("options")).isEmpty();
    assertThat(state.get("outcome").asText()).isEqualTo("tree");
  }

  @Test
  void aSearchThatGivesUpComesWithTheDefaultSearchsResult() throws IOException {
    CuteForce usual = CuteForce.of(Served.MODEL, ParserOptions.defaults());
    int rescued = 0;
    for (String sentence : Served.jumbles()) {
      JsonNode state = served.hpsg(sentence, "none", 0);
      boolean givesUp = !state.get("outcome").asText().equals("tree");
      assertThat(state.hasNonNull("usual")).isEqualTo(givesUp);
      if (givesUp) {
        boolean spanning = usual.parse(Tokenizer.sentence(sentence)).derivation().isSpanning();
        assertThat(state.at("/usual/spanning").asBoolean()).isEqualTo(spanning);
        rescued += spanning ? 1 : 0;
      }
    }
    assertThat(rescued).isPositive();
  }
}

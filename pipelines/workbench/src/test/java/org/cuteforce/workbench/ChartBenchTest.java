package org.cuteforce.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cuteforce.workbench.Served.SENTENCE;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cuteforce.CuteForce;
import org.cuteforce.overlay.OverlayGrammar;
import org.cuteforce.overlay.OverlayOptions;
import org.cuteforce.overlay.Strategy;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.syntax.OverlayTree;
import org.cuteforce.text.Tokenizer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ChartBenchTest {
  private static final int STEP = 12;

  private Served served;

  @BeforeAll
  void start() throws IOException {
    served = new Served();
  }

  @AfterAll
  void stop() {
    served.close();
  }

  private JsonNode state(int step, Object... actions) throws IOException {
    return served.ask(
        "chart/state",
        Map.of("sentence", SENTENCE, "step", step, "tasks", 5000, "actions", actions));
  }

  private static List<Integer> ids(JsonNode state) {
    return new ArrayList<>(
        state.at("/agenda/items").findValues("id").stream().map(JsonNode::asInt).toList());
  }

  private static Map<String, ?> switchTo(int at, String insertion, Map<String, Integer> weights) {
    Map<String, ?> strategy =
        Map.of("name", "strat1", "insertion", insertion, "weights", weights, "threshold", 0.25);
    return Map.of("do", "switch", "at", at, "strategy", strategy);
  }

  private static List<Long> libraryParses(String strategy) throws IOException {
    CuteForce stages = CuteForce.of(Served.MODEL, ParserOptions.defaults());
    OverlayOptions options = OverlayOptions.defaults().withStrategy(Strategy.of(strategy));
    return stages
        .overlay(OverlayGrammar.english(), options)
        .parses(Tokenizer.sentence(SENTENCE))
        .limit(Replay.MAX_PARSES)
        .map(OverlayTree::work)
        .toList();
  }

  private static List<Long> steps(JsonNode course) {
    return course.get("parses").findValues("step").stream().map(JsonNode::asLong).toList();
  }

  @Test
  void parsesComeAtTheStepsAtWhichTheLibraryFindsThem() throws IOException {
    JsonNode course = served.ask("chart/course", Map.of("sentence", SENTENCE));
    assertThat(steps(course)).hasSizeGreaterThan(1).isEqualTo(libraryParses("tuned"));
    JsonNode race = served.ask("chart/race", Map.of("sentence", SENTENCE));
    assertThat(race.findValuesAsText("name")).containsExactlyInAnyOrderElementsOf(Strategy.names());
    for (JsonNode runner : race) {
      assertThat(runner.get("tasks").asLong())
          .isEqualTo(libraryParses(runner.get("name").asText()).get(0));
    }
  }

  @Test
  void theSpanningEdgeHasTheScoreOfTheParseOnShowAndElseOfItsBest() throws IOException {
    String sentence =
        "The keeper of the lighthouse on the island wrote a letter to his sister about the storm.";
    JsonNode course = served.ask("chart/course", Map.of("sentence", sentence));
    List<Integer> scores = course.findValues("score").stream().map(JsonNode::asInt).toList();
    assertThat(Set.copyOf(scores)).hasSizeGreaterThan(1);
    int end = course.get("end").asInt();
    int words = course.get("words").size();
    for (int parse = -1; parse < scores.size(); parse += 3) {
      Map<String, Object> request = new HashMap<>(Map.of("sentence", sentence, "step", end));
      request.putAll(parse < 0 ? Map.of("edges", 5000) : Map.of("parse", parse, "edges", 1));
      List<Integer> spanning = new ArrayList<>();
      for (JsonNode edge : served.ask("chart/state", request).at("/inactive/items")) {
        if (edge.get("network").asText().equals("Utterance")
            && edge.get("to").asInt() - edge.get("from").asInt() == words
            && edge.get("used").asBoolean() == parse >= 0) {
          spanning.add(edge.get("score").asInt());
        }
      }
      if (parse < 0) {
        assertThat(Collections.max(spanning)).isGreaterThanOrEqualTo(Collections.max(scores));
      } else {
        assertThat(spanning).containsExactly(scores.get(parse));
      }
    }
  }

  @Test
  void aSavedStrategyParsesAsItDidOnThePage(@TempDir Path folder) throws IOException {
    Object change = switchTo(0, "sort-new-to-front", Map.of("arc", 2, "items-left", 5));
    Path saved =
        Files.writeString(folder.resolve("saved"), state(0, change).get("settings").asText());
    JsonNode course =
        served.ask("chart/course", Map.of("sentence", SENTENCE, "actions", List.of(change)));
    assertThat(steps(course))
        .isEqualTo(libraryParses(saved.toString()))
        .isNotEqualTo(libraryParses("tuned"));
  }

  @Test
  void eachStepRunsTheFirstTaskAndMarksWhatItAdds() throws IOException {
    JsonNode before = state(0);
    for (int step = 1; step <= 30; step++) {
      JsonNode after = state(step);
      assertThat(after.at("/last/id").asInt()).isEqualTo(ids(before).get(0));
      for (JsonNode task : after.at("/agenda/items")) {
        assertThat(task.get("fresh").asBoolean())
            .isEqualTo(!ids(before).contains(task.get("id").asInt()));
      }
      before = after;
    }
  }

  @Test
  void aNewStrategyRanksTheWaitingTasksByTheSumOfItsShares() throws IOException {
    JsonNode state = state(STEP, switchTo(STEP, "sort-all", Map.of("arc", 1, "span", 4)));
    assertThat(ids(state)).isNotEmpty().containsExactlyInAnyOrderElementsOf(ids(state(STEP)));
    for (JsonNode task : state.at("/agenda/items")) {
      assertThat(task.findValuesAsText("criterion")).containsExactly("arc", "span");
      double arc = task.at("/shares/0/value").asDouble();
      double span = task.at("/shares/1/value").asDouble();
      assertThat(task.at("/shares/1/share").asDouble()).isCloseTo(4 * span / 5, within(1e-9));
      assertThat(task.get("priority").asDouble()).isCloseTo((arc + 4 * span) / 5, within(1e-9));
    }
    assertThat(state.get("agenda").findValues("priority").stream().map(JsonNode::asDouble).toList())
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void tasksCanBeMovedDeletedAndPicked() throws IOException {
    List<Integer> order = ids(state(STEP));
    int third = order.remove(2);
    assertThat(ids(state(STEP, Map.of("do", "delete", "at", STEP, "task", third))))
        .isEqualTo(order);

    JsonNode picked = state(STEP + 1, Map.of("do", "pick", "at", STEP, "task", third));
    assertThat(picked.at("/last/id").asInt()).isEqualTo(third);
    assertThat(ids(picked)).containsAll(order).doesNotContain(third);

    Object move = Map.of("do", "move", "at", STEP, "task", third, "before", order.get(0));
    order.add(0, third);
    assertThat(ids(state(STEP, move))).isEqualTo(order);
    assertThat(state(STEP + 1, move).at("/last/id").asInt()).isEqualTo(third);
  }

  @Test
  void editsMayEndTheParseBeforeALaterStrategy() throws IOException {
    List<Object> actions = new ArrayList<>();
    ids(state(0)).forEach(id -> actions.add(Map.of("do", "delete", "at", 0, "task", id)));
    actions.add(switchTo(STEP, "sort-all", Map.of("arc", 1)));
    JsonNode course = served.ask("chart/course", Map.of("sentence", SENTENCE, "actions", actions));
    assertThat(course.get("end").asInt()).isZero();
  }

  @Test
  void goingBackShowsTheParseAsItWasBeforeAnAction() throws IOException {
    Object delete = Map.of("do", "delete", "at", STEP, "task", ids(state(STEP)).get(0));
    assertThat(state(STEP - 1, delete)).isEqualTo(state(STEP - 1));
    assertThat(state(STEP + 1, delete)).isNotEqualTo(state(STEP + 1));
  }

  @Test
  void withAllTasksDeletedThereAreOnlyFragments() throws IOException {
    Object[] deletes =
        ids(state(0)).stream().map(id -> Map.of("do", "delete", "at", 0, "task", id)).toArray();
    JsonNode state = state(5, deletes);
    assertThat(state.get("step").asInt()).isZero();
    assertThat(state.get("tree").asText()).contains("FRAG", "keeper");
  }

  @Test
  void theCommandsFilesAreUsedAndCanBeReadAgain(@TempDir Path folder) throws IOException {
    String grammar =
        "version 1\nstandalone\nroot %1$s\nnetwork %1$s as S\n  start > done : VB/HEAD\n  final done\n";
    Path networks = Files.writeString(folder.resolve("mine.atn"), grammar.formatted("Order"));
    Path strategy =
        Files.writeString(
            folder.resolve("mine.strategy"), "version 1\narc 4\nweight Order:done:final 0.25\n");
    Map<String, ?> request = Map.of("sentence", "Go.", "step", 1);
    try (Served own = new Served(List.of(networks), strategy.toString(), Duration.ofMinutes(1))) {
      assertThat(own.ask("setup", Map.of()).at("/strategies/0/arcs").asText())
          .isEqualTo("weight Order:done:final 0.25\n");
      assertThat(own.ask("chart/state", request).at("/agenda/items/0/priority").asDouble())
          .isEqualTo(0.25);

      Files.writeString(networks, grammar.formatted("Command").replace("VB/", "Missing/"));
      Served.Answer mistake = own.post("reload", Map.of());
      assertThat(mistake.status()).isEqualTo(422);
      assertThat(mistake.body()).contains("mine.atn:5", "Missing");
      assertThat(own.ask("chart/state", request).at("/last/network").asText()).isEqualTo("Order");

      Files.writeString(networks, grammar.formatted("Command"));
      own.ask("reload", Map.of());
      assertThat(own.ask("chart/state", request).at("/last/network").asText()).isEqualTo("Command");
    }
  }
}

package org.cuteforce.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuteforce.workbench.Served.SENTENCE;

import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.cuteforce.workbench.Served.Answer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ServerTest {
  private Served served;

  @BeforeAll
  void start() throws IOException {
    served = new Served();
  }

  @AfterAll
  void stop() {
    served.close();
  }

  private static void assertRefused(Answer answer, int status, String reason) {
    assertThat(answer.status()).as(answer.body()).isEqualTo(status);
    assertThat(answer.body()).contains(reason);
    assertThat(answer.head()).containsIgnoringCase("Content-Type: text/plain");
  }

  @Test
  void thePageIsServedOnLoopbackUnderAStrictPolicy() throws IOException {
    assertThat(served.address()).startsWith("http://127.0.0.1:");
    Answer page =
        served.send("GET /", "", "Host: localhost:" + served.port(), "Sec-Fetch-Site: none");
    assertThat(page.status()).isEqualTo(200);
    assertThat(page.body()).contains("<title>CuteForce workbench</title>");
    assertThat(page.head())
        .contains("default-src 'none'", "frame-ancestors 'none'", "nosniff")
        .doesNotContain("unsafe");
    assertThat(served.send("HEAD /", "", served.host()).body()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"other.test:PORT", "127.0.0.1.other.test:PORT", "127.0.0.1", "localhost:1"})
  void anotherHostHeaderIsRefused(String host) throws IOException {
    String header = "Host: " + host.replace("PORT", String.valueOf(served.port()));
    assertRefused(served.send("GET /", "", header), 403, "answers only at " + served.address());
  }

  @Test
  void aRequestNeedsOneHostHeader() throws IOException {
    assertRefused(served.send("GET /", "", "Accept: */*"), 400, "Host");
    assertRefused(served.send("GET /", "", served.host(), "Host: other.test"), 400, "Host");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Origin: http://other.test",
        "Origin: null",
        "Origin: http://127.0.0.1",
        "Sec-Fetch-Site: cross-site",
        "Sec-Fetch-Site: same-site"
      })
  void aRequestFromAnotherSiteIsRefused(String header) throws IOException {
    String type = "Content-Type: application/json";
    assertRefused(served.send("GET /", "", served.host(), header), 403, "other sites");
    assertRefused(
        served.send("POST /api/setup", "{}", served.host(), type, header), 403, "other sites");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/Workbench.class", "/trees/glossary.txt", "/trees/../main.js", "/api/"})
  void onlyThePagesOwnFilesAreServed(String path) throws IOException {
    assertRefused(served.send("GET " + path, "", served.host()), 404, "no such page");
  }

  @Test
  void aStrategysNameIsNeverTakenForAFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("mine.strategy"), "version 1\narc 3\n");
    Map<String, ?> strategy =
        Map.of(
            "name", file.toString(), "insertion", "sort-all", "weights", Map.of(), "threshold", 0);
    List<?> actions = List.of(Map.of("do", "switch", "at", 0, "strategy", strategy));
    assertRefused(
        served.post("chart/course", Map.of("sentence", SENTENCE, "actions", actions)),
        400,
        "'name' must be one of [tuned");
  }

  @Test
  void aWrongMethodOrTypeIsRefused() throws IOException {
    Answer get = served.send("GET /api/setup", "", served.host());
    assertRefused(get, 405, "takes POST");
    assertThat(get.head()).contains("Allow: POST");
    assertRefused(served.send("POST /", "", served.host()), 405, "takes GET");
    assertRefused(
        served.send("POST /api/setup", "{}", served.host(), "Content-Type: text/plain"),
        415,
        "application/json");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                          | 400 | Expected a JSON object
          []                                          | 400 | Expected a JSON object
          {"step":0                                   | 400 | not valid JSON
          {"step":0} {}                               | 400 | not valid JSON
          {"step":0,"step":1}                         | 400 | not valid JSON
          {"step":0}                                  | 400 | 'sentence' must be a string
          {"step":-1,"sentence":"Go."}                | 400 | 'step' must be a whole number from 0
          {"step":1.5,"sentence":"Go."}               | 400 | 'step' must be a whole number from 0
          {"step":0,"sentense":"Go."}                 | 400 | 'sentense' is unknown
          {"step":0,"sentence":"Go.","actions":7}     | 400 | 'actions' must be a list
          {"step":0,"sentence":"Go.","actions":[7]}   | 400 | a JSON object as action 1
          {"step":0,"sentence":"Go.","actions":[{"at":0,"do":"jump"}]} | 400 | 'do' must be one of
          {"step":0,"sentence":" "}                   | 422 | no words
          {"step":0,"sentence":"Go.","parse":0}       | 422 | Parse 1 has not been found by step 0
          """)
  void aMalformedRequestIsToldWhatIsWrong(String body, int status, String reason)
      throws IOException {
    assertRefused(served.post("chart/state", body), status, reason);
  }

  @Test
  void deepNestingIsRefused() throws IOException {
    assertRefused(served.post("setup", "[".repeat(100_000)), 400, "not valid JSON");
  }

  private Answer course(List<?> actions) throws IOException {
    return served.post("chart/course", Map.of("sentence", SENTENCE, "actions", actions));
  }

  private static Map<String, ?> delete(int at, int task) {
    return Map.of("do", "delete", "at", at, "task", task);
  }

  @Test
  void actionsThatCannotHaveHappenedAreRefused() throws IOException {
    assertRefused(
        course(List.of(delete(0, 9999))), 422, "Task 9999 is not on the agenda at step 0");
    assertRefused(course(List.of(delete(49_000, 1))), 422, "before the action at step 49000");
    assertRefused(course(List.of(delete(5, 1), delete(4, 2))), 400, "In action 2, 'at' must be");
  }

  @Test
  void whatIsTooLargeIsRefusedWithItsLimit() throws IOException {
    assertRefused(served.post("setup", " ".repeat(3_000_000)), 413, "at most 262144 bytes");
    assertRefused(
        served.post("chart/race", Map.of("sentence", "a".repeat(1001))), 413, "1001 characters");
    assertRefused(
        served.post("chart/race", Map.of("sentence", "go ".repeat(121))), 413, "121 tokens");
    assertRefused(course(Collections.nCopies(501, delete(0, 0))), 413, "at most 500 actions");
  }

  @Test
  void unificationIsNotOnOfferWithoutAGrammar() throws IOException {
    Map<String, ?> request =
        Map.of("sentence", SENTENCE, "constraint", "unify", "backtrack", "none", "step", 0);
    assertRefused(served.post("hpsg/state", request), 400, "must be one of [none, cfg]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GET / HT",
        "POST /api/setup HTTP/1.1\r\nHOST\r\nContent-Type: application/json\r\nContent-Length: 9\r\n\r\n{"
      })
  void clientsThatStallAreDroppedAndOthersServed(String beginning) throws IOException {
    List<Socket> stalled = new ArrayList<>();
    try (Served impatient = new Served(List.of(), "tuned", Duration.ofSeconds(2))) {
      for (int i = 0; i < 32; i++) {
        stalled.add(impatient.connect());
        stalled
            .get(i)
            .getOutputStream()
            .write(beginning.replace("HOST", impatient.host()).getBytes(StandardCharsets.UTF_8));
      }
      for (Socket socket : stalled) {
        assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
            .matches("(?s)(HTTP/1.1 408 .*)?");
      }
      assertThat(impatient.ask("setup", Map.of()).get("strategy").asText()).isEqualTo("tuned");
    } finally {
      for (Socket socket : stalled) {
        socket.close();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "?!",
        "\u0000\u001b x",
        "𝔘𝔫𝔦 😀 naïve",
        "two\nlines",
        "⌊/marked/⌋",
        "⌊/",
        "well-known",
        "&amp;"
      })
  void oddSentencesAreParsedOrSaidToHaveNoWords(String sentence) throws IOException {
    Map<String, ?> hpsg =
        Map.of("sentence", sentence, "constraint", "cfg", "backtrack", "baseline", "step", 1);
    for (Answer answer :
        List.of(
            served.post("chart/course", Map.of("sentence", sentence)),
            served.post("chart/state", Map.of("sentence", sentence, "step", 9)),
            served.post("hpsg/state", hpsg))) {
      if (answer.status() != 200) {
        assertRefused(answer, 422, "no words");
      }
    }
  }
}

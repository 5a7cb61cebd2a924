package org.cuteforce.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cuteforce.CuteForce;
import org.cuteforce.engine.Settings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebServerTest {
  private static final String TEXT = "The dog barks at 😀. Mia didn't read the <report>.\n";

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final List<Throwable> faults = new CopyOnWriteArrayList<>();
  private WebServer server;
  private URI base;

  private void start(Limits limits) throws IOException {
    server = new WebServer(Settings.defaults(), limits, unused -> {}, faults::add);
    base = URI.create(server.listen("127.0.0.1", 0, List.of("Parser.test")));
  }

  @AfterEach
  void stop() {
    server.close();
    assertThat(faults).isEmpty();
  }

  private HttpRequest.Builder to(String route) {
    return HttpRequest.newBuilder(base.resolve(route));
  }

  private CompletableFuture<HttpResponse<String>> send(HttpRequest.Builder request) {
    return client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  private HttpResponse<String> get(String route) {
    return send(to(route)).join();
  }

  private HttpResponse<String> post(String query, String text) {
    return send(to("document?" + query).POST(BodyPublishers.ofString(text))).join();
  }

  private static String printed(Settings settings, String text) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CuteForce.load(settings).write(new StringReader(text), out);
    return out.toString(UTF_8);
  }

  private static void assertRefused(HttpResponse<String> response, int status, String cause) {
    assertThat(response.body()).startsWith("{\"error\":").contains(cause);
    assertThat(response.statusCode()).isEqualTo(status);
  }

  @Test
  void aDocumentComesBackInEveryFormatAsTheEngineWritesIt() throws IOException {
    start(Limits.DEFAULTS);
    for (String format : Settings.FORMAT.choices()) {
      assertThat(post("format=" + format, TEXT).body())
          .isEqualTo(printed(Settings.defaults().with(Settings.FORMAT, format), TEXT));
    }
    assertThat(post("format=penn", "").statusCode()).isEqualTo(200);
  }

  @Test
  void aSearchGivesItsMatchesAndRefusesWhatItCannotUse() throws IOException {
    start(Limits.DEFAULTS);
    Function<String, HttpResponse<String>> find =
        query ->
            send(to("find?" + query).POST(BodyPublishers.ofString("Kim left. Lee did not leave.")))
                .join();

    assertThat(find.apply("pattern=?a+left&holds=no").body().lines())
        .containsExactly(
            "document\tsentence_id\ta\tholds\tsentence", "-\t2\tLee\tno\tLee did not leave.");
    assertRefused(find.apply("pattern=?a+left&format=json"), 400, "takes no 'format'");
    assertRefused(find.apply("holds=yes"), 400, "'pattern' is missing");
  }

  @Test
  void aLongDocumentKeepsItsOrder() throws IOException {
    start(Limits.DEFAULTS);
    String text = TEXT.repeat(300) + " ".repeat(300_000) + TEXT;
    HttpResponse<String> response = post("format=json", text);

    assertThat(response.body())
        .hasSizeGreaterThan(1 << 18)
        .isEqualTo(printed(Settings.defaults().with(Settings.FORMAT, "json"), text));
    assertThat(response.headers().firstValue("Content-Type").orElseThrow()).contains("ndjson");
  }

  @Test
  void sentencesAreNumberedThroughADocumentOfManyGroups() throws IOException {
    start(Limits.DEFAULTS);
    assertThat(post("format=document&layers=ud-text&name=a.txt", TEXT.repeat(200)).body())
        .startsWith("{\"version\":1,\"document\":\"a.txt\",")
        .containsOnlyOnce("# sent_id = 1\\n")
        .contains("# sent_id = 400\\n")
        .hasLineCount(1);
  }

  @Test
  void aDocumentPastItsTimeIsGivenUp() throws IOException {
    start(new Limits(10_000_000, Duration.ofSeconds(1), 8));
    assertThat(post("beam=64", TEXT.repeat(100_000)).body()).contains("more than 1.0 seconds");
    assertThat(get("health").body()).contains("\"requests\":0,");
  }

  @Test
  void aSentenceWithTooManyRowsIsWarnedOfToItsOwnClient() throws IOException {
    start(Limits.DEFAULTS);
    String text = "dogs and ".repeat(59) + "dogs " + "bark and ".repeat(59) + "bark.";

    assertThat(post("format=triples", text).headers().allValues("CuteForce-Warning"))
        .anyMatch(warning -> warning.startsWith("sentence 1 has more than"));
    assertThat(post("format=triples", TEXT).headers().allValues("CuteForce-Warning")).isEmpty();
  }

  @Test
  void aRequestChoosesSettingsAndItsTypeTellsHowToReadIt() throws IOException {
    start(Limits.DEFAULTS);
    byte[] page = "<p>The caf\u00e9 <b>closed</b>.</p>".getBytes(StandardCharsets.ISO_8859_1);
    HttpRequest.Builder html = to("document?format=penn").POST(BodyPublishers.ofByteArray(page));

    assertThat(send(html.header("Content-Type", "text/html; charset=latin1")).join().body())
        .contains("(NN café)) (VP (VBD closed))");
    assertThat(post("format=penn&name=a.md", "It **rained**.").body()).doesNotContain("*");
    assertThat(post("format=penn&lines&parser=overlay", "One. Two.").body()).hasLineCount(1);
    assertThat(post("format=ud&nbest=2", TEXT).headers().allValues("CuteForce-Warning"))
        .containsExactly("nbest has no effect with format ud");
  }

  @Test
  void aSentenceHasTheViewsThatAreAskedFor() throws IOException {
    start(Limits.DEFAULTS);
    String route = "parse?input=%F0%9F%98%80+It+rained.";

    assertThat(get(route).body()).contains("\"readings\":1").doesNotContain("mrs", "tokens");
    assertThat(get("rest/0.9/" + route + "&eds=json&dmrs=true&nresults=2").body())
        .contains("\"label\":\"_rain_v_1\",\"lnk\":{\"from\":5,\"to\":11}", "\"cvarsort\":\"e\"");
    assertThat(get(route + "&mrs=simple&eds=native").body()).contains("TENSE: past", "TENSE past");
    assertThat(get(route + "&mrs=json&eds=native&dmrs=json&properties=null").body())
        .contains("_rain_v_1")
        .doesNotContain("TENSE");
    assertThat(get(route + "&derivation=json&tokens=yy").body())
        .contains("\"entity\":\"rain_v1\"", "\"form\":\"rained\"", "(3, 2, 3, <5:11>, 1, ");
    assertThat(get("parse?results=3&input=We+saw+the+otter+with+a+lantern.").body())
        .contains("\"readings\":3", "\"result-id\":2");
    assertThat(get("parse?input=").body()).contains("\"readings\":0", "\"results\":[]");
  }

  @ParameterizedTest
  @CsvSource({
    "parse,400,'input'",
    "parse?input=a&mrs=latex,400,latex",
    "parse?input=a&results=0,400,results",
    "parse?input=%FF,400,UTF-8",
    "parse?input=a&grammar=erg,400,cannot name a file",
    "parse?input=a&model=a.model,400,cannot name a file",
    "parse?input=a&model=large,400,--model large",
    "parse?input=a&beam=65,400,64 at most",
    "parse?input=a&threads=9,400,threads",
    "document,405,POST /document",
    "generate,404,generation",
    "nothing,404,GET /parse"
  })
  void aWrongRequestIsToldTheCause(String route, int status, String cause) throws IOException {
    start(Limits.DEFAULTS);
    assertRefused(get(route), status, cause);
  }

  @Test
  void aWrongDocumentIsToldTheCause() throws IOException {
    start(Limits.DEFAULTS);
    assertRefused(post("format=nope", TEXT), 400, "unknown format 'nope'");
    assertRefused(post("formt=ud", TEXT), 400, "unknown setting 'formt'");
    assertRefused(post("input=conllu&name=a.txt", "1\tno"), 400, "a.txt:1");
    assertRefused(post("", "\0\1\2\0\0\0\0\3".repeat(9)), 400, "not text");
    HttpRequest.Builder form = to("document").header("Content-Type", "multipart/form-data");
    assertRefused(send(form.POST(BodyPublishers.noBody())).join(), 415, "no form");
  }

  private HttpResponse<String> postAs(String type, byte[] body) {
    HttpRequest.Builder request = to("document?format=ud").header("Content-Type", type);
    return send(request.POST(BodyPublishers.ofByteArray(body))).join();
  }

  @Test
  void aCharsetMeansWhatItDoesToABrowserAndYieldsToAByteOrderMark() throws IOException {
    start(Limits.DEFAULTS);
    String text = "The “café” closed.";
    for (String name : List.of("UTF-8", "UTF-16LE")) {
      assertThat(postAs("text/plain; charset=latin1", ("\uFEFF" + text).getBytes(name)).body())
          .contains("# text = " + text);
    }
    assertThat(postAs("text/plain; Charset=iso-8859-9", text.getBytes("windows-1254")).body())
        .contains("# text = " + text);
    assertThat(postAs("text/plain; charset=\"macintosh\"", text.getBytes("x-MacRoman")).body())
        .contains("# text = " + text);
  }

  @Test
  void aFormIsRefusedButNotTheProseThatCurlCallsAForm() throws IOException {
    start(Limits.DEFAULTS);
    String form = "application/x-www-form-urlencoded";
    for (String body : List.of("a=It+rained.&b=2", "text=It rained.", "{\"text\": \"Go.\"}")) {
      assertRefused(postAs(form, body.getBytes(UTF_8)), 415, "text/plain");
      assertThat(postAs("text/plain", body.getBytes(UTF_8)).statusCode()).isEqualTo(200);
    }
    assertThat(postAs(form, "x=5 is 100% right.".getBytes(UTF_8)).body())
        .contains("# text = x=5 is 100% right.");
  }

  @Test
  void aTableIsToldByItsMediaType() throws IOException {
    start(Limits.DEFAULTS);
    byte[] json = "[{\"text\": \"Go.\"}]".getBytes(UTF_8);
    assertThat(postAs("Application/JSON; charset=utf-8", json).body()).contains("# text = Go.\n");
    assertThat(postAs("text/csv", "id,text\n1,Go.".getBytes(UTF_8)).body())
        .contains("# text = Go.\n");
    assertRefused(postAs("text/csv", "id,body\n1,Go.".getBytes(UTF_8)), 400, "'id', 'body'");
  }

  @Test
  void findGivesTheCommandsTableAndTellsOfARowThatIsLeftOut() throws IOException {
    start(Limits.DEFAULTS);
    String route = "find?name=t.csv&keep=id&holds=yes&pattern=%3Fwho+left";
    String table = "id,text\n007,Kim left. Lee may leave.\n8,No, thanks\n";
    HttpResponse<String> found = send(to(route).POST(BodyPublishers.ofString(table))).join();

    assertThat(found.body().lines().skip(1))
        .containsExactly("t.csv:1\t1\tKim\tyes\tKim left.\t007");
    assertThat(found.headers().map().toString()).contains("row 2, on line 3");
    for (String wrong : List.of("find", "find?pattern=the+mill", route.replace("yes", "so"))) {
      assertThat(send(to(wrong).POST(BodyPublishers.ofString("Go."))).join().statusCode())
          .isEqualTo(400);
    }
  }

  @Test
  void withoutGenericsASentenceWithAnUnknownWordHasNoReading() throws IOException {
    start(Limits.DEFAULTS);
    String unknown = "parse?input=The+blorfs+slept.";
    assertThat(get(unknown + "&generics=all").body()).contains("\"readings\":1");
    assertThat(get(unknown + "&generics=null").body()).contains("\"readings\":0");
    assertThat(get("parse?input=The+dogs+slept.&generics=null").body()).contains("\"readings\":1");
  }

  @ParameterizedTest
  @CsvSource({
    "localhost:PORT, Origin: http://localhost:PORT, 200",
    "parser.test, Origin: https://parser.test, 200",
    "127.0.0.1:PORT, Origin: https://parser.test, 200",
    "other.test:PORT, Accept: */*, 403",
    "parser.test.other.test, Accept: */*, 403",
    "localhost:1, Accept: */*, 403",
    "parser.test, Origin: http://parser.test:81, 403",
    "127.0.0.1:PORT, Origin: http://other.test, 403",
    "127.0.0.1:PORT, Origin: null, 403",
    "127.0.0.1:PORT, Sec-Fetch-Site: cross-site, 403"
  })
  void onlyItsOwnNamesAndPagesAreAnswered(String host, String header, int status)
      throws IOException {
    start(Limits.DEFAULTS);
    String head = "GET /parse?input=Go HTTP/1.0\r\nHost: " + host + "\r\n" + header + "\r\n\r\n";
    try (Socket socket = new Socket(base.getHost(), base.getPort())) {
      socket.getOutputStream().write(head.replace("PORT", "" + base.getPort()).getBytes(UTF_8));
      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .startsWith("HTTP/1.1 " + status);
    }
  }

  @Test
  void whatIsTooLargeIsRefusedWithOrWithoutALength() throws IOException {
    start(new Limits(100, Duration.ofMinutes(1), 1));
    byte[] large = new byte[2_000_000];

    assertRefused(post("", "a".repeat(101)), 413, "100 bytes");
    assertRefused(
        send(to("document")
                .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large))))
            .join(),
        413,
        "100 bytes");
    assertRefused(get("parse?input=" + "a".repeat(17_000)), 414, "16384 bytes");
    assertThat(post("", "a".repeat(100)).statusCode()).isEqualTo(200);
  }

  @Test
  void aRequestPastItsTimeIsGivenUp() throws IOException {
    start(new Limits(1_000_000, Duration.ofMillis(1), 8));
    HttpResponse<String> response = get("parse?beam=64&input=" + "the+dog+barks+and+".repeat(99));

    assertRefused(response, 503, "0.001 seconds");
    assertThat(get("health").body()).contains("\"requests\":0,");
  }

  @Test
  void aFullQueueRefusesAtOnceAndThoseInItAreServed() throws IOException {
    start(new Limits(100, Duration.ofMinutes(1), 1));
    try (Socket slow = new Socket(base.getHost(), base.getPort())) {
      String head = "POST /document?format=penn HTTP/1.0\r\nContent-Length: 10\r\n\r\n";
      slow.getOutputStream().write((head + "It ").getBytes(UTF_8));
      while (!get("health").body().contains("\"requests\":1,")) {
        Thread.onSpinWait();
      }
      HttpResponse<String> refused = get("parse?input=Hello");
      assertRefused(refused, 503, "queue is full");
      assertThat(refused.headers().firstValue("Retry-After")).isPresent();

      slow.getOutputStream().write("rained.".getBytes(UTF_8));
      assertThat(new String(slow.getInputStream().readAllBytes(), UTF_8)).contains("(VBD rained)");
    }
    assertThat(get("parse?input=Hello").statusCode()).isEqualTo(200);
  }

  @Test
  void clientsAtOneTimeEachGetTheirOwnAnswer() throws IOException {
    start(Limits.DEFAULTS);
    List<CompletableFuture<HttpResponse<String>>> answers =
        IntStream.range(0, 64)
            .mapToObj(
                i ->
                    send(
                        i % 2 == 0
                            ? to("parse?tokens=yy&input=Room" + i + "x")
                            : to("document").POST(BodyPublishers.ofString("Room" + i + "x"))))
            .toList();
    for (int i = 0; i < answers.size(); i++) {
      assertThat(answers.get(i).join().body()).contains("Room" + i + "x");
    }
  }

  @Test
  void aPortInUseIsNamed() throws IOException {
    start(Limits.DEFAULTS);
    try (WebServer second =
        new WebServer(Settings.defaults(), Limits.DEFAULTS, unused -> {}, faults::add)) {
      assertThatIOException()
          .isThrownBy(() -> second.listen("127.0.0.1", base.getPort()))
          .withMessageContaining("cannot listen on 127.0.0.1, port " + base.getPort());
    }
  }
}

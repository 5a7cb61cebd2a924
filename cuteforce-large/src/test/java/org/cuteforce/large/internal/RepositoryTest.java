package org.cuteforce.large.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Downloads from a hub of the test's own. */
class RepositoryTest {
  private final byte[] weights = new byte[300_000];
  private final List<Integer> starts = new CopyOnWriteArrayList<>();

  /** The most bytes that the hub sends before it hangs up, and the byte that it never gets past. */
  private volatile int most = Integer.MAX_VALUE;

  private volatile int wall = Integer.MAX_VALUE;
  private volatile boolean heedsRanges = true;

  /** What the hub answers before it gives the file: each a status, and names and values. */
  private final Queue<List<String>> answers = new ConcurrentLinkedQueue<>();

  private final List<String> tokens = new CopyOnWriteArrayList<>();
  private final List<Long> waits = new ArrayList<>();
  private final Map<String, String> variables = new HashMap<>();
  private final Hub hub = new Hub(variables, time -> waits.add(time.toSeconds()));

  @TempDir Path home;
  @TempDir Path folder;
  private HttpServer server;
  private String address;
  private Repository repository;

  @BeforeEach
  void serve() throws Exception {
    new Random(1).nextBytes(weights);
    String sum = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(weights));
    repository =
        new Repository("maker/model", "abc", List.of(new Download("weights", weights.length, sum)));
    server = start("/maker/model/resolve/abc/weights");
    address = addressOf(server);
    variables.put("HF_ENDPOINT", address);
    variables.put("HOME", home.toString());
  }

  private HttpServer start(String path) throws IOException {
    HttpServer started =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    started.createContext(path, this::answer);
    started.start();
    return started;
  }

  private static String addressOf(HttpServer server) {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private void answer(HttpExchange exchange) throws IOException {
    tokens.add(String.valueOf(exchange.getRequestHeaders().getFirst("Authorization")));
    List<String> planned = answers.poll();
    if (planned != null) {
      if (planned.size() > 1) {
        exchange.getResponseHeaders().add(planned.get(1), planned.get(2));
      }
      exchange.sendResponseHeaders(Integer.parseInt(planned.get(0)), 0);
      try (OutputStream out = exchange.getResponseBody()) {
        out.write("not the file".getBytes(StandardCharsets.UTF_8));
      }
      return;
    }
    String range = heedsRanges ? exchange.getRequestHeaders().getFirst("Range") : null;
    int start = range == null ? 0 : Integer.parseInt(range.replaceAll("\\D", ""));
    starts.add(start);
    exchange.sendResponseHeaders(range == null ? 200 : 206, 0);
    try (OutputStream out = exchange.getResponseBody()) {
      out.write(weights, start, Math.min(most, Math.min(wall, weights.length) - start));
    }
  }

  @Test
  void aFileIsFetchedOnce() throws IOException {
    repository.complete(folder, hub);
    repository.complete(folder, hub);
    assertThat(folder.resolve("weights")).hasBinaryContent(weights);
    assertThat(starts).containsExactly(0);
  }

  @Test
  void aConnectionThatBreaksIsTakenUpAgain() throws IOException {
    most = 70_000;
    repository.complete(folder, hub);
    assertThat(folder.resolve("weights")).hasBinaryContent(weights);
    assertThat(starts).containsExactly(0, 70_000, 140_000, 210_000, 280_000);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theNextRunGoesOnWhereAFailedOneEnded(boolean ranges) throws IOException {
    wall = 100_000;
    assertThatIOException().isThrownBy(() -> repository.complete(folder, hub));
    assertThat(folder.resolve("weights")).doesNotExist();
    wall = Integer.MAX_VALUE;
    heedsRanges = ranges;
    starts.clear();
    repository.complete(folder, hub);
    assertThat(folder.resolve("weights")).hasBinaryContent(weights);
    assertThat(starts).containsExactly(ranges ? 100_000 : 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"301", "302", "303", "307", "308"})
  void aRedirectIsFollowedAndTheTokenStaysWithTheHub(String status) throws IOException {
    HttpServer store = start("/stored");
    try {
      variables.put("HF_TOKEN", "made-up\n");
      answers.add(List.of(status, "Location", "weights?again"));
      answers.add(List.of(status, "Location", addressOf(store) + "/stored"));
      repository.complete(folder, hub);
    } finally {
      store.stop(0);
    }
    assertThat(folder.resolve("weights")).hasBinaryContent(weights);
    assertThat(tokens).containsExactly("Bearer made-up", "Bearer made-up", "null");
  }

  @Test
  void aBusyHubIsGivenTheTimeThatItAsksForOrElseEverMore() throws IOException {
    answers.add(List.of("429", "Retry-After", "40"));
    answers.add(List.of("503"));
    answers.add(List.of("503", "Retry-After", "soon"));
    ZonedDateTime later = ZonedDateTime.now(ZoneOffset.UTC).plusSeconds(280);
    answers.add(List.of("429", "Retry-After", DateTimeFormatter.RFC_1123_DATE_TIME.format(later)));
    repository.complete(folder, hub);
    assertThat(folder.resolve("weights")).hasBinaryContent(weights);
    assertThat(waits).hasSize(4).startsWith(40L, 2L, 4L);
    assertThat(waits.get(3)).isBetween(9L, 280L);
  }

  @Test
  void aHubThatStaysBusyIsGivenUp() {
    answers.addAll(Collections.nCopies(50, List.of("503")));
    assertThatIOException()
        .isThrownBy(() -> repository.complete(folder, hub))
        .withMessageContaining("status 503");
    assertThat(waits).containsExactly(1L, 2L, 4L, 8L, 16L, 32L);
  }

  @ParameterizedTest
  @CsvSource({
    "401, Server, any, HF_TOKEN",
    "407, Server, any, proxy wants a password",
    "404, Server, any, status 404",
    "308, Server, any, status 308",
    "302, Location, file:weights, no address with http",
    "429, Retry-After, 3600, wait 3600 seconds"
  })
  void whatNoOtherTryWouldMendFailsAtOnce(String status, String name, String value, String cause) {
    answers.add(List.of(status, name, value));
    assertThatIOException()
        .isThrownBy(() -> repository.complete(folder, hub))
        .withMessageContaining(cause);
    assertThat(waits).isEmpty();
    assertThat(folder.resolve("weights.part")).isEmptyFile();
  }

  @Test
  void aProxyIsUsedUnlessTheHostIsExempt() throws IOException {
    HttpServer proxy = start("/");
    try {
      variables.put("HTTP_PROXY", addressOf(proxy).substring("http://".length()));
      server.removeContext("/maker/model/resolve/abc/weights");
      assertThat(repository.complete(folder, hub).get("weights")).hasBinaryContent(weights);
      variables.put("no_proxy", "example.org, 127.0.0.1");
      assertThatIOException()
          .isThrownBy(() -> repository.complete(home, hub))
          .withMessageContaining("status 404");
    } finally {
      proxy.stop(0);
    }
  }

  @Test
  void theProxyForHttpsIsAskedForATunnelAndSeesNoToken() throws IOException {
    try (ServerSocket proxy = new ServerSocket(0, 9, InetAddress.getLoopbackAddress())) {
      variables.put("HF_ENDPOINT", address.replace("http:", "https:"));
      variables.put("HF_TOKEN", "made-up");
      variables.put("https_proxy", "http://ann:secret@127.0.0.1:" + proxy.getLocalPort());
      CompletableFuture<List<String>> head = CompletableFuture.supplyAsync(() -> refuse(proxy));
      assertThatIOException()
          .isThrownBy(() -> repository.complete(folder, hub))
          .withMessageNotContaining("secret");
      assertThat(head.join())
          .startsWith("CONNECT 127.0.0.1:" + server.getAddress().getPort() + " HTTP/1.1")
          .noneMatch(line -> line.contains("made-up"));
    }
  }

  /** Turns one request away and stops listening, and returns the request's head. */
  private static List<String> refuse(ServerSocket proxy) {
    try (proxy;
        Socket client = proxy.accept()) {
      List<String> head =
          new BufferedReader(new InputStreamReader(client.getInputStream(), StandardCharsets.UTF_8))
              .lines()
              .takeWhile(line -> !line.isEmpty())
              .toList();
      client.getOutputStream().write("HTTP/1.1 403 No\r\n\r\n".getBytes(StandardCharsets.UTF_8));
      return head;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "HOME, .cache/huggingface/hub/models--maker--model",
    "XDG_CACHE_HOME, huggingface/hub/models--maker--model",
    "HF_HOME, hub/models--model",
    "HF_HUB_CACHE, models--maker--model"
  })
  void aFileInHuggingFacesCacheIsUsedWhereItLies(String variable, String model) throws IOException {
    variables.put(variable, home.toString());
    variables.put("HF_HUB_OFFLINE", "1");
    Path snapshots = home.resolve(model).resolve("snapshots");
    Files.write(Files.createDirectories(snapshots.resolve("a")).resolve("weights"), new byte[9]);
    Path right = Files.createDirectories(snapshots.resolve("b")).resolve("weights");
    Files.write(right, weights);
    assertThat(repository.complete(folder, hub)).containsEntry("weights", right);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void otherBytesAreNotKept() {
    weights[7]++;
    assertThatIOException()
        .isThrownBy(() -> repository.complete(folder, hub))
        .withMessageContaining("recorded checksum");
    assertThat(folder.toFile().list()).containsExactly("lock");
  }

  @Test
  void aDamagedFileInTheCacheIsFetchedAgain() throws IOException {
    Files.write(folder.resolve("weights"), new byte[weights.length]);
    repository.complete(folder, hub);
    assertThat(folder.resolve("weights")).hasBinaryContent(weights);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void withoutTheHubTheMessageSaysWhatToFetchAndWhereToPutIt(boolean offline) {
    server.removeContext("/maker/model/resolve/abc/weights");
    variables.put("HF_HUB_OFFLINE", offline ? "1" : "");
    assertThatIOException()
        .isThrownBy(() -> repository.complete(folder, hub))
        .withMessageEndingWith(
            "fetch weights from "
                + address
                + "/maker/model/resolve/abc/ and put them in "
                + folder);
  }

  @Test
  void aUsersFolderIsCheckedAndNeverChanged() throws IOException {
    assertThatIOException()
        .isThrownBy(() -> repository.check(folder, hub))
        .withMessageContaining("weights: no such file");
    Files.write(folder.resolve("weights"), new byte[weights.length]);
    assertThatIOException()
        .isThrownBy(() -> repository.check(folder, hub))
        .withMessageContaining("not the file of maker/model");
    Files.write(folder.resolve("weights"), weights);
    repository.check(folder, hub);
    assertThat(starts).isEmpty();
  }
}

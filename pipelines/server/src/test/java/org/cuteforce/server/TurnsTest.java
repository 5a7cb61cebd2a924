package org.cuteforce.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import org.cuteforce.engine.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The time limit only ends a test that would otherwise wait for ever. */
@Timeout(60)
class TurnsTest {
  private static final Duration NEVER = Duration.ofDays(1);
  private static final String SENTENCE = "We saw the otter with a lantern near the old mill.\n";

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private static void await(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Thread.sleep(10);
    }
  }

  private static CompletableFuture<Void> onItsOwnThread(Runnable work) {
    return CompletableFuture.runAsync(work, task -> new Thread(task).start());
  }

  @Test
  void aDocumentThatComesLaterGoesBetweenTheGroupsOfAnother() throws InterruptedException {
    List<String> order = new CopyOnWriteArrayList<>();
    CompletableFuture<Boolean> bothWait = new CompletableFuture<>();
    CompletableFuture<Boolean> noteIsIn = new CompletableFuture<>();
    try (Lanes lanes = new Lanes(1)) {
      Executor book = lanes.inTurns(new Deadline(NEVER));
      Executor note = lanes.inTurns(new Deadline(NEVER));
      CompletableFuture<Void> bookIsIn =
          onItsOwnThread(
              () -> {
                for (int i = 0; i < 10; i++) {
                  CompletableFuture<Boolean> gate = i < 2 ? bothWait : noteIsIn;
                  book.execute(
                      () -> {
                        gate.join();
                        order.add("book");
                      });
                }
              });
      await(() -> lanes.turns().getQueueLength() == 1);
      CompletableFuture<Void> noting = onItsOwnThread(() -> note.execute(() -> order.add("note")));
      await(() -> lanes.turns().getQueueLength() == 2);
      bothWait.complete(true);
      noting.join();
      noteIsIn.complete(true);
      bookIsIn.join();
      await(() -> order.size() == 11);
    }
    // One group was at work, one in the lane, and one waited for its turn.
    assertThat(order.indexOf("note")).isBetween(2, 3);
  }

  @Test
  void aShortDocumentOvertakesALongOneWhoseParseEndsWhenItsClientHangsUp()
      throws IOException, InterruptedException {
    List<Throwable> faults = new CopyOnWriteArrayList<>();
    Settings settings = Settings.defaults().with(Settings.THREADS, 1);
    // Many minutes of work with this beam.
    byte[] book = SENTENCE.repeat(1_000_000).getBytes(UTF_8);
    Limits limits = new Limits(book.length, NEVER, 8);
    try (WebServer server = new WebServer(settings, limits, unused -> {}, faults::add)) {
      URI base = URI.create(server.listen("127.0.0.1", 0));
      try (Socket socket = new Socket(base.getHost(), base.getPort())) {
        String head = "POST /document?beam=64 HTTP/1.0\r\nContent-Length: " + book.length;
        socket.getOutputStream().write((head + "\r\n\r\n").getBytes(UTF_8));
        socket.getOutputStream().write(book);
        await(TurnsTest::isParsing);

        HttpRequest.Builder note =
            HttpRequest.newBuilder(base.resolve("document?format=penn"))
                .POST(HttpRequest.BodyPublishers.ofString(SENTENCE.repeat(400)));
        assertThat(send(note)).hasLineCount(400);
        assertThat(health(base)).contains("\"requests\":1,");
      }
      await(() -> health(base).contains("\"requests\":0,"));
      await(() -> !isParsing());
    }
    assertThat(faults).isEmpty();
  }

  private static boolean isParsing() {
    return Thread.getAllStackTraces().values().stream()
        .flatMap(Arrays::stream)
        .anyMatch(frame -> frame.getClassName().startsWith("org.cuteforce.parse."));
  }

  private String health(URI base) {
    return send(HttpRequest.newBuilder(base.resolve("health")));
  }

  private String send(HttpRequest.Builder request) {
    return client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join().body();
  }
}

package org.cuteforce.large.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Downloads from a hub of the test's own. */
class RepositoryTest {
  private final byte[] weights = new byte[300_000];
  private final List<Integer> starts = new CopyOnWriteArrayList<>();

  /** The most bytes that the hub sends before it hangs up, and the byte that it never gets past. */
  private volatile int most = Integer.MAX_VALUE;

  private volatile int wall = Integer.MAX_VALUE;
  private volatile boolean heedsRanges = true;

  @TempDir Path folder;
  private HttpServer server;
  private String hub;
  private Repository repository;

  @BeforeEach
  void serve() throws Exception {
    new Random(1).nextBytes(weights);
    String sum = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(weights));
    repository =
        new Repository("maker/model", "abc", List.of(new Download("weights", weights.length, sum)));
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/maker/model/resolve/abc/weights", this::answer);
    server.start();
    hub = "http://127.0.0.1:" + server.getAddress().getPort();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private void answer(HttpExchange exchange) throws IOException {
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
    repository.complete(folder, hub, false);
    repository.complete(folder, hub, false);
    assertThat(folder.resolve("weights")).hasBinaryContent(weights);
    assertThat(starts).containsExactly(0);
  }

  @Test
  void aConnectionThatBreaksIsTakenUpAgain() throws IOException {
    most = 70_000;
    repository.complete(folder, hub, false);
    assertThat(folder.resolve("weights")).hasBinaryContent(weights);
    assertThat(starts).containsExactly(0, 70_000, 140_000, 210_000, 280_000);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theNextRunGoesOnWhereAFailedOneEnded(boolean ranges) throws IOException {
    wall = 100_000;
    assertThatIOException().isThrownBy(() -> repository.complete(folder, hub, false));
    assertThat(folder.resolve("weights")).doesNotExist();
    wall = Integer.MAX_VALUE;
    heedsRanges = ranges;
    starts.clear();
    repository.complete(folder, hub, false);
    assertThat(folder.resolve("weights")).hasBinaryContent(weights);
    assertThat(starts).containsExactly(ranges ? 100_000 : 0);
  }

  @Test
  void otherBytesAreNotKept() {
    weights[7]++;
    assertThatIOException()
        .isThrownBy(() -> repository.complete(folder, hub, false))
        .withMessageContaining("recorded checksum");
    assertThat(folder.toFile().list()).containsExactly("lock");
  }

  @Test
  void aDamagedFileInTheCacheIsFetchedAgain() throws IOException {
    Files.write(folder.resolve("weights"), new byte[weights.length]);
    repository.complete(folder, hub, false);
    assertThat(folder.resolve("weights")).hasBinaryContent(weights);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void withoutTheHubTheMessageSaysWhatToFetchAndWhereToPutIt(boolean offline) {
    server.removeContext("/maker/model/resolve/abc/weights");
    assertThatIOException()
        .isThrownBy(() -> repository.complete(folder, hub, offline))
        .withMessageEndingWith(
            "fetch weights from " + hub + "/maker/model/resolve/abc/ and put them in " + folder);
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

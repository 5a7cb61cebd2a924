package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A command that should have failed would serve for good, hence the timeout. */
@Timeout(300)
class WorkbenchCommandTest {
  @Test
  void itPrintsItsAddressAndServesUntilItIsStopped() throws IOException, InterruptedException {
    PipedInputStream out = new PipedInputStream();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            new PipedOutputStream(out),
            OutputStream.nullOutputStream());
    Thread command = new Thread(() -> Main.run(terminal, "workbench"));
    command.start();
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(out, StandardCharsets.UTF_8))) {
      String address = lines.readLine();
      assertThat(address).matches("http://127\\.0\\.0\\.1:\\d+/");
      try (InputStream page =
          URI.create(address).toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
        assertThat(new String(page.readAllBytes(), StandardCharsets.UTF_8))
            .contains("CuteForce workbench");
      }
    } finally {
      command.interrupt();
      command.join();
    }
  }

  @Test
  void aTakenPortIsNamed() throws IOException {
    try (ServerSocket own =
        new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
      Run run = Run.of("workbench", "--port", own.getLocalPort());
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.out()).isEmpty();
      assertThat(run.err())
          .contains("cannot listen on 127.0.0.1, port " + own.getLocalPort(), "--port")
          .hasLineCount(1);
    }
  }

  @Test
  void aPortOutOfRangeIsWrongUsage() {
    Run run = Run.of("workbench", "--port", 65_536);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--port is from 0 to 65535");
  }

  @Test
  void aMistakeInAFileIsReportedBeforeAnythingIsServed(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("mine.txt"), "version 1\nnonsense 7\n");
    for (String option : new String[] {"--networks", "--strategy", "--model"}) {
      Run run = Run.of("workbench", option, file);
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.out()).isEmpty();
      assertThat(run.err()).contains("mine.txt").doesNotContain("internal error");
    }
  }
}

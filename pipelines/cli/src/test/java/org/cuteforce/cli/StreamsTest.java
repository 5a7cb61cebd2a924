package org.cuteforce.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Runs the command at the ends of real pipes. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StreamsTest {
  private static Process start(String... args) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    builder.command().addAll(List.of(args));
    builder.environment().keySet().removeIf(name -> name.contains("JAVA") && name.contains("OPT"));
    return builder.start();
  }

  @Test
  void aLineIsAnsweredBeforeTheNextIsTypedAndAClosedPipeEndsTheRunQuietly() throws Exception {
    Process process = start("parse", "--lines", "--format", "penn");
    try (OutputStream in = process.getOutputStream()) {
      try (BufferedReader out = process.inputReader(UTF_8)) {
        in.write("Dogs bark.\n".getBytes(UTF_8));
        in.flush();
        assertThat(out.readLine()).startsWith("(ROOT (S (NP (NNS Dogs))");
      }
      in.write("Cats purr.\n".getBytes(UTF_8));
      in.flush();

      assertThat(process.waitFor()).isZero();
      assertThat(process.getErrorStream()).isEmpty();
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void incrementalParsingShowsAWordBeforeItsLineEnds() throws Exception {
    Process process = start("parse", "--lines", "--incremental");
    try (OutputStream in = process.getOutputStream();
        BufferedReader err = process.errorReader(UTF_8)) {
      in.write("Dogs ".getBytes(UTF_8));
      in.flush();

      assertThat(err.readLine()).startsWith("Dogs").endsWith(" Dogs]");
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void aFullDiskIsAnError() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();

    int status =
        Main.run(new Terminal(InputStream.nullInputStream(), full, err), "parse", "" + Run.SAMPLE);

    assertThat(status).isEqualTo(1);
    assertThat(err.toString(UTF_8).lines())
        .containsExactly("cuteforce: cannot write to standard output: No space left on device");
  }
}

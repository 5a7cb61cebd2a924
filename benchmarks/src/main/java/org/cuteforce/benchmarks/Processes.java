package org.cuteforce.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuteforce.io.Packing;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.SentenceSplitter;

/** Times whole processes, by the wall clock. */
final class Processes {
  static final String LAUNCHER = System.getProperty("cuteforce.launcher", "./cuteforce");

  private Processes() {}

  /** Runs a command, whose output is dropped, with options for the launcher's JVM. */
  static double seconds(String javaOptions, Object... command)
      throws IOException, InterruptedException {
    List<String> words = Stream.of(command).map(String::valueOf).toList();
    ProcessBuilder builder =
        new ProcessBuilder(words).redirectOutput(Redirect.DISCARD).redirectError(Redirect.DISCARD);
    builder.environment().put("JAVA_OPTS", javaOptions);
    long start = System.nanoTime();
    if (builder.start().waitFor() != 0) {
      throw new IOException("this failed: " + String.join(" ", words));
    }
    return Timing.secondsSince(start);
  }

  /** Returns a new file that lasts as long as this JVM. */
  static Path file(String ending, Stream<String> lines) throws IOException {
    Path file = Files.createTempFile("cuteforce", ending);
    file.toFile().deleteOnExit();
    return Files.write(file, lines.toList());
  }

  /** Returns a text, which may be packed. */
  static String text(String file) throws IOException {
    try (InputStream in = Packing.unpack(Files.newInputStream(Path.of(file)), file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** Returns so many sentences, going round those of a text, each on one line. */
  static Stream<String> sentences(String text, int count) {
    List<Sentence> all = SentenceSplitter.split(text);
    return IntStream.range(0, count)
        .mapToObj(i -> all.get(i % all.size()).text().replaceAll("\\s+", " "));
  }
}

package org.cuteforce.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * The second peer: spaCy's small English tagger, lemmatizer and parser, in a process of its own.
 */
final class Spacy {
  static final String NAME = "spaCy";

  private Spacy() {}

  /** Starts a Python that has spaCy and {@code en_core_web_sm}. It ends when this JVM does. */
  static Contender start(Path python) throws IOException {
    Path launcher = Path.of(System.getProperty("cuteforce.launcher", "./cuteforce"));
    ProcessBuilder builder =
        new ProcessBuilder(
            python.toString(), launcher.resolveSibling("benchmarks/spacy_peer.py").toString());
    for (String library : List.of("OMP", "OPENBLAS", "MKL", "BLIS")) {
      builder.environment().put(library + "_NUM_THREADS", "1");
    }
    builder.environment().put("PYTHONUTF8", "1");
    Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    Writer requests = process.outputWriter(StandardCharsets.UTF_8);
    BufferedReader answers = process.inputReader(StandardCharsets.UTF_8);
    return new Contender(
        NAME,
        texts -> {
          try {
            requests.write(texts.size() + "\n");
            for (String text : texts) {
              requests.write(text.replaceAll("\\R", " ") + "\n");
            }
            requests.flush();
            return Integer.parseInt(Objects.requireNonNull(answers.readLine(), "spaCy has ended"));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}

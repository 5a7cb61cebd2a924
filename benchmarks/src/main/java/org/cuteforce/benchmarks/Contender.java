package org.cuteforce.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.ToIntFunction;
import org.cuteforce.CuteForce;
import org.cuteforce.engine.Printer;
import org.cuteforce.engine.Settings;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Tokenizer;

/**
 * A parser under measurement.
 *
 * @param name what the tables call it
 * @param parser analyses sentences from raw text, and returns a number that depends on the results,
 *     so that the work cannot be optimised away
 */
record Contender(String name, ToIntFunction<List<String>> parser) {
  static Contender of(String name, CuteForce pipeline) {
    return new Contender(
        name,
        texts ->
            pipeline.parseAll(texts.stream().map(Tokenizer::sentence).toList()).stream()
                .mapToInt(analysis -> analysis.derivation().nodes().size())
                .sum());
  }

  /** Returns one that finishes each sentence before it starts the next. */
  static Contender oneByOne(String name, ToIntFunction<Sentence> parser) {
    return new Contender(
        name, texts -> texts.stream().map(Tokenizer::sentence).mapToInt(parser).sum());
  }

  /** Returns one that also writes each result in the format that some settings choose. */
  static Contender writing(String name, Settings settings) throws IOException {
    CuteForce parser = CuteForce.load(settings.with(Settings.THREADS, 1));
    return new Contender(
        name,
        texts -> {
          try (Printer printer = parser.printer(OutputStream.nullOutputStream())) {
            Sheet.ofEach(texts.stream().map(Tokenizer::sentence).toList()).forEach(printer::add);
            printer.flush();
            return (int) printer.sentences();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}

package org.cuteforce.benchmarks;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.jcas.JCas;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.text.SentenceSplitter;
import org.cuteforce.type.Derivation;
import org.cuteforce.uima.CuteForceParser;
import org.cuteforce.uima.CuteForcePipeline;

/**
 * Measures the annotators, with all annotations written, beside the library on the same documents.
 * Not thread-safe.
 */
public final class UimaBenchmark {
  private static final String USAGE =
      "usage: UimaBenchmark PROFILE|FILE [--sentences N] [--rounds N] [--beam N] [--model NAME] [--cpu-time]";
  private static final int SMALL = 100;

  private final CuteForce library;
  private final AnalysisEngine engine;
  private final JCas view;
  private final LongSupplier clock;

  /** Microseconds for each sentence. */
  private record Cost(double library, double annotators) {}

  private UimaBenchmark(String model, ParserOptions options, LongSupplier clock) throws Exception {
    this.clock = clock;
    library = CuteForce.of(Model.embedded(model), options);
    engine =
        createEngine(
            CuteForcePipeline.createDescription(
                CuteForceParser.PARAM_MODEL_LOCATION,
                model,
                CuteForceParser.PARAM_BACKTRACKING,
                options.backtracking().name(),
                CuteForceParser.PARAM_BEAM,
                options.beam(),
                CuteForceParser.PARAM_WRITE_PENN_TREE,
                true,
                CuteForceParser.PARAM_WRITE_DEPENDENCY,
                true));
    view = engine.newJCas();
  }

  /**
   * Takes a profile or a file of sentences, then options: the size of the large document, how many
   * rounds to take the median of, the beam, and the thread's CPU time in place of the wall clock,
   * which leaves out garbage collection.
   */
  public static void main(String[] args) throws Exception {
    int large = 100_000;
    int rounds = 3;
    String model = Model.NAMES.get(0);
    ParserOptions options = ParserOptions.defaults();
    LongSupplier clock = System::nanoTime;
    Deque<String> words = new ArrayDeque<>(List.of(args));
    String source = words.poll();
    if (source == null) {
      throw new IllegalArgumentException(USAGE);
    }
    while (!words.isEmpty()) {
      switch (words.pop()) {
        case "--sentences" -> large = Integer.parseInt(words.pop());
        case "--rounds" -> rounds = Integer.parseInt(words.pop());
        case "--beam" -> options = options.withBeam(Integer.parseInt(words.pop()));
        case "--model" -> model = words.pop();
        case "--cpu-time" -> clock = ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime;
        default -> throw new IllegalArgumentException(USAGE);
      }
    }
    Table.start(
        "The annotators beside the library (" + options + ")",
        "Sentences in a document",
        "Library, microseconds a sentence",
        "Annotators, microseconds a sentence",
        "Share of the library's throughput");
    new UimaBenchmark(model, options, clock)
        .report(Benchmarks.sentences(Path.of(source)), large, rounds);
  }

  /** Both sizes get the same sentences, so that only the size of the document differs. */
  private void report(List<String> sentences, int large, int rounds) throws Exception {
    measure(documents(sentences, Math.min(large, 10_000), SMALL));
    for (int size : new int[] {SMALL, large}) {
      List<String> documents = documents(sentences, large, size);
      double[] plain = new double[rounds];
      double[] annotated = new double[rounds];
      for (int round = 0; round < rounds; round++) {
        Cost cost = measure(documents);
        plain[round] = cost.library();
        annotated[round] = cost.annotators();
      }
      Cost median = new Cost(Timing.median(plain), Timing.median(annotated));
      Table.row(
          Table.number(size, 0),
          Table.number(median.library(), 0),
          Table.number(median.annotators(), 0),
          Table.number(100 * median.library() / median.annotators(), 0) + "%");
    }
  }

  private Cost measure(List<String> documents) throws Exception {
    long plain = 0;
    long annotated = 0;
    long[] count = {0};
    long written = 0;
    for (String text : documents) {
      long start = clock.getAsLong();
      // The library's results are dropped at once, as by a caller that streams.
      SentenceSplitter.forEach(
          text, (sentence, begin) -> count[0] += library.parse(sentence, 1).size());
      long middle = clock.getAsLong();
      view.setDocumentText(text);
      engine.process(view);
      written += view.getAnnotationIndex(Derivation.class).size();
      view.reset();
      annotated += clock.getAsLong() - middle;
      plain += middle - start;
    }
    if (written != count[0]) {
      throw new IllegalStateException(written + " derivations for " + count[0] + " sentences");
    }
    return new Cost(plain / 1e3 / written, annotated / 1e3 / written);
  }

  /** Deals {@code total} sentences, repeated as needed, out to documents of {@code size}. */
  private static List<String> documents(List<String> sentences, int total, int size) {
    List<String> documents = new ArrayList<>();
    for (int first = 0; first < total; first += size) {
      documents.add(
          IntStream.range(first, Math.min(total, first + size))
              .mapToObj(i -> sentences.get(i % sentences.size()))
              .collect(Collectors.joining("\n\n")));
    }
    return documents;
  }
}

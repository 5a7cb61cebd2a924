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
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.jcas.JCas;
import org.cuteforce.CuteForce;
import org.cuteforce.engine.FrontEnd;
import org.cuteforce.engine.Loader;
import org.cuteforce.engine.Settings;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.type.Derivation;
import org.cuteforce.uima.CuteForceParser;
import org.cuteforce.uima.CuteForcePipeline;

/**
 * Measures the pipelines' annotator beside the library, which works out the same layers of the same
 * documents. They take turns, document by document, so that both meet the same noise.
 */
public final class UimaBenchmark {
  private static final String USAGE =
      "usage: UimaBenchmark PROFILE|FILE [--models fast,accurate,large] [--sentences N] [--seconds N] [--cpu-time]";

  private static final List<Layer<?>> TREE =
      List.of(Layers.POS_TAGS, Layers.SUPERTAGS, Layers.DERIVATIONS, Layers.CONSTITUENTS);

  private interface Method {
    AnalysisEngineDescription describe(Object... parameters) throws UIMAException;
  }

  /** A method of the pipeline, with the layers that it writes beside those of the tree. */
  private record Job(String name, Method method, List<Layer<?>> more) {}

  private static final List<Job> JOBS =
      List.of(
          new Job("createDescription", CuteForcePipeline::createDescription, List.of()),
          new Job(
              "createUdDescription", CuteForcePipeline::createUdDescription, List.of(Layers.UD)),
          new Job(
              "createFullDescription",
              CuteForcePipeline::createFullDescription,
              List.of(Layers.UD, Layers.SEMANTICS, Layers.FACTS)));

  /** Microseconds for each sentence. */
  private record Cost(double library, double annotator) {}

  private final CuteForce library;
  private final Layer<?>[] layers;
  private final AnalysisEngine engine;
  private final JCas view;
  private final LongSupplier clock;

  private UimaBenchmark(String model, Job job, LongSupplier clock) throws Exception {
    this.clock = clock;
    // Both sides then read one copy of the weights, and neither drives the other's from the cache.
    FrontEnd sharing =
        new FrontEnd() {
          @Override
          public void warn(String message) {}

          @Override
          public Loader loader() {
            return Loader.shared();
          }
        };
    library = CuteForce.load(Settings.defaults().with(Settings.MODEL, model), sharing);
    layers = Stream.concat(TREE.stream(), job.more().stream()).toArray(Layer<?>[]::new);
    engine = createEngine(job.method().describe(CuteForceParser.PARAM_MODEL_LOCATION, model));
    view = engine.newJCas();
  }

  /**
   * Takes a profile or a file of sentences, then options: the models, the sentences in a document,
   * the seconds of warming up and again of measuring for each row, and the thread's CPU time in
   * place of the wall clock, which leaves out garbage collection.
   */
  public static void main(String[] args) throws Exception {
    String models = "fast,accurate";
    int size = 100;
    int seconds = 8;
    LongSupplier clock = System::nanoTime;
    Deque<String> words = new ArrayDeque<>(List.of(args));
    String source = words.poll();
    if (source == null) {
      throw new IllegalArgumentException(USAGE);
    }
    while (!words.isEmpty()) {
      switch (words.pop()) {
        case "--models" -> models = words.pop();
        case "--sentences" -> size = Integer.parseInt(words.pop());
        case "--seconds" -> seconds = Integer.parseInt(words.pop());
        case "--cpu-time" -> clock = ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime;
        default -> throw new IllegalArgumentException(USAGE);
      }
    }
    List<String> documents = documents(Benchmarks.sentences(Path.of(source)), size);
    Table.start(
        "The annotator beside the library, with " + size + " sentences in a document",
        "Model",
        "Pipeline",
        "Library, microseconds a sentence",
        "Annotator, microseconds a sentence",
        "Share of the library's throughput");
    for (String model : models.split(",", -1)) {
      for (Job job : JOBS) {
        UimaBenchmark benchmark = new UimaBenchmark(model, job, clock);
        benchmark.measure(documents, seconds);
        Cost cost = benchmark.measure(documents, seconds);
        Table.row(
            model,
            job.name(),
            Table.number(cost.library(), 0),
            Table.number(cost.annotator(), 0),
            Table.number(100 * cost.library() / cost.annotator(), 0) + "%");
      }
    }
  }

  /**
   * Returns the annotators of {@code createUdDescription()}, with all sentences in one document.
   */
  static Contender contender() throws UIMAException {
    AnalysisEngine annotators = createEngine(CuteForcePipeline.createUdDescription());
    JCas cas = annotators.newJCas();
    return new Contender(
        "`createUdDescription()`",
        texts -> {
          cas.reset();
          cas.setDocumentText(String.join("\n\n", texts));
          try {
            annotators.process(cas);
          } catch (UIMAException e) {
            throw new IllegalStateException(e);
          }
          return cas.getAnnotationIndex(Derivation.class).size();
        });
  }

  private Cost measure(List<String> documents, int seconds) throws UIMAException {
    long plain = 0;
    long annotated = 0;
    long parsed = 0;
    long written = 0;
    long end = System.nanoTime() + seconds * 1_000_000_000L;
    // Two documents cross over, so that each side comes second to one of them.
    for (int first = 0; System.nanoTime() < end; first += 2) {
      for (int turn = 0; turn < 2; turn++) {
        long start = clock.getAsLong();
        parsed += library.parse(documents.get((first + turn) % documents.size()), layers).size();
        long middle = clock.getAsLong();
        view.setDocumentText(documents.get((first + 1 - turn) % documents.size()));
        engine.process(view);
        written += view.getAnnotationIndex(Derivation.class).size();
        view.reset();
        annotated += clock.getAsLong() - middle;
        plain += middle - start;
      }
    }
    if (written != parsed) {
      throw new IllegalStateException(written + " derivations for " + parsed + " sentences");
    }
    return new Cost(plain / 1e3 / parsed, annotated / 1e3 / parsed);
  }

  /** Deals the sentences out to documents of one size, and repeats some to fill the last. */
  private static List<String> documents(List<String> sentences, int size) {
    List<String> documents = new ArrayList<>();
    for (int first = 0; first < sentences.size(); first += size) {
      documents.add(
          IntStream.range(first, first + size)
              .mapToObj(i -> sentences.get(i % sentences.size()))
              .collect(Collectors.joining("\n\n")));
    }
    return documents;
  }
}

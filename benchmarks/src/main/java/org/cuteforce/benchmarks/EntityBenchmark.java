package org.cuteforce.benchmarks;

import edu.stanford.nlp.pipeline.Annotation;
import edu.stanford.nlp.pipeline.StanfordCoreNLP;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.cuteforce.CuteForce;
import org.cuteforce.format.Format;
import org.cuteforce.stage.Layers;
import org.cuteforce.text.SentenceSplitter;

/** Times both libraries from the raw text of the same documents, on one thread. */
public final class EntityBenchmark {
  /** Each goes over the documents for so long before it is timed, and then for as long again. */
  private static final double SECONDS = 10;

  private final List<String> texts = new ArrayList<>();
  private int sentences;

  private EntityBenchmark() {}

  /** Takes files of running text in UTF-8, each of which is a document. */
  public static void main(String[] args) throws Exception {
    if (args.length == 0) {
      System.err.println("usage: benchmarks/entities FILE...");
      System.exit(2);
    }
    EntityBenchmark run = new EntityBenchmark();
    for (String file : args) {
      String text = Files.readString(Path.of(file));
      run.texts.add(text);
      run.sentences += SentenceSplitter.split(text).size();
    }
    Table.start(
        args.length + " documents, " + run.sentences + " sentences",
        "Pipeline",
        "First pass with loading, s",
        "Warm pass, s",
        "Sentences/s");
    run.measure(
        "CuteForce, all layers",
        () -> {
          CuteForce parser = CuteForce.load();
          return text -> parser.parse(text, Layers.CONSTITUENTS, Layers.UD, Layers.MENTIONS);
        });
    run.measure(
        "CuteForce, the format entities",
        () -> {
          CuteForce parser = CuteForce.load();
          return text -> parser.read(text).format(Format.ENTITIES);
        });
    run.measure("CoreNLP, all layers", () -> coreNlp("tokenize,pos,lemma,ner,parse,coref"));
    run.measure("CoreNLP, its tree alone", () -> coreNlp("tokenize,pos,parse"));
  }

  /** Its quickest form: the shift-reduce parser, statistical coreference, and no finer types. */
  private static Consumer<String> coreNlp(String annotators) {
    Properties properties = new Properties();
    properties.setProperty("annotators", annotators);
    properties.setProperty("parse.model", "edu/stanford/nlp/models/srparser/englishSR.ser.gz");
    properties.setProperty("parse.buildgraphs", String.valueOf(annotators.contains("coref")));
    properties.setProperty("coref.algorithm", "statistical");
    properties.setProperty("ner.useSUTime", "false");
    properties.setProperty("ner.applyFineGrained", "false");
    StanfordCoreNLP.clearAnnotatorPool();
    StanfordCoreNLP pipeline = new StanfordCoreNLP(properties);
    return text -> pipeline.annotate(new Annotation(text));
  }

  private void measure(String name, Callable<Consumer<String>> loader) throws Exception {
    long start = System.nanoTime();
    Consumer<String> pipeline = loader.call();
    texts.forEach(pipeline);
    double first = secondsSince(start);
    while (secondsSince(start) < SECONDS) {
      texts.forEach(pipeline);
    }
    start = System.nanoTime();
    int passes = 0;
    for (; secondsSince(start) < SECONDS; passes++) {
      texts.forEach(pipeline);
    }
    double warm = secondsSince(start) / passes;
    Table.row(
        name, Table.number(first, 1), Table.number(warm, 2), Table.number(sentences / warm, 0));
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}

package org.cuteforce.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.uima.UIMAException;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.engine.Settings;
import org.cuteforce.grammar.Grammar;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.profile.Profile;
import org.cuteforce.train.corpus.Treebank;
import org.jspecify.annotations.Nullable;

/** Runs the benchmarks of the library, and prints their tables. */
public final class Benchmarks {
  private static final List<String> SECTIONS =
      List.of("start", "speed", "semantics", "threads", "length");

  private Benchmarks() {}

  /** Takes a profile or a file of sentences, then options, and sections; all if none is named. */
  public static void main(String[] args) throws Exception {
    List<String> words = new ArrayList<>(List.of(args));
    Path grammar = option("--grammar", words);
    Path python = option("--spacy", words);
    boolean large = words.remove("--large");
    Path plot = option("--plot", words);
    List<String> sections = words.size() > 1 ? words.subList(1, words.size()) : SECTIONS;
    if (words.isEmpty() || !SECTIONS.containsAll(sections)) {
      System.err.println(
          "usage: benchmarks/run PROFILE|FILE [--grammar DIR] [--spacy PYTHON] [--large] [--plot FILE] "
              + SECTIONS);
      System.exit(2);
    }
    Path source = Path.of(words.get(0));
    List<String> sentences = sentences(source);
    System.out.printf(
        "%d sentences, Java %s, %d cores%n",
        sentences.size(), Runtime.version(), Runtime.getRuntime().availableProcessors());
    if (sections.contains("start")) {
      reportStartUp(sentences.get(0));
    }
    List<Contender> peers = new ArrayList<>();
    if (sections.contains("speed") || sections.contains("semantics")) {
      peers.add(CoreNlp.load());
      if (python != null) {
        peers.add(Spacy.start(python));
      }
    }
    if (sections.contains("speed")) {
      Optional<String> drawn = besidePeers(peers, source, sentences, grammar, large);
      if (plot != null && drawn.isPresent()) {
        Files.writeString(plot, drawn.get());
      }
    }
    if (sections.contains("semantics")) {
      reportSemantics(peers.get(0), sentences);
    }
    List<Contender> scaled =
        Setting.all(Model.NAMES.get(0), Model.embedded(), null).stream()
            .filter(setting -> setting.search().matches("--beam 4|--backtrack (none|optimistic)"))
            .map(Setting::contender)
            .toList();
    if (sections.contains("threads")) {
      Scaling.reportThreads(scaled, sentences);
    }
    if (sections.contains("length")) {
      Scaling.reportLengths(scaled, sentences);
    }
  }

  /** Takes an option and its value out of the words. */
  private static @Nullable Path option(String name, List<String> words) {
    int at = words.indexOf(name);
    if (at < 0 || at == words.size() - 1) {
      return null;
    }
    words.remove(at);
    return Path.of(words.remove(at));
  }

  private static void reportStartUp(String sentence) throws Exception {
    Table.start("Start-up and heap", "What", "Seconds", "MB of heap");
    for (String name : Model.NAMES) {
      Footprint.of(() -> loaded(name, sentence)).report("Loading the " + name + " model");
    }
    Footprint.of(CoreNlp::load).report("Loading CoreNLP's models");
    String launcher = System.getProperty("cuteforce.launcher", "./cuteforce");
    for (String format : List.of("tree", "facts")) {
      Table.row(
          "`cuteforce parse --format " + format + "`, to the first result",
          Table.number(Footprint.commandSeconds(launcher, format, sentence), 2),
          "");
    }
  }

  /** A model reads its parts when they are first used. */
  private static Model loaded(String name, String sentence) throws IOException {
    Model model = Model.embedded(name);
    CuteForce.of(model, ParserOptions.defaults()).parse(sentence);
    return model;
  }

  private static void reportSemantics(Contender coreNlp, List<String> sentences)
      throws IOException, UIMAException {
    Settings mrs = Settings.defaults().with(Settings.FORMAT, "mrs");
    Settings accurate = mrs.with(Settings.MODEL, "accurate");
    Speed.report(
        Speed.of(
            List.of(
                coreNlp,
                Contender.writing("`--format penn`", mrs.with(Settings.FORMAT, "penn")),
                Contender.writing("`--format mrs`", mrs),
                Contender.writing("`--format facts`", mrs.with(Settings.FORMAT, "facts")),
                Contender.writing("`--format ud`", mrs.with(Settings.FORMAT, "ud")),
                Contender.writing("`--format entities`", mrs.with(Settings.FORMAT, "entities")),
                UimaBenchmark.contender(),
                Contender.writing(
                    "`--format penn --model accurate`", accurate.with(Settings.FORMAT, "penn")),
                Contender.writing(
                    "`--format ud --model accurate`", accurate.with(Settings.FORMAT, "ud"))),
            sentences),
        List.of(),
        speed -> List.of());
  }

  private static Optional<String> besidePeers(
      List<Contender> peers,
      Path source,
      List<String> sentences,
      @Nullable Path grammar,
      boolean large)
      throws Exception {
    Map<String, Model> models = new LinkedHashMap<>();
    for (String name : List.of("fast", "accurate")) {
      models.put(name, Model.embedded(name));
    }
    if (large) {
      models.put(Model.LARGE, Model.embedded(Model.LARGE));
    }
    return Tradeoff.report(
        peers,
        models,
        grammar == null ? null : Grammar.load(grammar),
        sentences,
        Files.isDirectory(source)
            ? Treebank.read(source, models.values().iterator().next())
            : List.of());
  }

  static List<String> sentences(Path source) throws IOException {
    List<String> sentences = new ArrayList<>();
    if (Files.isDirectory(source)) {
      Profile.open(source).forEachTree(item -> sentences.add(item.text()));
    } else {
      sentences.addAll(Files.readAllLines(source));
    }
    sentences.removeIf(String::isBlank);
    if (sentences.isEmpty()) {
      throw new IOException(source + ": no sentences");
    }
    return sentences;
  }
}

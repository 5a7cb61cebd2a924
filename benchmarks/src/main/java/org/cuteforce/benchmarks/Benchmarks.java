package org.cuteforce.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.overlay.OverlayGrammar;
import org.cuteforce.overlay.OverlayOptions;
import org.cuteforce.overlay.OverlayParser;
import org.cuteforce.overlay.Strategy;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.parse.ParserOptions.Backtracking;
import org.cuteforce.parse.ParserOptions.Constraint;
import org.cuteforce.profile.Profile;
import org.cuteforce.text.Tokenizer;

/** Runs the benchmarks, and prints their tables. */
public final class Benchmarks {
  private static final List<String> SECTIONS = List.of("speed", "threads", "length");

  private Benchmarks() {}

  /** Takes a profile or a file of sentences, then the sections to run; all if none is named. */
  public static void main(String[] args) throws Exception {
    List<String> sections = args.length > 1 ? List.of(args).subList(1, args.length) : SECTIONS;
    if (args.length == 0 || !SECTIONS.containsAll(sections)) {
      System.err.println("usage: benchmarks/run PROFILE|FILE " + SECTIONS);
      System.exit(2);
    }
    List<String> sentences = sentences(Path.of(args[0]));
    System.out.println(
        sentences.size()
            + " sentences, Java "
            + Runtime.version()
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " cores");
    Footprint<Model> model = Footprint.of(Model::embedded);
    ParserOptions defaults = ParserOptions.defaults();
    Contender standard = contender("default, `--beam " + defaults.beam() + "`", model, defaults);
    ParserOptions plain = defaults.withBeam(1);
    Contender deterministic = contender("`--backtrack none`", model, plain);
    if (sections.contains("threads")) {
      Scaling.reportThreads(List.of(standard, deterministic), sentences);
    }
    if (sections.contains("length")) {
      Contender optimistic =
          contender(
              "`--backtrack optimistic`", model, plain.withBacktracking(Backtracking.OPTIMISTIC));
      Scaling.reportLengths(List.of(standard, deterministic, optimistic), sentences);
    }
    if (sections.contains("speed")) {
      besideCoreNlp(
          model,
          List.of(
              deterministic,
              contender(
                  "`--backtrack none --constraint none`",
                  model,
                  plain.withConstraint(Constraint.NONE)),
              contender(
                  "`--backtrack optimistic`",
                  model,
                  plain.withBacktracking(Backtracking.OPTIMISTIC)),
              standard,
              contender("`--beam 8`", model, defaults.withBeam(8)),
              overlay("`--parser overlay`", model, OverlayOptions.defaults()),
              overlay(
                  "`--parser overlay --strategy tuned`",
                  model,
                  OverlayOptions.defaults().withStrategy(Strategy.of("tuned")))),
          sentences);
    }
  }

  private static Contender contender(String name, Footprint<Model> model, ParserOptions options) {
    return Contender.of(name, CuteForce.of(model.loaded(), options));
  }

  private static Contender overlay(String name, Footprint<Model> model, OverlayOptions options) {
    CuteForce stages = CuteForce.of(model.loaded(), ParserOptions.defaults());
    OverlayParser parser = OverlayParser.of(stages, OverlayGrammar.english(), options);
    return new Contender(name, text -> parser.parse(Tokenizer.sentence(text)).root().score());
  }

  private static void besideCoreNlp(
      Footprint<Model> model, List<Contender> ours, List<String> sentences) throws Exception {
    String launcher = System.getProperty("cuteforce.launcher", "./cuteforce");
    double command = Footprint.commandSeconds(launcher, sentences.get(0));
    Footprint<Contender> coreNlp = Footprint.of(CoreNlp::load);
    Table.start("Start-up and heap", "What", "Seconds", "MB of heap");
    coreNlp.report("Loading CoreNLP's models");
    model.report("Loading CuteForce's model");
    Table.row(
        "`cuteforce parse`, from the command to the first result", Table.number(command, 2), "");
    List<Contender> contenders = new ArrayList<>(List.of(coreNlp.loaded()));
    contenders.addAll(ours);
    Speed.report(contenders, sentences);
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

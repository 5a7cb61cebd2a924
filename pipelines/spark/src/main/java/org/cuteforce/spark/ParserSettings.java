package org.cuteforce.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.chunk.Chunker;
import org.cuteforce.chunk.Conll2000;
import org.cuteforce.format.Format;
import org.cuteforce.overlay.OverlayFormat;
import org.cuteforce.overlay.OverlayGrammar;
import org.cuteforce.overlay.OverlayOptions;
import org.cuteforce.overlay.OverlayParser;
import org.cuteforce.overlay.Strategy;
import org.cuteforce.parse.ParserOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The options of {@code cuteforce parse} that choose a parser, in a form that can travel. */
final class ParserSettings implements Serializable {
  private static final long serialVersionUID = 1;

  private static final String CHUNKS = "conll2000";
  private static final int MAX_BEST = 1024;
  private static final List<String> HPSG_ONLY =
      List.of("--constraint", "--grammar", "--backtrack", "--beam");
  private static final List<String> OVERLAY_ONLY =
      List.of(
          "--networks",
          "--strategy",
          "--no-preferences",
          "--no-pruning",
          "--work-limit",
          "--explain");

  enum Kind {
    HPSG,
    OVERLAY
  }

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "json (the default), or another format of 'cuteforce parse'.")
  private String format = "json";

  @Option(
      names = "--nbest",
      paramLabel = "N",
      description = "Write up to N analyses for each sentence, the best first.")
  private int best = 1;

  @Option(
      names = "--parser",
      paramLabel = "hpsg|overlay",
      description = "The HPSG parser (the default), or the overlay parser over chunks.")
  private Kind kind = Kind.HPSG;

  @Option(
      names = "--model",
      paramLabel = "fast|accurate|PATH",
      description = "An embedded model, 'fast' by default, or a file on the driver.")
  private String model = Model.NAMES.get(0);

  @Option(
      names = "--constraint",
      paramLabel = "none|cfg|unify",
      description = "What may veto a transition.")
  private ParserOptions.@Nullable Constraint constraint;

  @Option(
      names = "--grammar",
      paramLabel = "DIR",
      description =
          "The sources of the ERG: a folder that every machine has, or one from --archives.")
  private @Nullable String grammar;

  @Option(
      names = "--backtrack",
      paramLabel = "none|baseline|optimistic",
      description = "Parse without a beam. 'none' is the deterministic parser, and the fastest.")
  private ParserOptions.@Nullable Backtracking backtracking;

  @Option(names = "--beam", paramLabel = "N", description = "Follow the N best states.")
  private @Nullable Integer beam;

  @Option(
      names = "--networks",
      paramLabel = "FILE",
      description = "Networks and preference tests to lay over the built-in ones. Repeatable.")
  private String[] networks = {};

  @Option(names = "--no-preferences", description = "Run the overlay parser without its tests.")
  private boolean noPreferences;

  @Option(names = "--no-pruning", description = "Keep the overlay parser's lower-scoring paths.")
  private boolean noPruning;

  @Option(
      names = "--work-limit",
      paramLabel = "N",
      description = "Give fragments after N steps on a sentence, or N tasks of a strategy.")
  private @Nullable Integer workLimit;

  @Option(
      names = "--strategy",
      paramLabel = "NAME|FILE",
      description = "Take the chart parser's first parse, by a strategy such as 'tuned'.")
  private @Nullable String strategy;

  @Option(names = "--explain", description = "In an overlay tree, name the test behind each score.")
  private boolean explain;

  /** Refuses wrong usage, before anything is loaded. */
  void check(ParseResult given) {
    boolean overlay = kind == Kind.OVERLAY;
    for (String option : overlay ? HPSG_ONLY : OVERLAY_ONLY) {
      refuseIf(
          given.hasMatchedOption(option),
          option + (overlay ? " does not go with" : " needs") + " --parser overlay");
    }
    refuseIf(best < 1 || best > MAX_BEST, "--nbest is a number from 1 to " + MAX_BEST);
    refuseIf(workLimit != null && workLimit < 1, "--work-limit must be at least 1");
    refuseIf(unifies() && grammar == null, "--constraint unify needs --grammar DIR");
    refuseIf(explain && !format.matches("tree|json"), "--explain needs --format tree or json");
    ParserOptions search = search();
    if (format.equals(CHUNKS)) {
      refuseIf(best > 1, "--format " + CHUNKS + " runs no parser, and takes no --nbest");
      return;
    }
    if (overlay) {
      overlayFormat();
    } else {
      refuseIf(
          hpsgFormat().needsMrs() && !unifies(),
          "--format " + format + " needs --grammar DIR and unification");
      refuseIf(best > 1 && search.beam() == 1, "--nbest needs a beam");
    }
  }

  /** Loads the model, and the grammar that the parser needs. This takes seconds. */
  Printer load(Attachments files) throws IOException {
    Model loaded =
        Model.NAMES.contains(model) ? Model.embedded(model) : Model.read(files.open(model), model);
    ParserOptions options = search();
    if (grammar != null && unifies()) {
      options = options.withGrammar(files.grammar(grammar));
    } else if (constraint != null) {
      options = options.withConstraint(constraint);
    }
    CuteForce pipeline = CuteForce.of(loaded, options);
    if (format.equals(CHUNKS)) {
      return chunks(pipeline);
    }
    return kind == Kind.OVERLAY ? overlay(pipeline, files) : hpsg(pipeline);
  }

  private static Printer chunks(CuteForce pipeline) {
    Chunker chunker = pipeline.chunker();
    return (sentence, out) -> {
      List<String> tags = pipeline.posTagger().tag(sentence);
      Conll2000.write(sentence, tags, chunker.chunk(sentence, tags), out);
    };
  }

  private Printer hpsg(CuteForce pipeline) {
    Format chosen = hpsgFormat();
    return best == 1
        ? (sentence, out) -> chosen.write(pipeline.parse(sentence), out)
        : (sentence, out) -> chosen.writeRanked(pipeline.parse(sentence, best), false, out);
  }

  private Printer overlay(CuteForce pipeline, Attachments files) throws IOException {
    OverlayGrammar layers = OverlayGrammar.english();
    for (String file : networks) {
      layers = layers.with(files.open(file), file);
    }
    OverlayOptions options =
        OverlayOptions.defaults().withPreferences(!noPreferences).withPruning(!noPruning);
    options = workLimit == null ? options : options.withWorkLimit(workLimit);
    options = strategy == null ? options : options.withStrategy(strategy(strategy, files));
    return new OverlayPrinter(OverlayParser.of(pipeline, layers, options), overlayFormat(), best);
  }

  private static Strategy strategy(String name, Attachments files) throws IOException {
    if (Strategy.names().contains(name)) {
      return Strategy.of(name);
    }
    try {
      return Strategy.read(files.open(name), name);
    } catch (FileNotFoundException missing) {
      String names = String.join(", ", Strategy.names());
      throw new IOException(
          missing.getMessage() + ", and none of the strategies " + names, missing);
    }
  }

  private boolean unifies() {
    return constraint == null ? grammar != null : constraint == ParserOptions.Constraint.UNIFY;
  }

  private ParserOptions search() {
    ParserOptions options = ParserOptions.defaults();
    if (beam != null) {
      refuseIf(
          beam < 1 || beam > ParserOptions.MAX_BEAM,
          "--beam is a number from 1 to " + ParserOptions.MAX_BEAM);
      options = options.withBeam(beam);
      if (beam > 1) {
        refuseIf(
            backtracking != null && backtracking != ParserOptions.Backtracking.NONE,
            "--backtrack and --beam are two ways to search; choose one");
        return options;
      }
    }
    return backtracking == null ? options : options.withBacktracking(backtracking);
  }

  /** HTML is left out, because its figures need a page around them. */
  private Format hpsgFormat() {
    return find(Stream.of(Format.values()).filter(f -> f != Format.HTML).toList(), "");
  }

  private OverlayFormat overlayFormat() {
    List<OverlayFormat> formats =
        Stream.of(OverlayFormat.values())
            .filter(f -> f != OverlayFormat.EXPLAINED && f != OverlayFormat.HTML)
            .toList();
    OverlayFormat chosen = find(formats, " for the overlay parser");
    return explain && chosen == OverlayFormat.TREE ? OverlayFormat.EXPLAINED : chosen;
  }

  private <T extends Enum<T>> T find(List<T> formats, String purpose) {
    List<String> names =
        formats.stream().map(f -> f.name().toLowerCase(Locale.ROOT).replace('_', '-')).toList();
    refuseIf(
        !names.contains(format),
        "unknown format '%s'%s; choose from %s, %s"
            .formatted(format, purpose, String.join(", ", names), CHUNKS));
    return formats.get(names.indexOf(format));
  }

  private static void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw new UsageException(message);
    }
  }
}

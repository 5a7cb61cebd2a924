package org.cuteforce.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.resource.ResourceInitializationException;
import org.cuteforce.Model;
import org.cuteforce.cli.internal.batch.Fingerprint;
import org.cuteforce.grammar.Grammar;
import org.cuteforce.overlay.OverlayOptions;
import org.cuteforce.overlay.OverlayParser;
import org.cuteforce.overlay.Strategy;
import org.cuteforce.type.Derivation;
import org.cuteforce.uima.CuteForceOverlayParser;
import org.cuteforce.uima.CuteForceParser;
import org.cuteforce.uima.CuteForcePipeline;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options of a batch as parameters of the annotators, and as a fingerprint. */
record BatchSettings(CommandSpec command, ParserMixin parser, OverlayMixin overlay) {
  /** Any other option counts as a setting, so that a new one cannot be forgotten. */
  private static final Set<String> WITHOUT_EFFECT = Set.of("--threads", "--include", "--debug");

  /** One class for each jar whose code shapes the outputs. */
  private static final List<Class<?>> PROGRAM =
      List.of(
          Model.class,
          Grammar.class,
          OverlayParser.class,
          Derivation.class,
          CuteForceParser.class,
          Main.class);

  /** Returns a digest of the options, the files that they name, and CuteForce itself. */
  String fingerprint() throws IOException {
    Fingerprint fingerprint = new Fingerprint();
    for (OptionSpec option : command.options()) {
      if (!WITHOUT_EFFECT.contains(option.longestName())) {
        fingerprint.add(option.longestName() + "=" + value(option.longestName()));
      }
    }
    for (Path file : files()) {
      fingerprint.addFiles(file);
    }
    fingerprint.addProgram(Model.resourceOf("fast"));
    for (Class<?> part : PROGRAM) {
      fingerprint.addProgram(part.getName().replace('.', '/') + ".class");
    }
    return fingerprint.value();
  }

  private List<Path> files() {
    List<Path> files = new ArrayList<>(overlay.networks());
    Path model = model();
    if (model != null) {
      files.add(model);
    }
    String strategy = overlay.strategy();
    if (strategy != null && !Strategy.names().contains(strategy)) {
      files.add(Path.of(strategy));
    }
    if (parser.unifies() && value("--grammar") instanceof Path grammar) {
      files.add(sourcesOf(grammar.toAbsolutePath().normalize()));
    }
    return files;
  }

  /** A grammar may be named by its {@code ace/config.tdl}, and then its sources lie above that. */
  private static Path sourcesOf(Path grammar) {
    boolean below = Files.isRegularFile(grammar) || grammar.endsWith("ace");
    Path parent = grammar.getParent();
    return below && parent != null ? sourcesOf(parent) : grammar;
  }

  AnalysisEngineDescription hpsgAnnotators(int best) {
    List<Object> parameters = common();
    add(parameters, CuteForceParser.PARAM_WRITE_DEPENDENCY, true);
    add(parameters, CuteForceParser.PARAM_N_BEST, best);
    add(parameters, CuteForceParser.PARAM_CONSTRAINT, text("--constraint"));
    add(parameters, CuteForceParser.PARAM_BACKTRACKING, text("--backtrack"));
    add(parameters, CuteForceParser.PARAM_BEAM, isGiven("--beam") ? value("--beam") : null);
    if (value("--grammar") instanceof Path grammar) {
      add(parameters, CuteForceParser.PARAM_GRAMMAR_LOCATION, location(grammar));
    }
    try {
      return CuteForcePipeline.createDescription(parameters.toArray());
    } catch (ResourceInitializationException e) {
      throw new IllegalStateException(e);
    }
  }

  AnalysisEngineDescription overlayAnnotators() {
    OverlayOptions options = overlay.options();
    List<Object> parameters = common();
    String strategy = overlay.strategy();
    add(
        parameters,
        CuteForceOverlayParser.PARAM_STRATEGY,
        strategy == null || Strategy.names().contains(strategy)
            ? strategy
            : location(Path.of(strategy)));
    add(parameters, CuteForceOverlayParser.PARAM_PREFERENCES, !isGiven("--no-preferences"));
    add(parameters, CuteForceOverlayParser.PARAM_PRUNING, !isGiven("--no-pruning"));
    add(parameters, CuteForceOverlayParser.PARAM_WORK_LIMIT, options.workLimit());
    add(
        parameters,
        CuteForceOverlayParser.PARAM_NETWORK_LOCATIONS,
        overlay.networks().stream().map(BatchSettings::location).toArray(String[]::new));
    try {
      return CuteForcePipeline.createOverlayDescription(parameters.toArray());
    } catch (ResourceInitializationException e) {
      throw new IllegalStateException(e);
    }
  }

  private List<Object> common() {
    List<Object> parameters = new ArrayList<>();
    Path model = model();
    add(
        parameters,
        CuteForceParser.PARAM_MODEL_LOCATION,
        model == null ? text("--model") : location(model));
    add(parameters, CuteForceParser.PARAM_WRITE_PENN_TREE, true);
    return parameters;
  }

  private static void add(List<Object> parameters, String name, @Nullable Object value) {
    if (value != null) {
      Collections.addAll(parameters, name, value);
    }
  }

  /** An annotator would take a name such as {@code file:x} for a URL. */
  private static String location(Path file) {
    return (file.toString().contains(":") ? file.toAbsolutePath() : file).toString();
  }

  private @Nullable Path model() {
    String model = text("--model");
    return model == null || Model.NAMES.contains(model) ? null : Path.of(model);
  }

  private boolean isGiven(String option) {
    return command.commandLine().getParseResult().hasMatchedOption(option);
  }

  private @Nullable String text(String option) {
    return Objects.toString(value(option), null);
  }

  private @Nullable Object value(String option) {
    return command.findOption(option).getValue();
  }
}

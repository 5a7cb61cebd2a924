package org.cuteforce.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.CuteForce;
import org.cuteforce.engine.Components;
import org.cuteforce.engine.ParserKind;
import org.cuteforce.engine.Setting;
import org.cuteforce.engine.Settings;
import org.cuteforce.train.corpus.PennTrees;
import org.cuteforce.train.report.Ablation;
import org.cuteforce.train.report.ChainReports;
import org.cuteforce.train.report.Reports;
import org.cuteforce.train.report.StrategyTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cuteforce eval}. */
@Command(
    name = "eval",
    description = "Scores a model against gold data, and prints the figures as JSON.",
    sortOptions = false)
final class EvalCommand extends EngineCommand {

  @Parameters(
      paramLabel = "GOLD",
      arity = "1..*",
      description = {
        "[incr tsdb()] profiles, or folders of them, which are scored together.",
        "A CoNLL-U file scores the tokenizer, the sentence splitter and the POS tagger.",
        "A CoNLL-2000 file scores the chunker.",
        "A .jsonl file of PropBank scores the facts, and a .tsv file of CaRB the triples.",
        "For the overlay parser: files of Penn-style trees, or folders of .mrg files."
      })
  private List<Path> sources = new ArrayList<>();

  @Option(
      names = "--coreference",
      description = "Score the entities, against CoNLL-U with chains or a .tsv file of GAP.")
  private boolean coreference;

  @Option(names = "--gold-supertags", description = "Parse from the gold items and supertags.")
  private boolean goldSupertags;

  @Option(
      names = "--gold-derivations",
      description = "Score only the semantics, composed along the gold derivations.")
  private boolean goldDerivations;

  @Option(
      names = "--searches",
      description = {
        "Compare no, baseline and optimistic backtracking with the published figures, as tables.",
        "With --grammar, under unification too."
      })
  private boolean searches;

  @Option(
      names = "--ablation",
      description =
          "Run the overlay parser with its preferences and pruning on and off, as a table.")
  private boolean ablation;

  @Option(
      names = "--strategies",
      description = "Compare the chart parser's strategies, and any --strategy, as tables.")
  private boolean strategies;

  EvalCommand(Terminal terminal) {
    super(terminal, setting -> setting.use() == Setting.Use.PARSING);
  }

  @Override
  public Integer call() throws IOException {
    terminal.write(report().getBytes(StandardCharsets.UTF_8));
    return 0;
  }

  private String report() throws IOException {
    Settings settings = options.settings();
    if (coreference) {
      refuseIf(
          strategies || ablation || searches || goldSupertags || goldDerivations,
          "--coreference goes with no other kind of score");
      return ChainReports.of(CuteForce.load(settings, this).pipeline(), sources);
    } else if (strategies) {
      refuseIf(ablation, "--ablation does not go with --strategies");
      CuteForce parser =
          overlay(
              settings,
              "--strategies",
              Settings.PREFERENCES,
              Settings.PRUNING,
              Settings.WORK_LIMIT);
      List<Path> networks = settings.get(Settings.NETWORKS).stream().map(Path::of).toList();
      return StrategyTables.of(
          parser, networks, settings.texts(Settings.STRATEGY), PennTrees.readAll(sources));
    } else if (ablation) {
      CuteForce parser = overlay(settings, "--ablation", Settings.PREFERENCES, Settings.PRUNING);
      return Ablation.of(
          parser,
          Components.overlayGrammar(settings, this),
          Components.overlayOptions(settings, this),
          PennTrees.readAll(sources));
    } else if (settings.get(Settings.PARSER) == ParserKind.OVERLAY) {
      CuteForce parser = overlay(settings, "--parser overlay");
      return Reports.ofOverlay(
          parser.overlay(
              Components.overlayGrammar(settings, this), Components.overlayOptions(settings, this)),
          PennTrees.readAll(sources));
    }
    CuteForce parser = CuteForce.load(settings, this);
    if (goldDerivations) {
      refuseIf(
          searches || goldSupertags,
          "--gold-derivations runs no parser, and does not go with its options");
      return Reports.ofComposition(parser.model(), sources);
    }
    return searches
        ? Reports.ofSearches(parser.model(), parser.options(), sources)
        : Reports.ofModel(parser.model(), parser.options(), sources, goldSupertags);
  }

  /** Takes an option to imply the overlay parser, and refuses those that it would ignore. */
  private CuteForce overlay(Settings settings, String option, Setting<?>... ignored)
      throws IOException {
    refuseIf(
        settings.has(Settings.PARSER) && settings.get(Settings.PARSER) == ParserKind.HPSG,
        option + " does not go with --parser hpsg");
    refuseIf(goldDerivations, "--gold-derivations does not go with " + option);
    refuseIf(
        goldSupertags || searches,
        (searches ? "--searches" : "--gold-supertags") + " does not go with " + option);
    for (Setting<?> setting : Settings.all()) {
      boolean wrong = !setting.goesWith(ParserKind.OVERLAY) || List.of(ignored).contains(setting);
      refuseIf(wrong && settings.has(setting), name(setting) + " does not go with " + option);
    }
    return CuteForce.load(settings.with(Settings.PARSER, ParserKind.OVERLAY), this);
  }
}

package org.cuteforce.cli;

import static org.cuteforce.engine.Settings.ENCODING;
import static org.cuteforce.engine.Settings.INPUT;
import static org.cuteforce.engine.Settings.KEEP;
import static org.cuteforce.engine.Settings.LINES;
import static org.cuteforce.engine.Settings.PARSER;
import static org.cuteforce.engine.Settings.TEXT_COLUMN;
import static org.cuteforce.engine.Settings.THREADS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.CuteForce;
import org.cuteforce.Query;
import org.cuteforce.engine.ParserKind;
import org.cuteforce.engine.Printer;
import org.cuteforce.engine.Setting;
import org.cuteforce.engine.SettingsException;
import org.cuteforce.facts.Holds;
import org.cuteforce.find.PatternException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cuteforce find}. */
@Command(
    name = "find",
    description = "Lists the places where texts say something, whatever their syntax.",
    footer = "%nExample: cuteforce find '?buyer bought|acquired ?thing' news/",
    sortOptions = false)
final class FindCommand extends EngineCommand {
  @Parameters(
      index = "0",
      paramLabel = "PATTERN",
      description = "An English clause with placeholders, such as ?who or ?who:person.")
  private String pattern = "";

  @Parameters(
      index = "1..*",
      paramLabel = "PATH",
      description = "Files, folders and archives. Standard input if none, or for '-'.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--holds",
      paramLabel = "yes|no|open",
      description = "Only what the text asserts, denies, or leaves open.")
  private @Nullable Holds holds;

  @Option(names = "--referents", description = "Give names in the place of pronouns.")
  private boolean referents;

  @Option(
      names = "--explain",
      description = "Say on standard error how the pattern was understood.")
  private boolean explain;

  @Option(
      names = "--mrs",
      description = "The pattern is predications, such as '[ _buy_v_* ARG1: ?buyer ]'.")
  private boolean mrs;

  FindCommand(Terminal terminal) {
    super(terminal, FindCommand::offers);
  }

  private static boolean offers(Setting<?> setting) {
    return List.of(INPUT, TEXT_COLUMN, KEEP, ENCODING, LINES, THREADS).contains(setting)
        || (setting.use() == Setting.Use.PARSING
            && setting.goesWith(ParserKind.HPSG)
            && setting != PARSER);
  }

  @Override
  public Integer call() throws IOException {
    refuseIf(mrs && referents, "--referents does not go with --mrs");
    CuteForce parser = CuteForce.load(options.settings(), this);
    Query query = query(parser);
    if (explain) {
      query.explain().lines().forEach(terminal::tell);
      if (paths.isEmpty() && Terminal.isInteractive("in")) {
        return 0;
      }
    }
    try (Printer printer = parser.printer(query.format(), terminal.results(), parser.threads())) {
      return new Sources(terminal, parser, printer::flush).read(paths, query.sieve(printer));
    }
  }

  private Query query(CuteForce parser) {
    try {
      Query query = mrs ? parser.mrsQuery(pattern) : parser.query(pattern);
      query = referents ? query.withReferents() : query;
      return holds == null ? query : query.holding(holds);
    } catch (PatternException e) {
      throw new SettingsException(String.valueOf(e.getMessage()));
    }
  }
}

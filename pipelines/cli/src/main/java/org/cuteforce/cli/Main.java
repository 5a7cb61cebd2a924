package org.cuteforce.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.cuteforce.engine.SettingsException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The entry point. The status is 0 for success, 1 for bad input and 2 for wrong usage. Not
 * thread-safe: it takes over the standard streams, and ends the JVM.
 */
@Command(
    name = "cuteforce",
    description = "Parses English into derivations of the English Resource Grammar.",
    mixinStandardHelpOptions = true,
    abbreviateSynopsis = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class)
public final class Main {
  static final int FAILED = 1;

  @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show stack traces.")
  private boolean debug;

  private Main() {}

  /** Runs the command, and exits. */
  public static void main(String[] args) {
    // Looking for Groovy, picocli would open every jar.
    System.setProperty("picocli.disable.closures", "true");
    Terminal terminal =
        new Terminal(
            new FileInputStream(FileDescriptor.in),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err));
    System.exit(run(terminal, args));
  }

  static int run(Terminal terminal, String... args) {
    Main main = new Main();
    terminal.showStackTracesIf(() -> main.debug);
    CommandLine command = new CommandLine(main);
    addSubcommands(command, terminal, args.length == 0 ? "" : args[0]);
    command
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOut(new PrintWriter(new OutputStreamWriter(terminal.out(), StandardCharsets.UTF_8)))
        .setErr(terminal.err())
        .setParameterExceptionHandler((problem, unused) -> misused(problem, terminal))
        .setExecutionExceptionHandler(
            (problem, subcommand, parsed) ->
                problem instanceof SettingsException
                    ? misused(new ParameterException(subcommand, problem.getMessage()), terminal)
                    : failed(problem, terminal));
    try {
      return command.execute(args);
    } catch (VirtualMachineError problem) {
      return failed(problem, terminal);
    } finally {
      command.getOut().flush();
    }
  }

  /** Reading a command's options takes time, so those that start often do not wait for others'. */
  private static void addSubcommands(CommandLine command, Terminal terminal, String first) {
    switch (first) {
      case "parse" -> add(command, new ParseCommand(terminal));
      case "find" -> add(command, new FindCommand(terminal));
      case "ace" -> add(command, new AceCommand(terminal));
      case "pipe" -> add(command, new PipeCommand(terminal));
      default -> {
        add(command, new ParseCommand(terminal));
        add(command, new FindCommand(terminal));
        add(command, new TextCommand(terminal));
        add(command, new CheckCommand(terminal));
        add(command, new EvalCommand(terminal));
        add(command, new TrainCommand(terminal));
        add(command, new BatchCommand(terminal));
        add(command, new ProcessCommand(terminal));
        add(command, new AceCommand(terminal));
        add(command, new ServeCommand(terminal));
        add(command, new CompareCommand(terminal));
        add(command, new TuneCommand(terminal));
        add(command, new WorkbenchCommand(terminal));
        add(command, new CompletionCommand(terminal));
      }
    }
  }

  private static void add(CommandLine parent, Object subcommand) {
    CommandLine added = new CommandLine(subcommand);
    if (subcommand instanceof EngineCommand configured) {
      configured.addOptionsTo(added.getCommandSpec());
    }
    parent.addSubcommand(added);
  }

  private static int misused(ParameterException problem, Terminal terminal) {
    terminal.say(String.valueOf(problem.getMessage()));
    UnmatchedArgumentException.printSuggestions(problem, terminal.err());
    String name = problem.getCommandLine().getCommandSpec().qualifiedName();
    terminal.err().println("Try '" + name + " --help'.");
    return CommandLine.ExitCode.USAGE;
  }

  private static int failed(Throwable problem, Terminal terminal) {
    if (problem instanceof OutputException output && output.isClosedPipe()) {
      return CommandLine.ExitCode.OK;
    }
    terminal.report(problem);
    return FAILED;
  }

  /** Returns the name with the version from the jar's manifest. */
  static String version() {
    String version = Main.class.getPackage().getImplementationVersion();
    return "CuteForce " + (version == null ? "(not packaged)" : version);
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {version()};
    }
  }
}

package org.cuteforce.cli;

import java.io.IOException;
import org.cuteforce.CuteForce;
import org.cuteforce.ace.AceOptions;
import org.cuteforce.ace.AceSession;
import org.cuteforce.ace.OtherOptions;
import org.cuteforce.engine.Loader;
import org.cuteforce.engine.ParserKind;
import org.cuteforce.engine.Setting;
import org.cuteforce.engine.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cuteforce ace}. */
@Command(
    name = "ace",
    description = "Parses a sentence a line, with the options and the protocols of ACE.",
    footer = "Options that only tune ACE's chart are accepted, and have no effect.",
    versionProvider = AceCommand.Version.class,
    sortOptions = false)
final class AceCommand extends EngineCommand {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = "Standard input by default.")
  private String file = Input.STANDARD;

  @Mixin private AceOptions ace = new AceOptions();

  @Spec private CommandSpec command = CommandSpec.create();

  AceCommand(Terminal terminal) {
    super(terminal, AceCommand::offers);
  }

  private static boolean offers(Setting<?> setting) {
    return setting.use() == Setting.Use.PARSING
        ? setting != Settings.PARSER
            && setting != Settings.GRAMMAR
            && setting.goesWith(ParserKind.HPSG)
        : setting == Settings.THREADS || setting == Settings.ENCODING;
  }

  @Override
  void addOptionsTo(CommandSpec spec) {
    super.addOptionsTo(spec);
    OtherOptions.addTo(spec);
  }

  @Override
  public String name(Setting<?> setting) {
    return setting == Settings.GRAMMAR
        ? "-g"
        : setting == Settings.NBEST ? "-n" : super.name(setting);
  }

  @Override
  public Loader loader() {
    return ace.loader();
  }

  @Override
  public Integer call() throws IOException {
    OtherOptions.refuse(command.commandLine().getParseResult());
    CuteForce engine = CuteForce.load(ace.settings(options.settings(), terminal::say), this);
    try (AceSession session = new AceSession(engine, ace, Main.version(), terminal::write);
        Input in = Input.open(file, terminal, session::flush)) {
      try {
        if (file.equals(Input.STANDARD)) {
          session.answerAll(in);
        } else {
          session.answerAll(in.text(engine.input(), terminal::warn));
        }
      } finally {
        session.flush();
      }
      terminal.tell(session.summary());
    }
    return 0;
  }

  /** Clients look for the words "ACE version". */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {Main.version() + ", compatible with ACE version " + AceOptions.VERSION};
    }
  }
}

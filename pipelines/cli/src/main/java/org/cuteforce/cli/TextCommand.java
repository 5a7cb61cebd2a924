package org.cuteforce.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.cuteforce.engine.InputReader;
import org.cuteforce.engine.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code cuteforce text}. */
@Command(
    name = "text",
    description = "Prints the text in which the offsets for a file count, as for a PDF.",
    sortOptions = false)
final class TextCommand extends EngineCommand {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = "Standard input if none.")
  private String file = Input.STANDARD;

  TextCommand(Terminal terminal) {
    super(
        terminal,
        setting ->
            setting == Settings.INPUT
                || setting == Settings.ENCODING
                || setting == Settings.TEXT_COLUMN);
  }

  @Override
  public Integer call() throws IOException {
    InputReader reader = new InputReader(options.settings(), this);
    try (Input in = Input.open(file, terminal, () -> {});
        Reader text = in.text(reader, terminal::warn);
        Writer out = new OutputStreamWriter(terminal.results(), StandardCharsets.UTF_8)) {
      text.transferTo(out);
    }
    return 0;
  }
}

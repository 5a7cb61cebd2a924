package org.cuteforce.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Callable;
import org.cuteforce.server.Pipe;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code cuteforce pipe}, which only the Python package runs. */
@Command(name = "pipe", hidden = true)
final class PipeCommand implements Callable<Integer> {
  private final Terminal terminal;
  private Runnable flush = () -> {};

  @Option(names = "--model", description = "Tells the launcher what the settings will name.")
  String model = "";

  PipeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    // Python may be killed while a long text is being parsed.
    ProcessHandle.current().parent().ifPresent(PipeCommand::endWith);
    try (InputStream in = Input.open(Input.STANDARD, terminal, () -> flush.run())) {
      Pipe pipe = new Pipe(in, terminal::warn, terminal.results());
      flush = pipe::flush;
      pipe.serve(in);
    }
    return 0;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Exiting does not return.
  private static void endWith(ProcessHandle parent) {
    parent.onExit().thenRun(() -> System.exit(Main.FAILED));
  }
}

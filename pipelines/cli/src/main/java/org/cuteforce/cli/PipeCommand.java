package org.cuteforce.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Callable;
import org.cuteforce.server.Pipe;
import picocli.CommandLine.Command;

/** {@code cuteforce pipe}, which only the Python package runs. */
@Command(name = "pipe", hidden = true)
final class PipeCommand implements Callable<Integer> {
  private final Terminal terminal;
  private Runnable flush = () -> {};

  PipeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    try (InputStream in = Input.open(Input.STANDARD, terminal, () -> flush.run())) {
      Pipe pipe = new Pipe(in, terminal::warn, terminal::write);
      flush = pipe::flush;
      pipe.serve(in);
    }
    return 0;
  }
}

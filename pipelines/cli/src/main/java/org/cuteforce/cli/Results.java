package org.cuteforce.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.cuteforce.engine.Engine;
import org.cuteforce.engine.OverlayLayers;
import org.cuteforce.engine.Settings;
import org.cuteforce.overlay.OverlayFormat;
import org.cuteforce.overlay.OverlayTree;
import org.cuteforce.stage.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;

/** Writes what {@code parse} finds: results to standard output, and asides to standard error. */
final class Results {
  private final Engine engine;
  private final Terminal terminal;
  private final OutputStream document;
  private final boolean counts;
  private final boolean traces;

  /** Whether to explain on standard error what the format has no room for. */
  private final boolean explains;

  private final List<Layer<?>> wanted;
  private final LongAdder sentences = new LongAdder();
  private final LongAdder full = new LongAdder();
  private final LongAdder work = new LongAdder();

  /** Prepares the output, which ends with the overlay parser's totals if it {@code counts}. */
  Results(Engine engine, Terminal terminal, boolean counts) {
    this.engine = engine;
    this.terminal = terminal;
    this.counts = counts;
    document = engine.output().document().apply(new KeptOpen(terminal.out()));
    traces = engine.settings().get(Settings.TRACE);
    explains = engine.settings().get(Settings.EXPLAIN) && engine.output().name().equals("penn");
    wanted = new ArrayList<>(engine.output().layers());
    if (traces) {
      wanted.add(Layers.TRACE);
    }
  }

  /** An aside must come in order and beside its result, and a list of all parses is large. */
  boolean needOneByOne() {
    return traces || explains || engine.settings().get(Settings.ALL_PARSES);
  }

  void add(Sheet sheet) {
    write(print(List.of(sheet)));
  }

  /** Parses some sentences, and returns their output. Any thread may call this. */
  byte[] print(List<Sheet> group) {
    List<Sheet> parsed = engine.pipeline().run(group, wanted);
    for (Sheet sheet : parsed) {
      if (traces) {
        terminal.err().println(sheet.get(Layers.TRACE));
      } else if (counts || explains) {
        note(sheet.get(OverlayLayers.TREES));
      }
    }
    return engine.print(parsed);
  }

  private void note(List<OverlayTree> trees) {
    if (trees.get(0).sentence().tokens().isEmpty()) {
      return;
    }
    sentences.increment();
    full.add(trees.get(0).isFullParse() ? 1 : 0);
    work.add(trees.get(trees.size() - 1).work());
    if (explains) {
      StringBuilder out = new StringBuilder();
      trees.forEach(tree -> OverlayFormat.EXPLAINED.write(tree, out));
      terminal.err().append(out).flush();
    }
  }

  void write(byte[] bytes) {
    try {
      document.write(bytes);
    } catch (IOException e) {
      throw new OutputException(e);
    }
  }

  /** Writes the totals, and the tail of the format. */
  void end() {
    if (counts) {
      terminal
          .err()
          .append(
              "{\"sentences\": "
                  + sentences
                  + ", \"full_parses\": "
                  + full
                  + ", \"tasks\": "
                  + work
                  + "}\n")
          .flush();
    }
    try {
      document.close();
    } catch (IOException e) {
      throw new OutputException(e);
    }
  }

  private static final class KeptOpen extends FilterOutputStream {
    KeptOpen(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }
}

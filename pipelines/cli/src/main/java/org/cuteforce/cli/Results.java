package org.cuteforce.cli;

import java.io.IOException;
import java.util.List;
import org.cuteforce.CuteForce;
import org.cuteforce.derivation.Judgment;
import org.cuteforce.engine.Documents;
import org.cuteforce.engine.Printer;
import org.cuteforce.engine.Settings;
import org.cuteforce.format.Format;
import org.cuteforce.format.Style;
import org.cuteforce.layer.Place;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.syntax.OverlayTree;

/** Writes what {@code parse} finds: results to standard output, and asides to standard error. */
final class Results implements Documents {
  private static final Format EXPLAINED =
      Format.named(
          "tree", Style.PLAIN.with(Style.Option.OVERLAY, true).with(Style.Option.EXPLAIN, true));

  private final Terminal terminal;
  private final Printer printer;
  private final boolean counts;
  private final boolean traces;
  private final boolean judges;
  private final boolean listsAll;

  /** Whether to explain on standard error what the format has no room for. */
  private final boolean explains;

  /** An aside must come beside its result, and a list of all parses is large. */
  private final boolean oneByOne;

  private long sentences;
  private long full;
  private long work;

  /** Prepares the output, which ends with the overlay parser's totals if it {@code counts}. */
  Results(CuteForce parser, Terminal terminal, boolean counts, boolean live) {
    this.terminal = terminal;
    this.counts = counts;
    Settings settings = parser.settings();
    traces = settings.get(Settings.TRACE);
    judges = settings.unifies() && settings.get(Settings.EXPLAIN);
    listsAll = settings.get(Settings.NBEST) == ParserOptions.ALL;
    explains =
        !judges
            && settings.get(Settings.EXPLAIN)
            && parser.format().name().equals(Format.PENN.name());
    oneByOne = live || traces || explains || settings.get(Settings.ALL_PARSES);
    printer =
        parser.printer(
            terminal.results(),
            oneByOne ? Runnable::run : parser.threads(),
            traces ? List.of(Layers.TRACE) : List.of(),
            this::note);
  }

  @Override
  public void begin(String document) {
    printer.begin(document);
  }

  @Override
  public void add(Sheet sheet) {
    printer.add(sheet);
    if (oneByOne) {
      printer.flush();
    }
  }

  /** Writes the results of all sentences so far. */
  void flush() {
    printer.flush();
  }

  private void note(Sheet sheet) {
    if (judges || listsAll) {
      note(sheet.place(), sheet.judgment());
    }
    if (traces) {
      terminal.err().println(sheet.get(Layers.TRACE));
    } else if (counts || explains) {
      note(sheet.get(Layers.OVERLAY_TREES));
    }
  }

  private void note(Place place, Judgment judgment) {
    if (!judgment.limit().isEmpty() || (judges && judgment.verdict() == Judgment.Verdict.REFUSED)) {
      terminal.tell(
          Input.name(place.document()) + ": sentence " + place.sentence() + ": " + judgment);
      judgment.explanation().lines().forEach(line -> terminal.tell("  " + line));
    }
  }

  private void note(List<OverlayTree> trees) {
    if (trees.get(0).sentence().tokens().isEmpty()) {
      return;
    }
    sentences++;
    full += trees.get(0).isFullParse() ? 1 : 0;
    work += trees.get(trees.size() - 1).work();
    for (OverlayTree tree : explains ? trees : List.<OverlayTree>of()) {
      Sheet one = Sheet.of(tree.sentence()).with(Layers.OVERLAY_TREES, List.of(tree));
      terminal.err().append(EXPLAINED.text(one)).flush();
    }
  }

  /** Writes the totals, and the tail of the format. */
  void end() throws IOException {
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
    printer.close();
  }
}

package org.cuteforce.ace;

import java.util.List;
import org.cuteforce.CuteForce;
import org.cuteforce.delphin.Readings;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Judgment;
import org.cuteforce.format.MrsWriter;
import org.cuteforce.format.UdfWriter;
import org.cuteforce.mrs.SimpleMrs;

/**
 * Words answers as ACE does: in lines, or in the S-expressions of [incr tsdb()]. Either kind ends
 * with two empty lines, and has no other. Thread-safe.
 */
record Protocol(AceOptions options) {
  private static final String END = "\n\n";
  private static final String BETWEEN = " ;  ";
  private static final SimpleMrs.Layout IN_LINES = new SimpleMrs.Layout("\n", "\n ");

  /** Returns the note on the run, or nothing. */
  String run(String application, CuteForce engine) {
    if (!options.notes) {
      return "";
    }
    StringBuilder out = new StringBuilder("NOTE: tsdb run:");
    field("application", application, out);
    field("platform", "Java " + Runtime.version(), out);
    field("grammar", "ERG", out);
    field("run-comment", application + ", " + engine.options(), out);
    return out.append('\n').toString();
  }

  /** Returns the answer for a line that was not parsed. */
  String failure(String line, String cause) {
    StringBuilder out = new StringBuilder();
    out.append("ERROR: ").append(oneLine(cause)).append('\n');
    out.append("SKIP: ").append(oneLine(line)).append('\n');
    if (options.tsdb || options.notes) {
      out.append(options.tsdb ? "(:results . ())" : "NOTE: tsdb parse:").append(" (:readings . 0)");
      field("error", cause, out).append('\n');
    }
    return out.append(END).toString();
  }

  String answer(String line, Readings readings) {
    StringBuilder out = new StringBuilder();
    Judgment judgment = readings.best().judgment();
    if (!judgment.limit().isEmpty()) {
      out.append("ERROR: ").append(judgment.limit()).append('\n');
    }
    if (options.explains) {
      judgment
          .explanation()
          .lines()
          .forEach(why -> out.append("NOTE: ").append(oneLine(why)).append('\n'));
    }
    List<Analysis> shown = options.noResults ? List.of() : readings.results();
    if (readings.results().isEmpty()) {
      out.append("SKIP: ").append(oneLine(line)).append('\n');
    } else if (!options.quiet && !options.tsdb) {
      out.append("SENT: ").append(oneLine(line)).append('\n');
    }
    if (options.tsdb) {
      out.append("(:results . (");
      for (int i = 0; i < shown.size(); i++) {
        structured(i, shown.get(i), out);
      }
      figures(readings, out.append("))"));
    } else {
      shown.forEach(result -> plain(result, out));
      if (options.notes || options.noResults) {
        out.append("NOTE: ").append(readings.results().size()).append(" readings\n");
      }
      if (options.notes) {
        figures(readings, out.append("NOTE: tsdb parse:"));
      }
    }
    return out.append(END).toString();
  }

  private void plain(Analysis result, StringBuilder out) {
    out.append(mrs(result, options.formatted ? IN_LINES : SimpleMrs.Layout.LINE));
    if (!options.noTrees) {
      out.append(BETWEEN).append(derivation(result));
      if (options.labels) {
        out.append(BETWEEN).append(LabelledTree.of(result));
      }
    }
    out.append('\n');
  }

  private void structured(int rank, Analysis result, StringBuilder out) {
    out.append("((:result-id . ").append(rank).append(')');
    field("derivation", derivation(result), out);
    field("mrs", mrs(result, SimpleMrs.Layout.LINE), out);
    if (options.labels) {
      field("tree", LabelledTree.of(result), out);
    }
    out.append(" (:flags ").append(Readings.flags(result.derivation())).append("))");
  }

  private static void figures(Readings readings, StringBuilder out) {
    List<Readings.Word> tokens = readings.tokens();
    List<Readings.Word> words = readings.words();
    field("p-input", Readings.inYy(tokens), field("ninputs", tokens.size(), out));
    field("p-tokens", Readings.inYy(words), field("ntokens", words.size(), out));
    field("readings", readings.results().size(), out);
    String limit = readings.best().judgment().limit();
    if (!limit.isEmpty()) {
      field("error", limit, out);
    }
    for (String time : List.of("total", "treal", "tcpu")) {
      field(time, readings.millis(), out);
    }
    out.append('\n');
  }

  private String derivation(Analysis result) {
    return UdfWriter.write(result, options.udx != null, options.rooted, new StringBuilder())
        .toString();
  }

  private static String mrs(Analysis result, SimpleMrs.Layout layout) {
    return MrsWriter.text(result.mrs().orElseThrow(), result.sentence(), layout);
  }

  private static StringBuilder field(String name, long value, StringBuilder out) {
    return out.append(" (:").append(name).append(" . ").append(value).append(')');
  }

  private static StringBuilder field(String name, String value, StringBuilder out) {
    return out.append(" (:").append(name).append(" . ").append(quoted(value)).append(')');
  }

  static String quoted(String text) {
    return '"' + oneLine(text).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  /** Blanks whatever some client takes for the end of a line. */
  private static String oneLine(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (Character.isISOControl(chars[i]) || chars[i] == '\u2028' || chars[i] == '\u2029') {
        chars[i] = ' ';
      }
    }
    return new String(chars);
  }
}

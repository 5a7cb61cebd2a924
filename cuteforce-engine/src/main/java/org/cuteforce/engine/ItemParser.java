package org.cuteforce.engine;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.format.Format;
import org.cuteforce.profile.Profile;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Token;
import org.cuteforce.text.Tokenizer;

/**
 * Parses an item of a profile into rows of [incr tsdb()]'s tables. Thread-safe.
 *
 * @param notation UDF or UDX
 */
record ItemParser(Engine engine, Format notation) {
  static final int RUN_ID = 0;

  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("d-M-uuuu HH:mm:ss", Locale.ROOT);

  /**
   * An item's row of the parse table, and its rows of the result table.
   *
   * @param spanning whether the best result is one tree
   * @param hasMrs whether that one has an MRS
   */
  record Rows(
      Map<String, Object> parse,
      List<Map<String, Object>> results,
      boolean spanning,
      boolean hasMrs) {}

  static String now() {
    return DATE.format(LocalDateTime.now(ZoneId.systemDefault()));
  }

  Rows parse(Profile.Item item) {
    long start = System.nanoTime();
    Sheet sheet = Sheet.of(Tokenizer.sentence(item.text()));
    List<Analysis> analyses =
        engine.settings().has(Settings.SEMANTICS)
            ? HpsgOutputs.withSemantics(
                engine.pipeline().run(sheet, Layers.ANALYSES, Layers.SEMANTICS))
            : engine.pipeline().run(sheet, Layers.ANALYSES).get(Layers.ANALYSES);
    long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    List<Map<String, Object>> results = new ArrayList<>();
    int readings = 0;
    for (Analysis analysis : analyses) {
      if (!analysis.derivation().nodes().isEmpty()) {
        results.add(result(item, results.size(), analysis));
        // Coverage is counted from the readings, and fragments are no reading.
        readings += analysis.derivation().isSpanning() ? 1 : 0;
      }
    }
    Analysis first = analyses.get(0);
    Map<String, Object> parse = new HashMap<>();
    parse.put("parse-id", item.id());
    parse.put("run-id", RUN_ID);
    parse.put("i-id", item.id());
    parse.put("ninputs", first.sentence().tokens().size());
    parse.put("p-input", tokens(first));
    parse.put("readings", readings);
    parse.put("total", millis);
    parse.put("treal", millis);
    parse.put("date", now());
    Derivation top = first.derivation();
    return new Rows(parse, results, top.isSpanning(), top.mrs() != null);
  }

  private Map<String, Object> result(Profile.Item item, int rank, Analysis analysis) {
    return Map.of(
        "parse-id", item.id(),
        "result-id", rank,
        "derivation", line(notation, analysis),
        "mrs", line(Format.MRS, analysis),
        "flags",
            String.format(
                Locale.ROOT,
                "((:ascore . %.3f)%s)",
                analysis.derivation().score(),
                analysis.derivation().mrs() == null || analysis.derivation().validated()
                    ? ""
                    : " (:predicted . 1)"));
  }

  private static String line(Format format, Analysis analysis) {
    StringBuilder out = new StringBuilder();
    format.write(analysis, out);
    return out.substring(0, out.length() - 1);
  }

  /** Writes the tokens with their tags in the YY notation, with offsets in code points. */
  private static String tokens(Analysis analysis) {
    String text = analysis.sentence().text();
    StringJoiner tokens = new StringJoiner(" ");
    int index = 0;
    int position = 0;
    int offset = 0;
    for (Token token : analysis.sentence().tokens()) {
      int from = offset + text.codePointCount(position, token.begin());
      position = token.end();
      offset = from + text.codePointCount(token.begin(), position);
      String form = text.substring(token.begin(), position);
      tokens.add(
          String.format(
              Locale.ROOT,
              "(%d, %d, %d, <%d:%d>, 1, \"%s\", 0, \"null\", \"%s\" 1.0)",
              index + 1,
              index,
              index + 1,
              from,
              offset,
              form.replace("\\", "\\\\").replace("\"", "\\\""),
              analysis.posTags().get(index)));
      index++;
    }
    return tokens.toString();
  }
}

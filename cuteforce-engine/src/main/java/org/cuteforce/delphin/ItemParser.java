package org.cuteforce.delphin;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cuteforce.CuteForce;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.format.Format;
import org.cuteforce.profile.Profile;

/**
 * Parses an item of a profile into rows of [incr tsdb()]'s tables. Thread-safe.
 *
 * @param notation UDF or UDX
 */
record ItemParser(CuteForce parser, Format notation) {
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
    Readings parsed = Readings.of(parser, item.text());
    List<Map<String, Object>> results = new ArrayList<>();
    int readings = 0;
    for (Analysis analysis : parsed.results()) {
      results.add(result(item, results.size(), analysis));
      // Coverage is counted from the readings: fragments are none, nor is what a grammar rejects.
      Derivation tree = analysis.derivation();
      readings += (parser.settings().unifies() ? tree.validated() : tree.isSpanning()) ? 1 : 0;
    }
    Map<String, Object> parse = new HashMap<>();
    parse.put("parse-id", item.id());
    parse.put("run-id", RUN_ID);
    parse.put("i-id", item.id());
    parse.put("ninputs", parsed.best().sentence().tokens().size());
    parse.put("p-input", Readings.inYy(parsed.tokens()));
    parse.put("readings", readings);
    parse.put("total", parsed.millis());
    parse.put("treal", parsed.millis());
    parse.put("date", now());
    parse.put("error", parsed.best().judgment().limit());
    return new Rows(parse, results, parsed.best().derivation().isSpanning(), !results.isEmpty());
  }

  private Map<String, Object> result(Profile.Item item, int rank, Analysis analysis) {
    return Map.of(
        "parse-id", item.id(),
        "result-id", rank,
        "derivation", line(notation, analysis),
        "mrs", line(Format.MRS, analysis),
        "flags", Readings.flags(analysis.derivation()));
  }

  private static String line(Format format, Analysis analysis) {
    String out = format.text(analysis);
    return out.substring(0, out.length() - 1);
  }
}

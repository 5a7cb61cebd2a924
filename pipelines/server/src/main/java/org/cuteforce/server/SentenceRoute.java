package org.cuteforce.server;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cuteforce.delphin.Readings;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Judgment;
import org.cuteforce.engine.Settings;
import org.cuteforce.engine.SettingsException;
import org.cuteforce.format.Format;
import org.cuteforce.format.UdfTree;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.server.http.Reply;
import org.cuteforce.stage.Sheet;

/** {@code GET /parse}: one sentence, by DELPH-IN's web API. Thread-safe. */
record SentenceRoute(Engines engines, Lanes lanes) {
  private static final String JSON = "json";
  private static final String NONE = "null";

  /** For each parameter that chooses a view, its values. The first is the default. */
  private static final Map<String, List<String>> VIEWS =
      Map.of(
          "derivation", List.of(NONE, JSON, "udf", "udx"),
          "mrs", List.of(NONE, JSON, "simple"),
          "eds", List.of(NONE, JSON, "native"),
          "dmrs", List.of(NONE, JSON, "simple"),
          "tokens", List.of(NONE, JSON, "yy"),
          "properties", List.of(JSON, NONE),
          "generics", List.of("all", NONE),
          "dm", List.of(NONE),
          "filter", List.of(NONE),
          "roots", List.of(NONE));

  Reply answer(Map<String, List<String>> query, Deadline deadline) {
    if (!query.containsKey("input")) {
      throw new SettingsException("the parameter 'input' is missing; it holds the sentence");
    }
    String input = query.get("input").get(0);
    Map<String, String> views = views(query);
    boolean generics = !NONE.equals(views.get("generics"));
    int wanted = Math.min(count(query, "results", 1), count(query, "analyses", Limits.WIDTH));
    // A reading without generic entries may rank below those with them.
    Engines.Loaded loaded = engines.load(settings(query, generics ? wanted : Limits.WIDTH));
    Readings all = deadline.await(lanes.quick().submit(() -> Readings.of(loaded.engine(), input)));
    Readings readings = generics ? all : all.withoutGenerics(wanted);
    return Reply.json(loaded.warnings(), json -> write(input, readings, views, json));
  }

  /** Reads the parts of the model that load on first use, since clients wait only a few seconds. */
  void warmUp() {
    Map<String, List<String>> query =
        Map.of(
            "input",
            List.of("It works, \"really\"."),
            "mrs",
            List.of(JSON),
            Settings.SEMANTICS.name(),
            List.of("always"));
    answer(query, new Deadline(Duration.ofDays(1))).body().discard();
  }

  private static Map<String, String> views(Map<String, List<String>> query) {
    Map<String, String> views = new HashMap<>();
    VIEWS.forEach(
        (name, choices) -> {
          String given = query.getOrDefault(name, choices).get(0);
          // PyDelphin's own server takes truth values too.
          String value =
              switch (given.toLowerCase(Locale.ROOT)) {
                case "", "true", "1" -> choices.contains(JSON) ? JSON : choices.get(0);
                case "false", "0", "none" -> NONE;
                default -> given;
              };
          if (!choices.contains(value)) {
            throw new SettingsException(
                name + ": '" + given + "' is not supported; choose from " + choices);
          }
          views.put(name, value);
        });
    return views;
  }

  /** Other parameters are passed over, as DELPH-IN's servers do, unless they are our settings. */
  private Settings settings(Map<String, List<String>> query, int wanted) {
    Map<String, List<String>> asked = new LinkedHashMap<>(query);
    asked.keySet().removeIf(name -> name.equals("input") || Settings.named(name).isEmpty());
    asked.put(Settings.PARSER.name(), List.of("hpsg"));
    Settings settings = engines.settings(asked).with(Settings.FORMAT, "mrs");
    boolean beam = !settings.has(Settings.BACKTRACK) && settings.get(Settings.BEAM) > 1;
    return settings.with(Settings.NBEST, beam ? Math.min(wanted, Limits.WIDTH) : 1);
  }

  private static int count(Map<String, List<String>> query, String name, int fallback) {
    String text = query.getOrDefault(name, List.of(String.valueOf(fallback))).get(0);
    if (!text.matches("[1-9][0-9]{0,8}")) {
      throw new SettingsException(name + ": '" + text + "' is not a number of at least 1");
    }
    return Integer.parseInt(text);
  }

  private static void write(
      String input, Readings readings, Map<String, String> views, JsonGenerator json)
      throws IOException {
    json.writeStringField("input", input);
    json.writeNumberField("readings", readings.results().size());
    Judgment judgment = readings.best().judgment();
    if (judgment.verdict() != Judgment.Verdict.UNCHECKED) {
      json.writeStringField("verdict", judgment.verdict().toString());
      json.writeStringField("limit", judgment.limit());
      json.writeStringField("explanation", judgment.explanation());
    }
    json.writeNumberField("tcpu", readings.millis() / 1e3);
    if (!NONE.equals(views.get("tokens"))) {
      json.writeObjectFieldStart("tokens");
      tokens("initial", readings.tokens(), JSON.equals(views.get("tokens")), json);
      tokens("internal", readings.words(), JSON.equals(views.get("tokens")), json);
      json.writeEndObject();
    }
    json.writeArrayFieldStart("results");
    for (int i = 0; i < readings.results().size(); i++) {
      json.writeStartObject();
      json.writeNumberField("result-id", i);
      result(readings.results().get(i), views, json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void result(Analysis full, Map<String, String> views, JsonGenerator json)
      throws IOException {
    Mrs mrs = full.mrs().orElseThrow();
    if (NONE.equals(views.get("properties"))) {
      mrs = GraphJson.withoutProperties(mrs);
    }
    Analysis result = Sheet.of(full.sentence(), full.posTags(), full.derivation().withMrs(mrs));
    GraphJson graphs = new GraphJson(result.sentence().text(), json);
    json.writeBooleanField("validated", result.derivation().validated());
    for (String name : List.of("derivation", "mrs", "eds", "dmrs")) {
      String view = views.getOrDefault(name, NONE);
      if (view.equals(NONE)) {
        continue;
      }
      json.writeFieldName(name);
      if (!view.equals(JSON)) {
        json.writeString(line(Format.named(name.equals("derivation") ? view : name), result));
        continue;
      }
      switch (name) {
        case "derivation" -> UdfTree.walk(result, true, new DerivationJson(json));
        case "mrs" -> json.writeRawValue(line(Format.MRS_JSON, result));
        case "eds" -> graphs.eds(mrs);
        default -> graphs.dmrs(mrs);
      }
    }
  }

  private static String line(Format format, Analysis result) {
    String out = format.text(result);
    return out.substring(0, out.length() - 1);
  }

  private static void tokens(
      String name, List<Readings.Word> words, boolean asJson, JsonGenerator json)
      throws IOException {
    if (!asJson) {
      json.writeStringField(name, Readings.inYy(words));
      return;
    }
    json.writeArrayFieldStart(name);
    for (int i = 0; i < words.size(); i++) {
      Readings.Word word = words.get(i);
      json.writeStartObject();
      json.writeNumberField("id", i + 1);
      json.writeNumberField("start", i);
      json.writeNumberField("end", i + 1);
      json.writeNumberField("from", word.from());
      json.writeNumberField("to", word.to());
      json.writeStringField("form", word.form());
      if (!word.tag().isEmpty()) {
        json.writeFieldName("tags");
        json.writeArray(new String[] {word.tag()}, 0, 1);
        json.writeFieldName("probabilities");
        json.writeArray(new double[] {1}, 0, 1);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}

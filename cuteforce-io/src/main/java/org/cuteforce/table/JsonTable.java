package org.cuteforce.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cuteforce.io.internal.file.Lines;
import org.cuteforce.text.internal.Excerpt;

/**
 * Reads an array, or an object on each line. A field inside another is named with a dot between
 * them, and a number keeps its digits. Not thread-safe.
 */
final class JsonTable {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(TableKind.LONGEST_ROW).build())
          .build();

  /** A row may lack a field, so the columns are those of up to so many. */
  private static final int TOP = 1000;

  private static final int OPENING = 1 << 12;

  private final String name;
  private final Choice choice;
  private final Rows rows;
  private final Set<String> names = new LinkedHashSet<>();
  private final Map<Long, Map<String, String>> waiting = new LinkedHashMap<>();
  private List<String> header = List.of();
  private int[] places = {};
  private long number;

  JsonTable(String name, Choice choice, Rows rows) {
    this.name = name;
    this.choice = choice;
    this.rows = rows;
  }

  void read(BufferedReader text) throws IOException {
    if (spansLines(text)) {
      readValues(text);
    } else {
      Lines lines = new Lines(text, name, TableKind.LONGEST_ROW);
      for (String line = lines.next(); line != null; line = lines.next()) {
        readLine(line, lines.number());
      }
    }
    release();
  }

  /** Returns whether the text opens with an array, or with an object that is laid out in lines. */
  private static boolean spansLines(BufferedReader text) throws IOException {
    text.mark(OPENING + 2);
    int first = text.read();
    for (int i = 0; i < OPENING && Character.isWhitespace(first); i++) {
      first = text.read();
    }
    int second = text.read();
    text.reset();
    return first == '[' || (first == '{' && (second == '\n' || second == '\r'));
  }

  private void readValues(Reader text) throws IOException {
    JsonParser parser = JSON.createParser(text);
    try {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        boolean isOuter =
            token == JsonToken.END_ARRAY
                || (token == JsonToken.START_ARRAY
                    && parser.getParsingContext().getParent().inRoot());
        if (!isOuter) {
          add(cells(parser));
        }
      }
    } catch (JsonProcessingException e) {
      release();
      throw new IOException(
          "%s: row %d, on line %d: %s; the rest cannot be read"
              .formatted(name, number + 1, parser.currentLocation().getLineNr(), cause(e)),
          e);
    }
  }

  private void readLine(String line, long place) throws IOException {
    try (JsonParser parser = JSON.createParser(line)) {
      while (parser.nextToken() != null) {
        add(cells(parser));
      }
    } catch (JsonProcessingException e) {
      rows.reject("row " + ++number + ", on line " + place + ": " + cause(e));
    }
  }

  private static String cause(JsonProcessingException e) {
    return "no JSON: " + Excerpt.of(e.getOriginalMessage().split(" \\(start marker", 2)[0]);
  }

  /** Returns the cells of the value that a parser is at. One that is no object is a text. */
  private static Map<String, String> cells(JsonParser parser) throws IOException {
    Map<String, String> cells = new LinkedHashMap<>();
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      addFields(parser, "", cells);
    } else {
      cells.put(parser.currentToken() == JsonToken.START_ARRAY ? "" : "text", value(parser));
    }
    return cells;
  }

  private static void addFields(JsonParser parser, String prefix, Map<String, String> cells)
      throws IOException {
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String field = prefix + parser.currentName();
      if (parser.nextToken() == JsonToken.START_OBJECT) {
        addFields(parser, field + ".", cells);
      } else {
        cells.put(field, value(parser));
      }
    }
  }

  private static String value(JsonParser parser) throws IOException {
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      StringWriter list = new StringWriter();
      try (JsonGenerator out = JSON.createGenerator(list)) {
        out.copyCurrentStructure(parser);
      }
      return list.toString();
    }
    return parser.currentToken() == JsonToken.VALUE_NULL || parser.isNaN() ? "" : parser.getText();
  }

  private void add(Map<String, String> cells) throws IOException {
    if (cells.isEmpty()) {
      return;
    } else if (cells.containsKey("")) {
      rows.reject("row " + ++number + ": it is a list, and no object with named fields");
      return;
    }
    waiting.put(++number, cells);
    if (header.isEmpty()) {
      names.addAll(cells.keySet());
      List<String> known = List.copyOf(names);
      boolean isWhole =
          choice.find(known) >= 0
              && choice.kept().stream().allMatch(kept -> Choice.find(kept, known) >= 0);
      if (!isWhole && waiting.size() < TOP) {
        return;
      }
    }
    release();
  }

  private void release() throws IOException {
    if (header.isEmpty() && !waiting.isEmpty()) {
      header = List.copyOf(names);
      places = choice.places(header, name);
    }
    for (Map.Entry<Long, Map<String, String>> row : waiting.entrySet()) {
      rows.add(
          choice.row(row.getKey(), places, at -> row.getValue().getOrDefault(header.get(at), "")));
    }
    waiting.clear();
  }
}

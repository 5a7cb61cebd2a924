package org.cuteforce.spark;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.parquet.schema.MessageType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * The columns that folders like {@code year=2020} stand for. Such a column has numbers or dates
 * only if each would be written just as its folder is, so {@code id=007} stays a string.
 *
 * @param values by column, and then by file; a null has no entry
 */
record Partitions(StructType type, Map<String, Map<String, Object>> values) {
  private static final String NULL = "__HIVE_DEFAULT_PARTITION__";

  private record Kind(DataType type, Function<String, Object> reader) {
    boolean keeps(String text) {
      try {
        return reader.apply(text).toString().equals(text);
      } catch (NumberFormatException | DateTimeParseException other) {
        return false;
      }
    }
  }

  private static final List<Kind> KINDS =
      List.of(
          new Kind(DataTypes.IntegerType, Integer::valueOf),
          new Kind(DataTypes.LongType, Long::valueOf),
          new Kind(DataTypes.DateType, LocalDate::parse),
          new Kind(DataTypes.StringType, text -> text));

  /** Leaves out a column that the files store themselves. */
  static Partitions of(Corpus corpus, MessageType stored) {
    Map<String, Map<String, Object>> values = new LinkedHashMap<>();
    for (Map.Entry<String, Walk.Found> file : corpus.found().entrySet()) {
      for (String folder : file.getValue().folders()) {
        String[] sides = folder.split("=", 2);
        String name = unescape(sides[0]);
        if (sides.length == 2 && !name.isEmpty() && !stored.containsField(name)) {
          Map<String, Object> column = values.computeIfAbsent(name, key -> new HashMap<>());
          if (!sides[1].equals(NULL)) {
            column.put(file.getKey(), unescape(sides[1]));
          }
        }
      }
    }
    StructType type = new StructType();
    for (Map.Entry<String, Map<String, Object>> entry : values.entrySet()) {
      Map<String, Object> column = entry.getValue();
      Kind kind =
          KINDS.stream()
              .filter(each -> column.values().stream().map(Object::toString).allMatch(each::keeps))
              .findFirst()
              .orElseThrow();
      column.replaceAll((file, text) -> kind.reader().apply(text.toString()));
      type = type.add(entry.getKey(), kind.type());
    }
    return new Partitions(type, values);
  }

  /** Hive escapes only ASCII, and Arrow also the bytes of UTF-8. */
  private static String unescape(String text) {
    return URLDecoder.decode(
        text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
  }

  /** Returns a value for each column. */
  List<@Nullable Object> of(String file) {
    List<@Nullable Object> row = new ArrayList<>();
    values.values().forEach(column -> row.add(column.get(file)));
    return row;
  }
}

package org.cuteforce.spark;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.arrow.vector.types.DateUnit;
import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.apache.arrow.vector.types.pojo.Schema;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;

/**
 * What Arrow, pandas and Spark note in a footer about its columns: time zones, durations,
 * categories, an index. Parquet's types do not say these.
 */
final class ColumnNotes {
  private static final String ARROW = "ARROW:schema";
  private static final String SPARK = "org.apache.spark.sql.parquet.row.metadata";

  private ColumnNotes() {}

  /** Returns those of a file's notes that still hold with more columns, amended for them. */
  static Map<String, String> extend(Map<String, String> notes, StructType added) {
    Map<String, String> kept = new HashMap<>();
    notes.forEach(
        (key, value) -> {
          try {
            if (key.equals(ARROW)) {
              kept.put(key, extendArrow(value, added));
            } else if (key.equals(SPARK)) {
              kept.put(key, ((StructType) DataType.fromJson(value)).merge(added, true).json());
            } else if (key.equals("pandas") || key.startsWith("org.apache.spark.")) {
              kept.put(key, value);
            }
          } catch (RuntimeException unknown) {
            // The note of a newer writer. Readers then go by Parquet's types, as without a note.
            kept.remove(key);
          }
        });
    return kept;
  }

  private static String extendArrow(String note, StructType added) {
    Schema schema = Schema.deserializeMessage(ByteBuffer.wrap(Base64.getDecoder().decode(note)));
    List<Field> fields = new ArrayList<>(schema.getFields());
    fields.addAll(field("", added).getChildren());
    return Base64.getEncoder()
        .encodeToString(new Schema(fields, schema.getCustomMetadata()).serializeAsMessage());
  }

  private static Field field(String name, DataType type) {
    if (type instanceof StructType struct) {
      return new Field(
          name,
          FieldType.nullable(ArrowType.Struct.INSTANCE),
          Stream.of(struct.fields()).map(part -> field(part.name(), part.dataType())).toList());
    } else if (type instanceof ArrayType array) {
      return new Field(
          name,
          FieldType.nullable(ArrowType.List.INSTANCE),
          List.of(field("element", array.elementType())));
    }
    return Field.nullable(
        name,
        switch (type.typeName()) {
          case "boolean" -> ArrowType.Bool.INSTANCE;
          case "integer" -> new ArrowType.Int(Integer.SIZE, true);
          case "long" -> new ArrowType.Int(Long.SIZE, true);
          case "double" -> new ArrowType.FloatingPoint(FloatingPointPrecision.DOUBLE);
          case "date" -> new ArrowType.Date(DateUnit.DAY);
          default -> ArrowType.Utf8.INSTANCE;
        });
  }
}

package org.cuteforce.spark;

import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BINARY;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BOOLEAN;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.DOUBLE;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT32;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT64;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.hadoop.ParquetOutputFormat;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.GroupType;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Writes each row's own values as they were stored, and then the added ones. It is public because
 * Parquet makes it by its name. Not thread-safe.
 */
public final class ParquetOutput extends WriteSupport<ParquetRow> {
  private static final String OWN = "cuteforce.parquet.own";
  private static final String ADDED = "cuteforce.parquet.added";
  private static final String NOTES = "cuteforce.parquet.note.";

  private MessageType own = new MessageType("unknown");
  private StructType added = new StructType();
  private @Nullable RecordConsumer consumer;

  /** Tells the tasks of a job what their files hold. Hadoop would expand a {@code ${name}}. */
  static void configure(
      Configuration job, MessageType own, StructType added, Map<String, String> notes)
      throws IOException {
    job.set(ParquetOutputFormat.WRITE_SUPPORT_CLASS, ParquetOutput.class.getName());
    job.set(OWN, new Schema(own).encode());
    job.set(ADDED, added.json());
    notes.forEach((key, value) -> job.set(NOTES + key, value));
  }

  @Override
  @SuppressWarnings("deprecation") // It is abstract.
  public WriteContext init(Configuration job) {
    own = Schema.decode(job.get(OWN)).type();
    added = (StructType) DataType.fromJson(job.getRaw(ADDED));
    Map<String, String> notes = new HashMap<>(job.getPropsWithPrefix(NOTES));
    notes.replaceAll((key, expanded) -> job.getRaw(NOTES + key));
    List<Type> columns = new ArrayList<>(own.getFields());
    columns.addAll(typeOf("", added).asGroupType().getFields());
    return new WriteContext(new MessageType(own.getName(), columns), notes);
  }

  private static Type typeOf(String name, DataType type) {
    if (type instanceof StructType struct) {
      Types.GroupBuilder<GroupType> group = Types.optionalGroup();
      for (StructField field : struct.fields()) {
        group.addField(typeOf(field.name(), field.dataType()));
      }
      return group.named(name);
    } else if (type instanceof ArrayType array) {
      return Types.optionalList().element(typeOf("element", array.elementType())).named(name);
    }
    return switch (type.typeName()) {
      case "boolean" -> Types.optional(BOOLEAN).named(name);
      case "integer" -> Types.optional(INT32).named(name);
      case "long" -> Types.optional(INT64).named(name);
      case "double" -> Types.optional(DOUBLE).named(name);
      case "date" -> Types.optional(INT32).as(LogicalTypeAnnotation.dateType()).named(name);
      default -> Types.optional(BINARY).as(LogicalTypeAnnotation.stringType()).named(name);
    };
  }

  @Override
  public void prepareForWrite(RecordConsumer out) {
    consumer = out;
  }

  @Override
  public void write(ParquetRow row) {
    RecordConsumer out = Objects.requireNonNull(consumer);
    out.startMessage();
    copy(row.own(), own, false, out);
    add(row.added(), added, own.getFieldCount(), out);
    out.endMessage();
  }

  /** Writes the fields of a group under a type that has at least those. */
  private static void copy(Group group, GroupType type, boolean inCollection, RecordConsumer out) {
    boolean byPlace = Columns.isByPlace(type, group.getType(), inCollection);
    for (int i = 0; i < type.getFieldCount(); i++) {
      Type field = type.getType(i);
      int place = byPlace ? i : Columns.indexOf(group.getType(), field.getName());
      int count = place < 0 ? 0 : group.getFieldRepetitionCount(place);
      if (count == 0) {
        continue;
      }
      out.startField(field.getName(), i);
      for (int value = 0; value < count; value++) {
        if (field.isPrimitive()) {
          group.writeValue(place, value, out);
        } else {
          out.startGroup();
          copy(group.getGroup(place, value), field.asGroupType(), Columns.isCollection(type), out);
          out.endGroup();
        }
      }
      out.endField(field.getName(), i);
    }
  }

  private static void add(Row row, StructType type, int first, RecordConsumer out) {
    for (int i = 0; i < row.size(); i++) {
      StructField field = type.fields()[i];
      if (!row.isNullAt(i)) {
        out.startField(field.name(), first + i);
        add(row.get(i), field.dataType(), out);
        out.endField(field.name(), first + i);
      }
    }
  }

  private static void add(Object value, DataType type, RecordConsumer out) {
    if (type instanceof StructType struct) {
      out.startGroup();
      add((Row) value, struct, 0, out);
      out.endGroup();
    } else if (type instanceof ArrayType array) {
      out.startGroup();
      addElements((Row[]) value, array.elementType(), out);
      out.endGroup();
    } else if (value instanceof Boolean flag) {
      out.addBoolean(flag);
    } else if (value instanceof Integer number) {
      out.addInteger(number);
    } else if (value instanceof Long number) {
      out.addLong(number);
    } else if (value instanceof Double number) {
      out.addDouble(number);
    } else if (value instanceof LocalDate date) {
      out.addInteger(Math.toIntExact(date.toEpochDay()));
    } else {
      out.addBinary(Binary.fromString((String) value));
    }
  }

  private static void addElements(Row[] elements, DataType type, RecordConsumer out) {
    if (elements.length == 0) {
      return;
    }
    out.startField("list", 0);
    for (Row element : elements) {
      out.startGroup();
      out.startField("element", 0);
      add(element, type, out);
      out.endField("element", 0);
      out.endGroup();
    }
    out.endField("list", 0);
  }
}

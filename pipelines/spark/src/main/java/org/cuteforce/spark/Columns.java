package org.cuteforce.spark;

import static org.apache.parquet.schema.Type.Repetition.OPTIONAL;
import static org.apache.parquet.schema.Type.Repetition.REPEATED;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.schema.GroupType;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/** Compares and joins the columns of Parquet files. */
final class Columns {
  private Columns() {}

  /** Returns the columns of all files. One that some files lack is null in their rows. */
  static MessageType merge(List<ParquetFile> files) throws IOException {
    MessageType all = files.get(0).columns();
    for (ParquetFile file : files) {
      try {
        all = new MessageType(all.getName(), fields(all, file.columns(), false));
      } catch (IOException conflict) {
        throw new IOException(
            Location.display(new Path(file.name())) + ": " + conflict.getMessage(), conflict);
      }
    }
    return all;
  }

  private static List<Type> fields(GroupType known, GroupType other, boolean inCollection)
      throws IOException {
    boolean byPlace = isByPlace(known, other, inCollection);
    List<Type> fields = new ArrayList<>();
    for (int i = 0; i < known.getFieldCount(); i++) {
      Type field = known.getType(i);
      int place = byPlace ? i : indexOf(other, field.getName());
      fields.add(
          place < 0 ? optional(field) : merge(field, other.getType(place), isCollection(known)));
    }
    for (Type field : other.getFields()) {
      if (!byPlace && !known.containsField(field.getName())) {
        fields.add(optional(field));
      }
    }
    return fields;
  }

  private static Type merge(Type known, Type other, boolean inCollection) throws IOException {
    if (known.equals(other)) {
      return known;
    } else if (isAlwaysNull(known) || isAlwaysNull(other)) {
      return copy(isAlwaysNull(known) ? other : known, OPTIONAL, known.getName());
    } else if (!describe(known).equals(describe(other))) {
      throw new IOException(
          "'%s' holds %s, but %s in an earlier file; give each kind of file a job of its own"
              .formatted(other.getName(), describe(other), describe(known)));
    }
    Type both =
        known.isPrimitive()
            ? known
            : known
                .asGroupType()
                .withNewFields(fields(known.asGroupType(), other.asGroupType(), inCollection));
    return known.getRepetition() == other.getRepetition() ? both : optional(both);
  }

  /**
   * Returns whether the fields of two groups pair off in order, and not by name. Writers differ in
   * what they call the two levels inside a list or a map.
   *
   * @param inCollection whether the groups are the only field of a list or a map
   */
  static boolean isByPlace(GroupType one, GroupType other, boolean inCollection) {
    return one.getFieldCount() == other.getFieldCount()
        && (isCollection(one) || (inCollection && one.getFieldCount() == 1));
  }

  /** Returns the place of a field, or -1. */
  static int indexOf(GroupType group, String name) {
    return group.containsField(name) ? group.getFieldIndex(name) : -1;
  }

  static boolean isCollection(Type type) {
    return type.getLogicalTypeAnnotation()
            instanceof LogicalTypeAnnotation.ListLogicalTypeAnnotation
        || isMap(type);
  }

  static boolean isMap(Type type) {
    LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
    return meaning instanceof LogicalTypeAnnotation.MapLogicalTypeAnnotation
        || (meaning instanceof LogicalTypeAnnotation.MapKeyValueTypeAnnotation
            && !type.isRepetition(REPEATED));
  }

  static boolean isString(@Nullable LogicalTypeAnnotation meaning) {
    return meaning instanceof LogicalTypeAnnotation.StringLogicalTypeAnnotation
        || meaning instanceof LogicalTypeAnnotation.EnumLogicalTypeAnnotation
        || meaning instanceof LogicalTypeAnnotation.JsonLogicalTypeAnnotation;
  }

  /** Arrow gives this type to a column in which it has seen no value. */
  static boolean isAlwaysNull(Type type) {
    return type.getLogicalTypeAnnotation()
        instanceof LogicalTypeAnnotation.UnknownLogicalTypeAnnotation;
  }

  /** Names a type without its fields. Two that can hold each other's values have one name. */
  static String describe(Type type) {
    LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
    String stored = "group";
    if (type instanceof PrimitiveType primitive) {
      stored = primitive.getPrimitiveTypeName().toString();
      if (meaning instanceof LogicalTypeAnnotation.IntLogicalTypeAnnotation integer
          && integer.isSigned()
          && stored.endsWith(Integer.toString(integer.getBitWidth()))) {
        meaning = null;
      } else if (primitive.getPrimitiveTypeName()
          == PrimitiveType.PrimitiveTypeName.FIXED_LEN_BYTE_ARRAY) {
        stored = primitive.getTypeLength() + " bytes";
      }
    } else if (type.isRepetition(REPEATED)) {
      meaning = null;
    }
    return ((type.isRepetition(REPEATED) ? "repeated " : "")
            + (meaning == null ? stored : meaning + " as " + stored))
        .toLowerCase(Locale.ROOT);
  }

  private static Type optional(Type type) {
    return type.isRepetition(Type.Repetition.REQUIRED)
        ? copy(type, OPTIONAL, type.getName())
        : type;
  }

  private static Type copy(Type type, Type.Repetition repetition, String name) {
    Type copy =
        type instanceof PrimitiveType primitive
            ? Types.primitive(primitive.getPrimitiveTypeName(), repetition)
                .length(primitive.getTypeLength())
                .as(type.getLogicalTypeAnnotation())
                .named(name)
            : Types.buildGroup(repetition)
                .addFields(type.asGroupType().getFields().toArray(Type[]::new))
                .as(type.getLogicalTypeAnnotation())
                .named(name);
    return type.getId() == null ? copy : copy.withId(type.getId().intValue());
  }
}

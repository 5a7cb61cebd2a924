package org.cuteforce.spark;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.schema.GroupType;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.types.variant.Variant;

/** Writes the rows of Parquet files as JSON objects. Thread-safe. */
final class ParquetJson implements Serializable {
  private static final long serialVersionUID = 1;
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN);

  private final ArrayList<String> columns = new ArrayList<>();
  private final StructType added;
  private final ZoneId zone;

  /** Takes the columns of all files, and the zone to show an instant in. */
  ParquetJson(MessageType own, StructType added, ZoneId zone) {
    own.getFields().forEach(column -> columns.add(column.getName()));
    this.added = added;
    this.zone = zone;
  }

  /** Returns a row that holds only the types which the job adds. */
  static ObjectNode of(Row row, StructType type) {
    ObjectNode object = JSON.createObjectNode();
    for (int i = 0; i < row.size(); i++) {
      String name = type.fields()[i].name();
      if (type.fields()[i].dataType() instanceof StructType part) {
        object.set(name, of(row.getStruct(i), part));
      } else if (type.fields()[i].dataType() instanceof ArrayType parts) {
        ArrayNode array = object.putArray(name);
        for (Row part : (Row[]) row.get(i)) {
          array.add(of(part, (StructType) parts.elementType()));
        }
      } else {
        object.putPOJO(name, row.get(i) instanceof LocalDate date ? date.toString() : row.get(i));
      }
    }
    return object;
  }

  String write(ParquetRow row) throws IOException {
    ObjectNode object = JSON.createObjectNode();
    columns.forEach(object::putNull);
    object.setAll(fields(row.own()));
    object.setAll(of(row.added(), added));
    return JSON.writeValueAsString(object);
  }

  private ObjectNode fields(Group group) throws IOException {
    ObjectNode object = JSON.createObjectNode();
    for (int i = 0; i < group.getType().getFieldCount(); i++) {
      object.set(group.getType().getFieldName(i), field(group, i));
    }
    return object;
  }

  private JsonNode field(Group group, int field) throws IOException {
    int count = group.getFieldRepetitionCount(field);
    if (!group.getType().getType(field).isRepetition(Type.Repetition.REPEATED)) {
      return count == 0 ? NullNode.instance : value(group, field, 0);
    }
    ArrayNode array = JSON.createArrayNode();
    for (int i = 0; i < count; i++) {
      array.add(value(group, field, i));
    }
    return array;
  }

  private JsonNode value(Group parent, int field, int index) throws IOException {
    Type type = parent.getType().getType(field);
    if (type.isPrimitive()) {
      return JSON.getNodeFactory().pojoNode(ParquetValues.read(parent, field, index, zone));
    }
    Group group = parent.getGroup(field, index);
    if (type.getLogicalTypeAnnotation()
        instanceof LogicalTypeAnnotation.VariantLogicalTypeAnnotation) {
      return variant(group, group.getBinary("metadata", 0).getBytes());
    } else if (Columns.isMap(type)) {
      return map(group);
    }
    return Columns.isCollection(type) ? list(group) : fields(group);
  }

  private JsonNode list(Group list) throws IOException {
    if (!wrapsElements(list.getType())) {
      return field(list, 0);
    }
    ArrayNode array = JSON.createArrayNode();
    for (Group wrapper : children(list)) {
      array.add(field(wrapper, 0));
    }
    return array;
  }

  /** The format's rules for telling today's lists from older ones, which repeat the element. */
  private static boolean wrapsElements(GroupType list) {
    Type repeated = list.getType(0);
    return !repeated.isPrimitive()
        && repeated.asGroupType().getFieldCount() == 1
        && !repeated.getName().equals("array")
        && !repeated.getName().equals(list.getName() + "_tuple");
  }

  private JsonNode map(Group map) throws IOException {
    ObjectNode object = JSON.createObjectNode();
    for (Group pair : children(map)) {
      JsonNode key = field(pair, 0);
      object.set(
          key.isContainerNode() ? key.toString() : key.asText(),
          pair.getType().getFieldCount() > 1 ? field(pair, 1) : NullNode.instance);
    }
    return object;
  }

  /** Joins a variant's encoded value with the parts that were shredded into columns. */
  private JsonNode variant(Group group, byte[] metadata) throws IOException {
    JsonNode rest =
        has(group, "value")
            ? JSON.readTree(
                new Variant(group.getBinary("value", 0).getBytes(), metadata).toJson(zone))
            : NullNode.instance;
    if (!has(group, "typed_value")) {
      return rest;
    }
    int place = group.getType().getFieldIndex("typed_value");
    if (group.getType().getType(place).isPrimitive()) {
      return value(group, place, 0);
    }
    Group typed = group.getGroup(place, 0);
    if (Columns.isCollection(typed.getType())) {
      ArrayNode array = JSON.createArrayNode();
      for (Group wrapper : children(typed)) {
        array.add(variant(wrapper.getGroup(0, 0), metadata));
      }
      return array;
    }
    ObjectNode object = rest instanceof ObjectNode others ? others : JSON.createObjectNode();
    for (Type field : typed.getType().getFields()) {
      Group part = has(typed, field.getName()) ? typed.getGroup(field.getName(), 0) : null;
      if (part != null && (has(part, "value") || has(part, "typed_value"))) {
        object.set(field.getName(), variant(part, metadata));
      }
    }
    return object;
  }

  private static boolean has(Group group, String field) {
    return group.getType().containsField(field) && group.getFieldRepetitionCount(field) > 0;
  }

  private static List<Group> children(Group collection) {
    List<Group> children = new ArrayList<>();
    for (int i = 0; i < collection.getFieldRepetitionCount(0); i++) {
      children.add(collection.getGroup(0, i));
    }
    return children;
  }
}

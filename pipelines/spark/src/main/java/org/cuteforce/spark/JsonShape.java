package org.cuteforce.spark;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.IOException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * The type that holds all the values seen at one place in some JSON objects. Where no other holds
 * them whole, that is a string of their JSON. Spark's own inference rounds numbers and drops
 * fields. Not thread-safe while values are added.
 */
final class JsonShape implements Serializable {
  private static final long serialVersionUID = 1;
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern HALF_A_PAIR = Pattern.compile("[\\x{D800}-\\x{DFFF}]");

  /** The bits of an integer, and the digits of a fraction, that a double holds. */
  private static final int DOUBLE_BITS = 53;

  private static final int DOUBLE_DIGITS = 17;

  /** The integers come in the order of their size. */
  private enum Kind {
    NOTHING,
    BOOLEAN,
    SMALL_INTEGER,
    LONG,
    DECIMAL,
    DOUBLE,
    ARRAY,
    OBJECT,
    STRING;

    Kind and(Kind other) {
      Kind low = compareTo(other) < 0 ? this : other;
      Kind high = low == this ? other : this;
      boolean holds =
          switch (high) {
            case LONG, DOUBLE -> low == SMALL_INTEGER;
            case DECIMAL -> low == SMALL_INTEGER || low == LONG;
            default -> false;
          };
      return holds || low == NOTHING || low == high ? high : STRING;
    }
  }

  private final TreeMap<String, JsonShape> fields = new TreeMap<>();
  private @Nullable JsonShape element;
  private Kind kind = Kind.NOTHING;

  /** Reads the value at the parser's token into maps and lists. A number stays as it is written. */
  static @Nullable Object read(JsonParser in) throws IOException {
    if (in.hasToken(JsonToken.START_OBJECT)) {
      Map<String, @Nullable Object> object = new LinkedHashMap<>();
      for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
        in.nextToken();
        object.put(whole(name, message -> {}), read(in));
      }
      return object;
    } else if (in.hasToken(JsonToken.START_ARRAY)) {
      List<@Nullable Object> array = new ArrayList<>();
      while (in.nextToken() != JsonToken.END_ARRAY) {
        array.add(read(in));
      }
      return array;
    }
    return switch (in.currentToken()) {
      case VALUE_STRING -> in.getText();
      case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
      case VALUE_NULL -> null;
      default -> new RawValue(in.getText());
    };
  }

  /** JSON can spell half a surrogate pair, which Java would encode as a question mark. */
  static String whole(String text, Consumer<String> warnings) {
    String whole = HALF_A_PAIR.matcher(text).replaceAll("\uFFFD");
    if (!whole.equals(text)) {
      warnings.accept("half a surrogate pair is no character, so it is taken as U+FFFD");
    }
    return whole;
  }

  /** Widens this shape to hold a value that {@link #read} gave. */
  void add(@Nullable Object value) {
    kind = kind.and(kindOf(value));
    if (value instanceof Map<?, ?> object) {
      object.forEach((name, member) -> field((String) name).add(member));
    } else if (value instanceof List<?> array) {
      array.forEach(element()::add);
    }
  }

  /** Widens this shape to hold what another holds, and returns it. */
  JsonShape merge(JsonShape other) {
    kind = kind.and(other.kind);
    other.fields.forEach((name, shape) -> field(name).merge(shape));
    if (other.element != null) {
      element().merge(other.element);
    }
    return this;
  }

  private JsonShape field(String name) {
    return fields.computeIfAbsent(name, key -> new JsonShape());
  }

  private JsonShape element() {
    element = element == null ? new JsonShape() : element;
    return element;
  }

  private static Kind kindOf(@Nullable Object value) {
    if (value instanceof RawValue number) {
      return kindOfNumber(number.rawValue().toString());
    } else if (value instanceof Map) {
      return Kind.OBJECT;
    } else if (value instanceof List) {
      return Kind.ARRAY;
    }
    return value == null ? Kind.NOTHING : value instanceof Boolean ? Kind.BOOLEAN : Kind.STRING;
  }

  private static Kind kindOfNumber(String text) {
    if (text.matches("-?\\d+")) {
      BigInteger integer = new BigInteger(text);
      if (integer.bitLength() < Long.SIZE) {
        return integer.bitLength() <= DOUBLE_BITS ? Kind.SMALL_INTEGER : Kind.LONG;
      }
      return new BigDecimal(integer).precision() <= DecimalType.MAX_PRECISION()
          ? Kind.DECIMAL
          : Kind.STRING;
    }
    String digits = text.replaceAll("[eE].*|\\D", "").replaceAll("^0+|0+$", "");
    double size = Math.abs(Double.parseDouble(text));
    boolean inRange = digits.isEmpty() || (size > 0 && Double.isFinite(size));
    return inRange && digits.length() <= DOUBLE_DIGITS ? Kind.DOUBLE : Kind.STRING;
  }

  /** Returns a column for each field, by name. */
  StructType columns() {
    StructType columns = new StructType();
    for (Map.Entry<String, JsonShape> field : fields.entrySet()) {
      columns = columns.add(field.getKey(), field.getValue().type());
    }
    return columns;
  }

  /** Parquet has no group without fields. */
  private Kind stored() {
    return kind == Kind.OBJECT && fields.isEmpty() ? Kind.STRING : kind;
  }

  private DataType type() {
    return switch (stored()) {
      case BOOLEAN -> DataTypes.BooleanType;
      case SMALL_INTEGER, LONG -> DataTypes.LongType;
      case DECIMAL -> DataTypes.createDecimalType(DecimalType.MAX_PRECISION(), 0);
      case DOUBLE -> DataTypes.DoubleType;
      case ARRAY -> DataTypes.createArrayType(element().type());
      case OBJECT -> columns();
      case NOTHING, STRING -> DataTypes.StringType;
    };
  }

  /** Returns an object's value for each of the {@link #columns}. */
  List<@Nullable Object> values(Map<?, ?> object, Consumer<String> warnings)
      throws JsonProcessingException {
    List<@Nullable Object> values = new ArrayList<>();
    for (Map.Entry<String, JsonShape> field : fields.entrySet()) {
      values.add(field.getValue().convert(object.get(field.getKey()), warnings));
    }
    return values;
  }

  private @Nullable Object convert(@Nullable Object value, Consumer<String> warnings)
      throws JsonProcessingException {
    if (value == null) {
      return null;
    }
    String number = value instanceof RawValue raw ? raw.rawValue().toString() : "";
    return switch (stored()) {
      case BOOLEAN -> value;
      case SMALL_INTEGER, LONG -> Long.valueOf(number);
      case DECIMAL -> new BigDecimal(number);
      case DOUBLE -> Double.valueOf(number);
      case ARRAY -> {
        List<@Nullable Object> elements = new ArrayList<>();
        for (Object one : (List<?>) value) {
          elements.add(element().convert(one, warnings));
        }
        yield elements.toArray();
      }
      case OBJECT -> RowParser.row(values((Map<?, ?>) value, warnings).toArray());
      case NOTHING, STRING ->
          whole(value instanceof String text ? text : JSON.writeValueAsString(value), warnings);
    };
  }
}

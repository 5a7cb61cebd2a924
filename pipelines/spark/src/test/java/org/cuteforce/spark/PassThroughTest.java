package org.cuteforce.spark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import org.apache.commons.io.file.PathUtils;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.apache.spark.sql.Row;

/** Every column that the job does not add comes out as it went in. */
class PassThroughTest {
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

  private static final List<String> NAMES =
      List.of("id", "ID", "a.b", "a b", "`", "é😀", "_corrupt_record", "_metadata");

  private static final List<Type> PLAIN =
      MessageTypeParser.parseMessageType(
              """
              message plain {
                optional boolean a; optional float b; optional double c; optional int96 d;
                optional int32 e; optional int32 f (INTEGER(32,false)); optional int32 g (DATE);
                optional int32 h (TIME(MILLIS,false)); optional int32 i (DECIMAL(9,2));
                optional int64 j; optional int64 k (INTEGER(64,false));
                optional int64 l (TIMESTAMP(NANOS,true)); optional int64 m (TIMESTAMP(NANOS,false));
                optional int64 n (TIMESTAMP(MILLIS,true)); optional int64 o (TIME(NANOS,false));
                optional binary p; optional binary q (STRING); optional binary r (JSON);
                optional fixed_len_byte_array(16) s (UUID);
                optional fixed_len_byte_array(2) t (FLOAT16);
                optional fixed_len_byte_array(26) u (DECIMAL(60,2));
              }
              """)
          .getFields();

  /** Values that one field may mix. */
  private static final List<String> LITERALS =
      List.of(
          "true false null",
          "0 -7 9007199254740993 -9223372036854775808",
          "1 2.5 -0.1 1e-7 9007199254740992",
          "0.5 9007199254740993",
          "1 9223372036854775808",
          "1 1234567890123456789012345678901234567890",
          "1.50 0.12345678901234567890123 1e400",
          "\"\" \"007\" \"é😀\\u0000\" \"2020-01-02\" \"NaN\" null",
          "{} null",
          "[] [null] [[]]",
          "\"\" 7 false [1] {\"a\":1.50}");

  private Path folder;

  @BeforeTry
  void makeAFolder() throws IOException {
    folder = Files.createTempDirectory("pass-through");
  }

  @AfterTry
  void removeTheFolder() throws IOException {
    PathUtils.deleteDirectory(folder);
  }

  @Property(tries = 8, seed = "20", shrinking = ShrinkingMode.OFF)
  void parquetKeepsEachTypeAndValue(@ForAll Random random) throws IOException {
    List<Type> columns = new ArrayList<>();
    NAMES.forEach(name -> columns.add(anyType(name, 3, random)));
    columns.addAll(PLAIN);
    columns.add(Types.required(PrimitiveType.PrimitiveTypeName.BINARY).named("text"));
    MessageType type = new MessageType("table", columns);
    List<Group> rows = new ArrayList<>();
    for (int file = 0; file < 3; file++) {
      List<Group> own =
          Stream.generate(() -> fill(new SimpleGroup(type), random))
              .limit(1 + random.nextInt(12))
              .toList();
      Tables.write(folder.resolve("in/" + file + ".parquet"), own, Map.of());
      rows.addAll(own);
    }

    Run run = Run.of("--partitions", 1 + random.nextInt(6), folder + "/in", folder + "/out");

    assertThat(run.status()).as(run.err()).isZero();
    List<Group> written = Tables.read(folder.resolve("out"));
    assertThat(written.get(0).getType().getFields().subList(0, columns.size())).isEqualTo(columns);
    assertThat(written)
        .map(row -> stored(row, columns.size()))
        .containsExactlyInAnyOrderElementsOf(
            rows.stream().map(row -> stored(row, columns.size())).toList());
  }

  private static Type anyType(String name, int depth, Random random) {
    Type.Repetition repetition = Type.Repetition.values()[random.nextInt(2)];
    PrimitiveType plain = pick(PLAIN, random).asPrimitiveType();
    return switch (depth == 0 ? 0 : random.nextInt(4)) {
      case 0 ->
          Types.primitive(
                  plain.getPrimitiveTypeName(),
                  Type.Repetition.values()[random.nextInt(name.equals("element") ? 2 : 3)])
              .length(plain.getTypeLength())
              .as(plain.getLogicalTypeAnnotation())
              .named(name);
      case 1 -> Types.list(repetition).element(anyType("element", depth - 1, random)).named(name);
      case 2 ->
          Types.map(repetition)
              .key(PrimitiveType.PrimitiveTypeName.INT64)
              .value(anyType("value", depth - 1, random))
              .named(name);
      default ->
          Types.buildGroup(repetition)
              .addField(anyType(pick(NAMES, random), depth - 1, random))
              .addField(anyType("other", depth - 1, random))
              .named(name);
    };
  }

  private static Group fill(Group group, Random random) {
    for (int i = 0; i < group.getType().getFieldCount(); i++) {
      Type field = group.getType().getType(i);
      int count =
          switch (field.getRepetition()) {
            case REQUIRED -> 1;
            case OPTIONAL -> Math.min(1, random.nextInt(4));
            case REPEATED -> random.nextInt(3);
          };
      for (; count > 0; count--) {
        if (field.getName().equals("text")) {
          group.add(i, "It rains.");
        } else if (field.isPrimitive()) {
          addAny(group, i, field.asPrimitiveType(), random);
        } else {
          fill(group.addGroup(i), random);
        }
      }
    }
    return group;
  }

  private static void addAny(Group group, int field, PrimitiveType type, Random random) {
    byte[] bytes = new byte[type.getTypeLength() > 0 ? type.getTypeLength() : 12];
    random.nextBytes(bytes);
    switch (type.getPrimitiveTypeName()) {
      case BOOLEAN -> group.add(field, random.nextBoolean());
      case INT32 -> group.add(field, random.nextInt());
      case INT64 -> group.add(field, random.nextLong());
      case FLOAT -> group.add(field, Float.intBitsToFloat(random.nextInt()));
      case DOUBLE -> group.add(field, pick(List.of(-0.0, Double.NaN, random.nextDouble()), random));
      default -> group.add(field, Binary.fromConstantByteArray(bytes));
    }
  }

  /** Lists the stored values of the first fields. */
  private static List<List<Object>> stored(Group group, int fields) {
    return IntStream.range(0, fields)
        .mapToObj(
            field ->
                IntStream.range(0, group.getFieldRepetitionCount(field))
                    .mapToObj(index -> stored(group, field, index))
                    .toList())
        .toList();
  }

  private static Object stored(Group group, int field, int index) {
    Type type = group.getType().getType(field);
    if (!type.isPrimitive()) {
      return stored(group.getGroup(field, index), type.asGroupType().getFieldCount());
    }
    return switch (type.asPrimitiveType().getPrimitiveTypeName()) {
      case INT96 -> Arrays.toString(group.getInt96(field, index).getBytes());
      case BINARY, FIXED_LEN_BYTE_ARRAY ->
          Arrays.toString(group.getBinary(field, index).getBytes());
      default -> group.getValueToString(field, index);
    };
  }

  @Property(tries = 5, seed = "20", shrinking = ShrinkingMode.OFF)
  void jsonKeepsEachFieldAndValue(@ForAll Random random) throws IOException {
    long shape = random.nextLong();
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      lines.add("{\"text\":\"Hi.\"," + members(NAMES.size(), 2, new Random(shape), random) + "}");
    }
    Path in = Files.write(folder.resolve("in.jsonl"), lines);

    Run asJson = Run.of(in, folder.resolve("out.jsonl"));
    Run asParquet = Run.of(in, folder.resolve("out"));

    assertThat(List.of(asJson, asParquet)).allMatch(run -> run.status() == 0);
    assertThat(Run.lines(folder.resolve("out.jsonl")))
        .map(line -> line.replaceFirst(",\"cuteforce\":.*", "}"))
        .containsExactlyInAnyOrderElementsOf(lines);
    List<Row> rows = Run.spark().read().parquet(folder + "/out").collectAsList();
    assertThat(rows).hasSameSizeAs(lines);
    for (Row row : rows) {
      long number = row.<Row>getAs("cuteforce").getAs("row");
      assertHolds(row, JSON.readTree(lines.get((int) number - 1)));
    }
  }

  /** The first generator decides what all lines share, and the second their values. */
  private static String members(int count, int depth, Random shape, Random random) {
    List<String> names = new ArrayList<>(NAMES);
    names.add("");
    Collections.shuffle(names, shape);
    return names.subList(0, count).stream()
        .map(name -> '"' + name + "\":" + anyJson(depth, shape, random))
        .collect(Collectors.joining(","));
  }

  private static String anyJson(int depth, Random shape, Random random) {
    return switch (depth == 0 ? 0 : shape.nextInt(4)) {
      case 2 -> "[" + anyJson(depth - 1, shape, random) + ",null]";
      case 3 -> "{" + members(2, depth - 1, shape, random) + "}";
      default -> pick(List.of(pick(LITERALS, shape).split(" ")), random);
    };
  }

  private static void assertHolds(Object cell, JsonNode value) throws IOException {
    if (cell instanceof Row row) {
      for (Map.Entry<String, JsonNode> field : value.properties()) {
        assertHolds(row.getAs(field.getKey()), field.getValue());
      }
    } else if (cell instanceof scala.collection.Seq<?> list) {
      assertThat(list.size()).isEqualTo(value.size());
      for (int i = 0; i < value.size(); i++) {
        assertHolds(list.apply(i), value.get(i));
      }
    } else if (cell instanceof Number) {
      assertThat(new BigDecimal(cell.toString())).isEqualByComparingTo(value.decimalValue());
    } else if (value.isTextual()) {
      assertThat(cell).isEqualTo(value.textValue());
    } else {
      assertThat(JSON.readTree(String.valueOf(cell))).isEqualTo(value);
    }
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}

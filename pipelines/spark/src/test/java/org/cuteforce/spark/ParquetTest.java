package org.cuteforce.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.MessageTypeParser;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParquetTest {
  @TempDir Path folder;

  private static Group row(String columns) {
    return new SimpleGroup(
            MessageTypeParser.parseMessageType(
                "message m { optional binary text (STRING); " + columns + " }"))
        .append("text", "It rains.");
  }

  private Path write(String name, Group row) throws IOException {
    return Tables.write(folder.resolve(name), List.of(row), Map.of());
  }

  private Dataset<Row> parse(String in) {
    Run run = Run.of("--overwrite", folder.resolve(in), folder.resolve("out"));
    assertThat(run.status()).as(run.err()).isZero();
    return Run.spark().read().parquet(folder + "/out");
  }

  private String asJson(String in) throws IOException {
    Run run = Run.of(folder.resolve(in), folder.resolve("out.jsonl"));
    assertThat(run.status()).as(run.err()).isZero();
    return Run.lines(folder.resolve("out.jsonl")).get(0).replaceFirst(",\"cuteforce\":.*", "}");
  }

  @Test
  void aFoldersValueIsANumberOrADateOnlyIfNothingIsLostAndItsNameIsNoPattern() throws IOException {
    write("pq[1]/id=007/year=2020/day=2020-01-02/k=a%2Fb+%C3%A9/a.parquet", row(""));
    write("pq[1]/id=8/year=__HIVE_DEFAULT_PARTITION__/more/k=1e3/a.parquet", row(""));

    Dataset<Row> table = parse("pq[1]").select("id", "year", "day", "k");

    assertThat(table.schema().simpleString())
        .isEqualTo("struct<id:string,year:int,day:date,k:string>");
    assertThat(table.selectExpr("id", "year", "string(day)", "k").collectAsList())
        .map(Row::toString)
        .containsExactlyInAnyOrder("[007,2020,2020-01-02,a/b+é]", "[8,null,null,1e3]");
  }

  @Test
  void filesOfDifferentWritersGiveOneTableUnlessATypeDiffers() throws IOException {
    String list = "optional group l (LIST) { repeated group %s { optional int32 %s; } }";
    Group old =
        row("required int64 a; optional int32 n (UNKNOWN);" + list.formatted("bag", "item"));
    old.append("a", 1L).addGroup("l").addGroup(0).add(0, 5);
    Group young = row("optional binary n (STRING);" + list.formatted("list", "element"));
    young.append("n", "x").addGroup("l").addGroup(0).add(0, 6);
    write("in/1.parquet", old);
    write("in/2.parquet", young);

    assertThat(parse("in").selectExpr("a", "n", "l[0]").collectAsList())
        .map(Row::toString)
        .containsExactlyInAnyOrder("[1,null,5]", "[null,x,6]");
    write("in/3.parquet", row("optional double a;"));
    assertThat(Run.of("--overwrite", folder + "/in", folder + "/out").err())
        .contains("in/3.parquet: 'a' holds double, but int64 in an earlier file");
    assertThat(Tables.read(folder.resolve("out"))).hasSize(2);
    Files.delete(folder.resolve("in/3.parquet"));
    Files.delete(folder.resolve("in/2.parquet"));
    assertThat(parse("in").count()).isOne();
  }

  @Test
  void whatArrowAndPandasNoteOfTheColumnsIsKept() throws IOException {
    List<Field> fields =
        List.of(
            Field.nullable("text", ArrowType.LargeUtf8.INSTANCE),
            Field.nullable("wait", new ArrowType.Duration(TimeUnit.SECOND)));
    String arrow = Base64.getEncoder().encodeToString(new Schema(fields).serializeAsMessage());
    Tables.write(
        folder.resolve("a.parquet"),
        List.of(row("optional int64 wait;")),
        Map.of("ARROW:schema", arrow, "pandas", "${user.name}", "rows", "1"));

    parse("a.parquet");

    Path part = Tables.parts(folder.resolve("out")).get(0);
    try (ParquetFileReader in = ParquetFileReader.open(new LocalInputFile(part))) {
      Map<String, String> notes = in.getFileMetaData().getKeyValueMetaData();
      assertThat(notes).containsEntry("pandas", "${user.name}").doesNotContainKey("rows");
      byte[] bytes = Base64.getDecoder().decode(notes.get("ARROW:schema"));
      assertThat(Schema.deserializeMessage(ByteBuffer.wrap(bytes)).getFields())
          .hasSize(3)
          .startsWith(fields.get(0), fields.get(1));
    }
  }

  @Test
  void typesThatSparkLacksAreShownWholeInJson() throws IOException {
    Group row =
        row("""
            optional int64 at (TIMESTAMP(NANOS,true)); optional int64 local (TIMESTAMP(NANOS,false));
            optional int32 time (TIME(MILLIS,false)); optional int64 big (INTEGER(64,false));
            optional fixed_len_byte_array(16) id (UUID); optional fixed_len_byte_array(2) half (FLOAT16);
            optional group old (LIST) { repeated int32 array (INTEGER(32,false)); }
            """)
            .append("at", 1_577_934_245_123_456_789L)
            .append("local", -1L)
            .append("time", 61_001)
            .append("big", -1L)
            .append("id", Binary.fromConstantByteArray(HexFormat.of().parseHex("0f".repeat(16))))
            .append("half", Binary.fromConstantByteArray(new byte[] {0, 0x3E}));
    row.addGroup("old").append("array", 1).append("array", -1);
    write("a.parquet", row);

    assertThat(asJson("a.parquet"))
        .isEqualToIgnoringNewLines(
            """
            {"text":"It rains.","at":"2020-01-02T03:04:05.123456789Z",
            "local":"1969-12-31T23:59:59.999999999","time":"00:01:01.001000","big":18446744073709551615,
            "id":"0f0f0f0f-0f0f-0f0f-0f0f-0f0f0f0f0f0f","half":1.5,"old":[1,4294967295]}
            """);
  }

  @Test
  void sparksOwnTypesReadBackAndAreShownInJsonAsSparkShowsThem() throws IOException {
    Dataset<Row> table =
        Run.spark()
            .sql(
                """
                select 'Hi.' text, 1y a, 0.1f b, double('NaN') c, 1.50 d, 0.00000001234567890123456789 e,
                  x'00ff' f, date'2020-01-02' g, array(array(1, null), array()) h, map(1, 'a', 2, null) i,
                  named_struct('x', true, 'y', int(null)) j, parse_json('{"k":[1,"a",{"m":null}],"n":2.5}') k
                """);
    table.write().parquet(folder + "/in");
    Dataset<Row> in = Run.spark().read().parquet(folder + "/in");

    Dataset<Row> out = parse("in").drop("cuteforce");

    assertThat(out.schema()).isEqualTo(in.schema());
    assertThat(out.toJSON().first()).isEqualTo(in.toJSON().first());
    assertThat(asJson("in"))
        .isEqualToIgnoringNewLines(
            """
            {"text":"Hi.","a":1,"b":0.1,"c":"NaN","d":1.50,"e":0.00000001234567890123456789,"f":"AP8=",
            "g":"2020-01-02","h":[[1,null],[]],"i":{"1":"a","2":null},"j":{"x":true,"y":null},
            "k":{"k":[1,"a",{"m":null}],"n":2.5}}
            """);
  }

  @Test
  void aDamagedPageFailsTheJobByItsFilesName() throws IOException {
    Path file = write("a.parquet", row(""));
    byte[] bytes = Files.readAllBytes(file);
    bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("rains")] = 'p';
    Files.write(file, bytes);

    Run run = Run.of(file, folder.resolve("out"));

    assertThat(run.status()).isOne();
    assertThat(run.err()).startsWith("cuteforce: " + file + ": cannot be read").hasLineCount(1);
    assertThat(folder.resolve("out/_SUCCESS")).doesNotExist();
  }
}

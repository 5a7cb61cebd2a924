package org.cuteforce.spark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.cuteforce.format.Format;
import org.cuteforce.overlay.OverlayParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TablesTest {
  @TempDir Path folder;

  @Test
  void aBadLineOfJsonIsKeptWithItsErrorAndGoodOnesStayAsWritten() throws IOException {
    String good = "{\"id\": 1.50, \"text\": \"It rains. We stay in.\", \"e\": {}";
    List<String> lines =
        List.of(
            "\uFEFF" + good + "}",
            "{\"text\": \"cut off",
            "",
            "{\"id\": 4, \"text\": null}",
            "{\"text\": 7}",
            "{ }",
            "[1]",
            "\0\0\1\2",
            "{\"text\": \"a\\u0000\\u0000\\u0000\"}",
            "{\"text\": \"a\"} {\"text\": \"b\"}",
            "{\"text\": \"a\", \"cuteforce\": 1}",
            "{\"text\": \"a\", \"deep\": " + "[".repeat(100_000),
            "{\"text\": \"The last one.\"}");
    Path in = Files.writeString(folder.resolve("in.jsonl"), String.join("\r\n", lines));
    Path out = folder.resolve("out.jsonl");

    Run run = Run.of(in, out);

    assertThat(run.err()).contains("parsed: 3, rows with an error: 10");
    assertThat(run.status()).isOne();
    assertThat(Run.lines(out)).anyMatch(line -> line.startsWith(good + ",\"cuteforce\":"));
    List<JsonNode> rows = Run.objects(out, "/cuteforce/row");
    assertThat(rows)
        .map(row -> row.at("/cuteforce/error").asText().replace(in + ":", ""))
        .zipSatisfy(
            List.of(
                "null",
                "2: bad JSON at column",
                "4: 'text' is not a string, but a JSON null",
                "5: 'text' is not a string, but a JSON number",
                "6: 'text' is missing",
                "7: not a JSON object",
                "8: not text",
                "9: not text",
                "10: bad JSON",
                "11: has 'cuteforce' already",
                "12: bad JSON",
                "null"),
            (error, start) -> assertThat(error).startsWith(start));
    assertThat(rows.get(0).at("/cuteforce/sentences/1/offset").asInt()).isEqualTo(10);
    assertThat(rows.get(1).at("/cuteforce/raw").asText()).isEqualTo(lines.get(1));
    assertThat(rows.get(2).get("id").asInt()).isEqualTo(4);
  }

  @Test
  void aLineThatCannotBeDecodedIsAnErrorUntilItsEncodingIsNamed() throws IOException {
    String lines = "{\"text\": \"It works.\"}\n{\"text\": \"\u00C3\u00A9 caf\u00E9\"}\n";
    Path in = Files.write(folder.resolve("in.jsonl"), lines.getBytes("ISO-8859-1"));

    assertThat(Run.of(in, folder.resolve("a.jsonl")).err())
        .contains("parsed: 1, rows with an error: 1", in + ":2: ", "--encoding");
    assertThat(Run.of("--encoding", "latin1", in, folder.resolve("b.jsonl")).status()).isZero();
    assertThat(
            Run.objects(folder.resolve("b.jsonl"), "/cuteforce/row")
                .get(1)
                .at("/cuteforce/sentences/0/text")
                .asText())
        .endsWith("café");
  }

  @Test
  void jsonInAnyEncodingBecomesParquetWithAllItsFields() throws IOException {
    String lines =
        """
        {"id": 1, "ID": "a", "year": 1999, "a.b": {"tags": ["x"]}, "body": "The café opens."}
        {"id": 2, "year": "", "body": "The café opens."}
        oops
        """;
    Path in = Files.createDirectory(folder.resolve("in"));
    for (String encoding : List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252")) {
      Files.write(in.resolve(encoding), lines.getBytes(encoding));
    }

    Run run = Run.of("--from", "jsonl", "--text-column", "body", in, folder.resolve("out"));

    assertThat(run.err()).contains("parsed: 8, rows with an error: 4");
    Dataset<Row> table = Run.spark().read().parquet(folder + "/out");
    assertThat(
            table
                .selectExpr(
                    "id",
                    "ID",
                    "year",
                    "`a.b`.tags[0]",
                    "get(cuteforce.sentences, 0).text",
                    "cuteforce.raw")
                .collectAsList())
        .map(Row::toString)
        .hasSize(12)
        .containsOnly(
            "[1,a,1999,x,The café opens.,null]",
            "[2,null,,null,The café opens.,null]",
            "[null,null,null,null,null,oops]");
  }

  @Test
  void parquetKeepsItsColumnsAndPartitionsAndItsRowsWithoutText() throws IOException {
    String in = folder + "/in put";
    Run.spark()
        .sql(
            """
            select * from values
              (1, 'Dogs bark. Cats purr.', timestamp'2020-01-02 03:04:05.123456', 2020),
              (2, null, null, 2020),
              (3, cast(x'00000102' as string), null, 2021),
              (4, '', null, 2021) as t(id, `the.text`, seen, year)
            """)
        .coalesce(1)
        .write()
        .partitionBy("year")
        .parquet(in);
    Path out = folder.resolve("out.jsonl");

    Run run =
        Run.of("--text-column", "the.text", "--parser", "overlay", "--format", "penn", in, out);

    assertThat(run.err()).contains("parsed: 2, rows with an error: 2");
    List<JsonNode> rows = Run.objects(out, "/id");
    assertThat(rows).map(row -> row.get("year").asInt()).containsExactly(2020, 2020, 2021, 2021);
    assertThat(rows.get(0).get("seen").asText()).isEqualTo("2020-01-02T03:04:05.123456Z");
    StringBuilder expected = new StringBuilder();
    Format.PENN.write(OverlayParser.load().parse("Cats purr.").get(0), expected);
    assertThat(rows.get(0).at("/cuteforce/sentences/1/parse").asText() + "\n")
        .isEqualTo(expected.toString());
    assertThat(rows.get(1).at("/cuteforce/error").asText())
        .startsWith(in + "/year=2020/part-")
        .endsWith(".parquet:2: 'the.text' is null");
    assertThat(rows.get(2).at("/cuteforce/error").asText()).contains("not text");
    assertThat(rows.get(3).at("/cuteforce/error").isNull()).isTrue();
  }

  @Test
  void parquetThatDoesNotFitIsRefusedBeforeAnythingIsWritten() throws IOException {
    Path in = folder.resolve("in");
    Path out = folder.resolve("out");
    Dataset<Row> table = Run.spark().sql("select 1 as id, 'Hello.' as body");
    table.write().parquet(in.toString());

    assertThat(Run.of(in, out).err()).contains("no column 'text'", "from id, body");
    assertThat(Run.of("--text-column", "id", in, out).err()).contains("holds int32, not text");
    assertThat(Run.of("--text-column", "body", "--result-column", "id", in, out).err())
        .contains("has a column 'id'");
    Path damaged = Files.writeString(folder.resolve("damaged.parquet"), "Not Parquet at all.");
    assertThat(Run.of(damaged, out).err()).contains("damaged.parquet").hasLineCount(1);
    assertThat(out).doesNotExist();
  }

  @Test
  void factsAreColumnsForEachKindOfInput() throws IOException {
    Path text = Files.writeString(folder.resolve("a.txt"), "The dog did not bark.");
    Path json =
        Files.writeString(folder.resolve("b.jsonl"), "{\"text\": \"The dog did not bark.\"}");

    assertThat(Run.of("--format", "facts", text, folder.resolve("a")).status()).isZero();
    assertThat(Run.of("--format", "facts", json, folder.resolve("b")).status()).isZero();

    assertThat(
            Run.spark()
                .read()
                .parquet(folder.resolve("a").toString())
                .selectExpr(
                    "facts[0].predicate",
                    "facts[0].phrase",
                    "facts[0].negated",
                    "facts[0].head_from")
                .first())
        .hasToString("[bark,The dog,true,4]");
    assertThat(
            Run.spark()
                .read()
                .parquet(folder.resolve("b").toString())
                .selectExpr("cuteforce.sentences[0].facts[0].head")
                .first())
        .hasToString("[dog]");
    assertThat(Run.of("--format", "facts", folder.resolve("a"), folder.resolve("c")).status())
        .isZero();
    assertThat(
            Run.spark()
                .read()
                .parquet(folder.resolve("c").toString())
                .selectExpr(
                    "cuteforce.sentences[0].facts.head = facts.head",
                    "cuteforce.sentences[0].facts.confidence = facts.confidence",
                    "cuteforce.sentences[0].facts[0].document = concat(cuteforce.file, ':1')")
                .first())
        .hasToString("[true,true,true]");
  }

  @Test
  void halfASurrogatePairEndsNoSentence() throws IOException {
    String object = "{\"text\":\"Cut \\ud83d here.\"";
    Path in = Files.writeString(folder.resolve("in.jsonl"), object + "}");

    Run run = Run.of("--format", "penn", in, folder.resolve("out.jsonl"));
    Run.of(in, folder.resolve("out"));

    assertThat(run.err()).contains("in.jsonl:1: half a surrogate pair", "parsed: 1,");
    assertThat(Run.lines(folder.resolve("out.jsonl")).get(0))
        .startsWith(object)
        .contains("\"text\":\"Cut \uFFFD here.\"");
    assertThat(Run.spark().read().parquet(folder + "/out").select("text").first().getString(0))
        .isEqualTo("Cut \uFFFD here.");
  }
}

package org.cuteforce.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.sql.Row;
import org.cuteforce.CuteForce;
import org.cuteforce.format.Format;
import org.cuteforce.format.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
  private static final String TEXT = "The café isn’t open. We walked\nhome.\n\nDid it rain?";

  @TempDir Path folder;

  @Test
  void everyEncodingAndFileNameGivesTheParsesOfTheLibrary() throws IOException {
    Path in = Files.createDirectories(folder.resolve("in/deep")).getParent();
    Map<String, byte[]> files =
        Map.of(
            "plain.txt", TEXT.getBytes(StandardCharsets.UTF_8),
            "_marked 100%.txt", ("\uFEFF" + TEXT).getBytes(StandardCharsets.UTF_8),
            "deep/10:30 [é].txt", TEXT.getBytes(StandardCharsets.UTF_16),
            "little", ("\uFEFF" + TEXT).getBytes(StandardCharsets.UTF_16LE),
            "windows.txt", TEXT.getBytes("windows-1252"));
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Files.write(in.resolve(file.getKey()), file.getValue());
    }
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(in.resolve("p.txt.gz")))) {
      out.write(files.get("plain.txt"));
    }
    Files.writeString(in.resolve(".hidden"), "Skip me.");
    StringBuilder expected = new StringBuilder();
    CuteForce.load().parse(TEXT).forEach(analysis -> Format.UDX.write(analysis, expected));

    Run run = Run.of("--format", "udx", in, folder.resolve("out"));

    assertThat(run.err()).contains("parsed: 18,", "windows.txt: line 1, byte 7: not UTF-8");
    assertThat(run.status()).isZero();
    Map<String, String> parses = new HashMap<>();
    for (Row row :
        Run.spark().read().parquet(folder + "/out").orderBy("sentence").collectAsList()) {
      parses.merge(row.getAs("file"), row.getAs("parse") + "\n", String::concat);
    }
    assertThat(parses).hasSize(6).containsKey(in + "/p.txt.gz");
    assertThat(files.keySet()).allMatch(name -> parses.containsKey(in + "/" + name));
    assertThat(parses.values()).containsOnly(expected.toString());
  }

  @Test
  void aFileThatIsNotTextIsARowWithItsErrorAndTheOthersAreDone() throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    Files.writeString(in.resolve("good.txt"), "It works.");
    Files.write(in.resolve("zeros.txt"), new byte[100]);
    Files.write(in.resolve("broken.txt.gz"), new byte[] {0x1F, (byte) 0x8B, 8});

    Run run = Run.of(in + "/*.txt*", folder.resolve("out.jsonl"));

    assertThat(run.status()).isOne();
    assertThat(run.err()).contains("parsed: 1, rows with an error: 2", in + "/broken.txt.gz: ");
    assertThat(Run.objects(folder.resolve("out.jsonl"), "/sentence"))
        .hasSize(3)
        .anyMatch(row -> row.get("error").asText().startsWith(in + "/zeros.txt: not text"))
        .anyMatch(row -> row.get("error").isNull() && row.get("text").asText().equals("It works."));
  }

  @Test
  void oneLargeFileIsParsedByManyTasksAndKeepsItsLineNumbers() throws IOException {
    List<String> lines =
        IntStream.range(0, 2000)
            .mapToObj(i -> i % 9 == 0 ? "" : "We saw " + i + " birds.")
            .toList();
    Path in = Files.write(folder.resolve("in.txt"), lines);
    Path out = folder.resolve("out");

    Run run = Run.of("--lines", "--format", "penn", "--partitions", 3, "--to", "jsonl", in, out);

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(Run.objects(out, "/sentence")).map(row -> row.get("text").asText()).isEqualTo(lines);
    try (Stream<Path> parts = Files.list(out)) {
      assertThat(parts.filter(f -> f.toString().endsWith(".json") && f.toFile().length() > 0))
          .hasSize(3);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"facts", "triples", "entities"})
  void aTableHasTheRowsOfTheLibraryWithEventsNumberedThroughEachFile(String name)
      throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    String text = "The crew sold the boat and did not buy a car. ".repeat(Plan.BATCH_CHARS / 20);
    Table<?> table = Format.named(name).table().orElseThrow();
    List<String> columns = table.columns().stream().map(Table.Column::name).toList();
    CuteForce parser = CuteForce.load();
    List<List<Object>> expected = new ArrayList<>();
    for (String file : List.of("a.txt", "b.txt", "c.txt")) {
      Path path = Files.writeString(in.resolve(file), file.equals("b.txt") ? text : TEXT);
      parser
          .parse(parser.read(path), table.layer())
          .forEach(each -> table.forEachRow(each, expected::add));
    }

    Run run = Run.of("--format", name, "--partitions", 2, in, folder.resolve("out"));

    assertThat(run.status()).as(run.err()).isZero();
    String[] cells =
        columns.stream()
            .map(column -> column.equals("sentence") ? "text" : "r." + column)
            .toArray(String[]::new);
    List<Row> rows =
        Run.spark()
            .read()
            .parquet(folder + "/out")
            .selectExpr("text", "explode(" + name + ") AS r")
            .selectExpr(cells)
            .collectAsList();
    assertThat(rows)
        .hasSizeGreaterThan(Plan.BATCH_CHARS / 20)
        .map(row -> IntStream.range(0, row.size()).mapToObj(row::get).toList())
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void aFileIsReadOnceUnderItsOwnNameHoweverManyLinksLeadToIt() throws IOException {
    Path in = Files.createDirectories(folder.resolve("in/sub")).getParent();
    Path own = Files.writeString(in.resolve("sub/own.txt"), "It rains.");
    Files.createSymbolicLink(in.resolve("sub/up"), Path.of(".."));
    Files.createSymbolicLink(in.resolve("alias.txt"), own);
    Files.createSymbolicLink(in.resolve("far.txt"), Files.writeString(folder.resolve("b"), "Go."));
    Path out = folder.resolve("out.jsonl");

    assertThat(Run.of(in, in.resolve("sub/up"), out).status()).isZero();

    assertThat(Run.objects(out, "/sentence"))
        .map(row -> row.get("file").asText())
        .containsExactlyInAnyOrder(own.toString(), in + "/far.txt");
    Files.createSymbolicLink(in.resolve("results"), out);
    assertThat(Run.of("--overwrite", in, out).err()).contains("in/results", "must lie apart");
  }
}

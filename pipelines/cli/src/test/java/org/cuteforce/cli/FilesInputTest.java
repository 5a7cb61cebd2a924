package org.cuteforce.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.cuteforce.CuteForce;
import org.cuteforce.facts.Fact;
import org.cuteforce.stage.Layers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables, office files, folders and archives, as arguments of the command. */
class FilesInputTest {
  private static final String PATTERN = "?who left";
  private static final String TABLE =
      "\uFEFFTickets\nid;Text;role\n007;\"It rained.\nKim left.\";a\n8;;b\n9;We left;x;y\n10;I left.;c\n";

  @TempDir Path folder;

  /** Returns the document, the sentence's number and the first placeholder of each match. */
  private List<String> places(Run run) {
    return run.out()
        .lines()
        .skip(1)
        .map(line -> String.join(" ", List.of(line.split("\t", -1)).subList(0, 3)))
        .map(line -> line.substring(folder.toString().length() + 1).replace('\\', '/'))
        .toList();
  }

  @Test
  void eachRowIsADocumentAndAMalformedOneIsReported() throws IOException {
    Path table = Folders.write(folder, "t.csv", TABLE);
    Run run = Run.of("find", "--keep", "id", PATTERN, table);

    assertThat(places(run)).containsExactly("t.csv:1 2 Kim", "t.csv:4 1 I");
    assertThat(run.out()).contains("\tsentence\tid\n", "\tKim left.\t007\n");
    assertThat(run.err()).contains(table + ": row 3, on line 6: it has 4 cells");
    assertThat(run.status()).isEqualTo(Main.FAILED);
  }

  @Test
  void keptColumnsReachEachKindOfOutputAndABatch() throws IOException {
    Path table = Folders.write(folder, "in/t.jsonl", "{\"role\":\"007\",\"body\":\"Kim left.\"}");
    Map.of("facts", "\tinput_role\n", "json", "\"kept\":{\"role\":\"007\"}", "ud", "# role = 007\n")
        .forEach(
            (format, shown) ->
                assertThat(
                        Run.of(
                                "parse",
                                "--text-column=body",
                                "--keep=role",
                                "--format",
                                format,
                                table)
                            .out())
                    .contains(shown, "007"));

    Path out = folder.resolve("out");
    Run batch =
        Run.of(
            "batch", "--text-column=body", "--keep=role", "--format=facts", table.getParent(), out);
    assertThat(batch.status()).as(batch.err()).isZero();
    assertThat(out.resolve(Folders.outputs(out).get(0)))
        .content()
        .contains("\tt.jsonl:1\t", "\t007\n");
  }

  @Test
  void aFolderIsReadInOrderPastABadFileAndWithoutHiddenOnes() throws IOException {
    Folders.write(folder, "a.pdf", "%PDF-1.7");
    Folders.write(folder, "b/c.md", "*Kim* left.");
    Folders.write(folder, "b/.git/d.txt", "Lee left.");
    Folders.write(folder, "e.png", "Lee left.");
    Reports.docx(folder.resolve("f.docx"), List.of("Notes", "We left."));
    Run run = Run.of("find", PATTERN, folder);

    assertThat(places(run)).containsExactly("b/c.md 1 Kim", "f.docx 2 We");
    assertThat(run.err()).contains("a.pdf: the PDF file is damaged", "passed over", "e.png");
    assertThat(run.status()).isEqualTo(Main.FAILED);
  }

  @Test
  void anArchiveIsReadLikeAFolderAndItsDamageIsTold() throws IOException {
    Path docx = Reports.docx(folder.resolve("b.docx"), List.of("We left."));
    Path zip =
        Reports.zip(
            folder.resolve("a.zip"),
            Map.of("a/é.txt", "Kim left.".getBytes(UTF_8), "b.docx", Files.readAllBytes(docx)));
    Path tar = folder.resolve("a.tar.gz");
    try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(tar));
        TarArchiveOutputStream out = new TarArchiveOutputStream(packed)) {
      out.putArchiveEntry(out.createArchiveEntry(docx, "./b.docx"));
      out.write(docx);
      out.closeArchiveEntry();
    }
    Path cut = Folders.write(folder, "cut.zip", Arrays.copyOf(Files.readAllBytes(zip), 200));
    Run run = Run.of("find", PATTERN, zip, cut, tar);

    assertThat(places(run))
        .containsExactly(
            "a.zip/a/é.txt 1 Kim",
            "a.zip/b.docx 1 We",
            "cut.zip/a/é.txt 1 Kim",
            "a.tar.gz/b.docx 1 We");
    assertThat(run.err()).contains("cut.zip: the archive is damaged");
    assertThat(run.status()).isEqualTo(Main.FAILED);
  }

  @Test
  void xmlGivesItsTextWithoutTheMarksOfNotes() {
    String xml =
        "<?xml version='1.0'?><doc><name>Notes</name><p>K<b>im</b> &amp; <who>Lee</who>"
            + " left<xref>1</xref>.</p><!-- We left. --></doc>";

    assertThat(Run.withInput(xml, "parse", "--format", "json").out().lines())
        .satisfiesExactly(
            first -> assertThat(first).contains("\"text\":\"Notes\""),
            second -> assertThat(second).contains("\"text\":\"Kim & Lee left.\""));
  }

  @Test
  void aKindThatCannotBeReadIsNamedUnlessProseIsAskedFor() throws IOException {
    Path paper = Folders.write(folder, "paper.tex", "Kim left.");

    assertThat(Run.of("parse", paper).err()).contains("paper.tex: it is LaTeX", "--input text");
    assertThat(Run.withInput("\\documentclass{book}", "parse").err()).contains("it is LaTeX");
    assertThat(places(Run.of("find", "--input=text", PATTERN, paper)))
        .containsExactly("paper.tex 1 Kim");
  }

  @Test
  void theOffsetsOfAnOfficeFileCountInWhatTextPrints() throws IOException {
    Path docx = Reports.docx(folder.resolve("a.docx"), List.of("Café", "Kim left."));
    Run text = Run.of("text", docx);

    assertThat(text.out()).isEqualTo("Café\n\nKim left.\n\n");
    assertThat(Run.of("parse", "--format=json", docx).out())
        .contains("\"offset\":6")
        .isEqualTo(Run.withInput(text.out(), "parse", "--format=json").out());
  }

  @Test
  void aDocxAndAPdfHaveTheFactsOfTheirTextIn98PercentOfItsSentences() throws IOException {
    CuteForce parser = CuteForce.load();
    List<String> paragraphs = Reports.paragraphs(7, 60);
    Path text = Folders.write(folder, "a.txt", String.join("\n\n", paragraphs));
    List<String> expected = factsBySentence(parser, text);
    assertThat(expected).hasSizeGreaterThan(200);

    for (Path file :
        List.of(
            Reports.docx(folder.resolve("a.docx"), paragraphs),
            Reports.pdf(folder.resolve("a.pdf"), paragraphs))) {
      List<String> missing = new ArrayList<>(expected);
      factsBySentence(parser, file).forEach(missing::remove);
      assertThat(missing).as("%s", file).hasSizeLessThanOrEqualTo(expected.size() / 50);
    }
  }

  private static List<String> factsBySentence(CuteForce parser, Path file) {
    return parser.parse(parser.read(file), Layers.FACTS).layer(Layers.FACTS).stream()
        .map(facts -> facts.stream().map(Fact::toString).collect(Collectors.joining("\n")))
        .toList();
  }
}

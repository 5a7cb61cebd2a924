package org.cuteforce.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cuteforce.cli.Run.SAMPLE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParseCommandTest {
  @TempDir Path folder;

  @Test
  void theSampleGivesATreeForEachSentenceAndNothingElse() {
    Run run = Run.of("parse", "--format", "udx", SAMPLE);

    assertThat(run.status()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.out().lines()).hasSize(10).allMatch(line -> line.startsWith("(root_"));
  }

  @Test
  void theSampleGivesTheSameResultHoweverItIsSaved() throws IOException {
    String text = Files.readString(SAMPLE);
    String windows = text.replace("\n", "\r\n");
    List<byte[]> variants =
        List.of(
            ("\uFEFF" + windows).getBytes(UTF_8),
            ("\uFEFF" + windows).getBytes(UTF_16LE),
            ("\uFEFF" + text).getBytes(UTF_16BE),
            windows.getBytes(Charset.forName("windows-1252")),
            text.replace('\n', '\r').getBytes(UTF_8),
            text.strip().replaceAll("(?<!\n)\n(?!\n)", " ").getBytes(UTF_8),
            Normalizer.normalize(text, Normalizer.Form.NFD).getBytes(UTF_8),
            text.replace(" the ", " the\u00a0").getBytes(UTF_8));
    String expected = Run.of("parse", SAMPLE).out();

    for (byte[] variant : variants) {
      assertThat(Run.of("parse", Files.write(folder.resolve("saved"), variant)).out())
          .isEqualTo(expected);
    }
  }

  @Test
  void eachLineGivesOneLineWithOffsetsFromItsStart() {
    Run run = Run.withInput("Go. Now.\n\n😀 works\n", "parse", "--lines", "--format", "udf");

    List<String> lines = run.out().lines().toList();
    assertThat(lines).hasSize(3);
    assertThat(lines.get(1)).isEmpty();
    assertThat(lines.get(2)).contains("+FORM \\\"works\\\" +FROM \\\"2\\\" +TO \\\"7\\\"");
  }

  @Test
  void threadsDoNotChangeTheOutputOrItsOrder() throws IOException {
    String text = (Files.readString(SAMPLE) + "\n").repeat(60);

    assertThat(Run.withInput(text, "parse", "--format", "json", "--threads", 5))
        .isEqualTo(Run.withInput(text, "parse", "--format", "json", "--threads", 1));
  }

  @Test
  void pipedHtmlAndAPackedPageAreReadAsWhatTheyAre() throws IOException {
    String page = "<!doctype html><p>We <b>sail</b>.";
    Path packed = folder.resolve("page.html.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      out.write(page.getBytes(UTF_8));
    }

    Run expected = Run.withInput(page, "parse", "--input", "html");

    assertThat(expected.out()).startsWith("We sail.");
    assertThat(Run.withInput(page, "parse")).isEqualTo(expected);
    assertThat(Run.of("parse", packed)).isEqualTo(expected);
  }

  @Test
  void anEmptyFileGivesEmptyOutput() throws IOException {
    assertThat(Run.of("parse", Files.createFile(folder.resolve("empty"))))
        .isEqualTo(new Run(0, "", ""));
  }

  @Test
  void eachBadFileGetsOneLineAndTheOthersAreStillParsed() throws IOException {
    Path missing = folder.resolve("missing\n.txt");
    Path binary =
        Files.write(folder.resolve("a.gz"), new byte[] {0x1f, -117, 8, 0, 0, 0, 0, 0, 0, 3});

    Run run = Run.of("parse", missing, binary, SAMPLE);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEqualTo(Run.of("parse", SAMPLE).out());
    assertThat(run.err().lines())
        .satisfiesExactly(
            line -> assertThat(line).endsWith("missing?.txt: no such file"),
            line -> assertThat(line).contains("a.gz", "gzip"));
  }

  @Test
  void aBadModelGetsOneLineAndAStackTraceOnlyOnRequest() {
    Run run = Run.of("parse", "--model", SAMPLE, SAMPLE);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err().lines())
        .containsExactly("cuteforce: " + SAMPLE + ": not a CuteForce model");
    assertThat(Run.of("parse", "--debug", "--model", SAMPLE).err()).contains("\tat org.cuteforce");
  }

  @Test
  void textThatNeverEndsASentenceIsCutWithAWarningAndKeepsEveryWord() {
    Run run = Run.withInput("zebra ".repeat(4500), "parse", "--format", "conllu");

    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("warning: standard input: line 1", "2,000");
    assertThat(run.out().lines().filter(line -> line.contains("\tzebra\t"))).hasSize(4500);
  }

  @Test
  void anOverlongLineStaysOneLine() {
    Run run = Run.withInput("zebra ".repeat(4500), "parse", "--lines", "--format", "udf");

    assertThat(run.err()).contains("sentence 1 is longer than 2000 tokens");
    assertThat(run.out().lines()).singleElement().asString().startsWith("(0 fragments ");
  }

  @Test
  void colourIsOffUnlessATerminalOrTheUserAsksForIt() {
    assertThat(Run.of("parse", SAMPLE).out()).doesNotContain("\u001b");
    assertThat(Run.of("parse", "--color", "always", SAMPLE).out()).contains("\u001b[");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "pars",
        "parse --format xml",
        "parse --threads 0",
        "parse --constraint lfg",
        "parse --encoding klingon",
        "parse --nonsense",
        "parse --beam 0",
        "parse --beam 4 --backtrack optimistic",
        "parse --nbest 3 --backtrack none",
        "parse --nbest 3 --incremental",
        "eval",
        "train --output x"
      })
  void wrongUsageGivesStatusTwoAndAHint(String line) {
    Run run = Run.of((Object[]) (line.isEmpty() ? new String[0] : line.split(" ")));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("--help").doesNotContain("Exception");
  }
}

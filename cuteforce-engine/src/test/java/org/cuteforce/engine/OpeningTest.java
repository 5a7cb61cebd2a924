package org.cuteforce.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an input is taken for, by its name and its first bytes. */
class OpeningTest {
  private final List<String> warnings = new ArrayList<>();
  private Settings settings = Settings.defaults();

  private List<String> read(String name, byte[] bytes) throws IOException {
    InputStream trickle =
        new ByteArrayInputStream(bytes) {
          @Override
          public synchronized int read(byte[] target, int from, int length) {
            return super.read(target, from, Math.min(1, length));
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    InputReader input = new InputReader(settings, warnings::add);
    List<String> sentences = new ArrayList<>();
    input.read(
        input.open(trickle, name, false, warnings::add),
        name,
        warnings::add,
        sheet -> sentences.add(sheet.sentence().text()));
    return sentences;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\n<!DOCTYPE html><p>We sail.",
        "<?xml version='1.0'?>\n<html><body>We sail.</body></html>",
        "<p>We <b>sail</b>.</p>",
        "From: a@example.org\r\nSubject: Boats\r\n\r\nWe sail.\r\n",
        "From a@example.org Mon May  4 09:00:00 2020\nFrom: a@example.org\nTo: b@example.org\n\nWe sail.\n",
        "From \rFrom: a@example.org\rTo: b@example.org\r\rWe sail.\r",
        "1\r\n00:00:01,000 --> 00:00:02,000\r\nWe sail.\r\n",
        "WEBVTT\n\n00:01.000 --> 00:02.000\nWe sail.\n"
      })
  void pipedMarkupIsReadAsWhatItIs(String document) throws IOException {
    assertThat(read("-", document.getBytes(UTF_8))).containsExactly("We sail.");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<p> opens a paragraph.", "From: the harbour master", "From here we sail."})
  void proseThatOpensLikeMarkupStaysWhole(String text) throws IOException {
    assertThat(read("-", text.getBytes(UTF_8))).containsExactly(text);
  }

  @Test
  void aNameOrASettingOutweighsTheOpening() throws IOException {
    String page = "<html>We sail";
    assertThat(read("page.txt", page.getBytes(UTF_8))).containsExactly(page);
    settings = settings.with(Settings.INPUT, InputKind.TEXT);
    assertThat(read("-", page.getBytes(UTF_8))).containsExactly(page);
  }

  @Test
  void aPipedPageIsReadInTheEncodingThatItDeclares() throws IOException {
    byte[] page = "<html><meta charset=iso-8859-2>We sail to Łódź.".getBytes("ISO-8859-2");
    assertThat(read("-", page)).containsExactly("We sail to Łódź.");
  }

  @Test
  void aPackedFileIsOfTheKindThatItsInnerExtensionTells() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write("We *sail*.".getBytes(UTF_8));
    }
    assertThat(read("notes.md.gz", bytes.toByteArray())).containsExactly("We sail.");
  }

  @Test
  void aPipeThatIsNotUtf8NeedsTheSetting() throws IOException {
    byte[] bytes = "The café shut.".getBytes("windows-1252");
    assertThatIOException()
        .isThrownBy(() -> read("-", bytes))
        .withMessageEndingWith("encoding NAME");
    settings = settings.with(Settings.ENCODING, "cp1252");
    assertThat(read("-", bytes)).containsExactly("The café shut.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Hi\n", "We ", "From here on.\n", "<3 you\n", "12 boats sail.\n"})
  void typedProseIsJudgedWithoutWaitingForMore(String typed) throws IOException {
    InputStream terminal =
        new ByteArrayInputStream(typed.getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] target, int from, int length) {
            assertThat(available()).as("bytes typed and not yet read").isPositive();
            return super.read(target, from, length);
          }
        };
    InputReader input = new InputReader(settings, warnings::add);
    assertThat(input.open(terminal, "-", false, warnings::add).read(new char[80]))
        .isEqualTo(typed.length());
  }
}

package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkupInputTest {
  /** The word "dog" lies from 12 to 15, with a tag on either side. */
  private static final String PAGE = "<p>😀<p>A <b>dog</b> chased cats.";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "json|\"from\":12,\"to\":15",
        "udx|+FROM \\\"12\\\" +TO \\\"15\\\"",
        "mrs|_dog_n_1<12:15>",
        "eds|_dog_n_1<12:15>",
        "dmrs|_dog_n_1<12:15>",
        "mrs-json|\"from\":12,\"to\":15",
        "facts|12\t15",
        "ud|TokenRange=12:15"
      })
  void offsetsCountInThePage(String format, String span) throws IOException {
    Run run = Run.of("parse", "--format", format, file("a.HTML", PAGE));
    assertThat(run.out()).contains(span).doesNotContain("<b>");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void eachLineIsReadByItself() throws IOException {
    Path file = file("a.txt", "<p>One.<p>Two.\n<!-- open\n<b>Three</b>\n");
    Run run = Run.of("parse", "--input", "html", "--lines", "--format", "json", file);
    assertThat(run.out().lines()).hasSize(3).last().asString().contains("\"from\":3,\"to\":8");
  }

  /** A pilcrow stands for a line end. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "html|<!DOCTYPE html>Hello",
        "html|<p>Hello</p>",
        "markdown|# Use¶¶See [it](a.md).",
        "mail|From: a@example.org¶Subject: Hello¶¶Hello",
        "subtitles|1¶00:00:01,000 --> 00:00:02,000¶Hello"
      })
  void markupInPlainTextGetsOneWarningUnlessTextWasChosen(String kind, String text)
      throws IOException {
    Path file = file("a.txt", text.replace('¶', '\n'));
    assertThat(Run.of("parse", file).err().lines())
        .singleElement()
        .asString()
        .contains("a.txt", "--input " + kind);
    assertThat(Run.of("parse", "--input", "text", file).err()).isEmpty();
  }

  @Test
  void proseThatMentionsMarkupGetsNone() throws IOException {
    String memo = "From: Ida\nTo: Sam\n\nUse <b> and **not** <p> when a --> b.";
    assertThat(Run.of("parse", file("a.txt", memo)).err()).isEmpty();
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}

package org.cuteforce.spark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.cuteforce.CuteForce;
import org.cuteforce.engine.InputKind;
import org.cuteforce.engine.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkupTest {
  private static final String PAGE = "<h1>News</h1><p>The <b>caf&eacute;</b> opened. We left.";

  /** Each character is a byte. */
  private static final Map<String, String> FILES =
      Map.of(
          "a.html",
          "<meta charset=iso-8859-2>" + PAGE + "<p>We saw \u00A3ukasz.",
          "a.md",
          "# Notes\n\nRun `ls -l` *now*.\n",
          "a.eml",
          "Subject: Hi\nContent-Transfer-Encoding: base64\n\nSXQgcmFpbnMu\n",
          "a.srt",
          "1\n00:00:01,000 --> 00:00:02,000\nI <i>think</i>\n\n2\n00:00:02,000 --> 00:00:03,000\nso.\n",
          "a.conllu",
          "# sent_id = x\n1\tTime flies\t_\t_\tNN\t_\t_\t_\t_\tA=b\n\n1\tGo\t_\t_\t_\t_\t_\t_\t_\t_\n");

  @TempDir Path folder;

  private static String printed(String bytes, InputKind kind, String format) throws IOException {
    CuteForce engine =
        CuteForce.load(
            Settings.defaults().with(Settings.INPUT, kind).with(Settings.FORMAT, format));
    ByteArrayInputStream in = new ByteArrayInputStream(bytes.getBytes(StandardCharsets.ISO_8859_1));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    engine.write(engine.input().decode(in, "", null, warning -> {}), out);
    return out.toString(StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "ud"})
  void eachKindOfFileGivesWhatTheCommandPrintsEvenIfItIsPacked(String format) throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    Map<String, String> expected = new HashMap<>();
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      Path packed = in.resolve(file.getKey() + ".gz");
      try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
        out.write(file.getValue().getBytes(StandardCharsets.ISO_8859_1));
      }
      expected.put(
          packed.toString(), printed(file.getValue(), InputKind.AUTO.of(file.getKey()), format));
    }

    Run run = Run.of("--format", format, in, folder.resolve("out.jsonl"));

    assertThat(run.err()).endsWith("error: 0, warnings: 0\n");
    Map<String, String> parses = new HashMap<>();
    for (JsonNode row : Run.objects(folder.resolve("out.jsonl"), "/sentence")) {
      parses.merge(row.get("file").asText(), row.get("parse").asText() + "\n", String::concat);
    }
    assertThat(parses).isEqualTo(expected);
    assertThat(parses.get(in + "/a.html.gz")).contains("Łukasz").doesNotContain("<b>");
  }

  @Test
  void aColumnOfPagesIsReadAsWhatItIs() throws IOException {
    Path in = Files.writeString(folder.resolve("in.jsonl"), "{\"text\":\"" + PAGE + "\"}");
    Path out = folder.resolve("out.jsonl");

    assertThat(Run.of(in, out).err()).endsWith("error: 0, warnings: 0\n");

    JsonNode sentence = Run.objects(out, "/id").get(0).at("/cuteforce/sentences/1");
    assertThat(List.of(sentence.get("text").asText(), sentence.get("offset").asInt()))
        .containsExactly("The café opened.", PAGE.indexOf("The"));
  }

  @Test
  void aMalformedFileKeepsItsSentencesSoFarAndItsError() throws IOException {
    Path in = Files.writeString(folder.resolve("a.conllu"), FILES.get("a.conllu") + "\noops\n");

    assertThat(Run.of(in, folder.resolve("out")).err())
        .contains(in + ":", "expected 10 columns", "parsed: 2, rows with an error: 1");
  }
}

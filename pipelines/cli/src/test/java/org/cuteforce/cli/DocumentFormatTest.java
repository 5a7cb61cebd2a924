package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cuteforce.CuteForce;
import org.cuteforce.format.Format;
import org.cuteforce.format.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentFormatTest {
  private static final String ALL =
      "tokens,chunks,tree,ud,facts,triples,mrs,derivation,validated,penn";
  private static final ObjectMapper JSON = new ObjectMapper();

  @Test
  void eachInputIsOneLineEvenIfItIsEmptyOrComesTwice(@TempDir Path folder) throws IOException {
    Path empty = Files.createFile(folder.resolve("em pty.txt"));
    Run run = Run.of("parse", "--format", "document", Run.SAMPLE, empty, Run.SAMPLE);
    List<String> lines = run.out().lines().toList();

    assertThat(lines).hasSize(3);
    assertThat(JSON.readTree(lines.get(1)).get("document").asText()).isEqualTo(empty.toString());
    assertThat(JSON.readTree(lines.get(1)).get("sentences")).isEmpty();
    assertThat(lines.get(2) + "\n")
        .isEqualTo(lines.get(0) + "\n")
        .isEqualTo(CuteForce.load().read(Run.SAMPLE).format(Format.DOCUMENT));
  }

  @Test
  void aFormatsTextIsWhatTheCommandPrints() throws IOException {
    Run run = Run.of("parse", "--format", "document", "--layers", "eds,ud-text", Run.SAMPLE);
    JsonNode sentences = JSON.readTree(run.out()).get("sentences");

    assertThat(String.join("", sentences.findValuesAsText("eds")))
        .isEqualTo(Run.of("parse", "--format", "eds", Run.SAMPLE).out());
    assertThat(String.join("", sentences.findValuesAsText("ud-text")))
        .isEqualTo(Run.of("parse", "--format", "ud", Run.SAMPLE).out());
    assertThat(sentences.findValues("tokens")).isEmpty();
  }

  @Test
  void aTableIsRowsWithAllItsColumnsButTheSentence() throws IOException {
    for (Format format : List.of(Format.FACTS, Format.TRIPLES)) {
      String name = format.name();
      Run run = Run.of("parse", "--format", "document", "--layers", name, Run.SAMPLE);
      List<JsonNode> rows = JSON.readTree(run.out()).findParents("holds");
      List<String> table = Run.of("parse", "--format", name, Run.SAMPLE).out().lines().toList();

      assertThat(rows).hasSize(table.size() - 1);
      assertThat(rows.get(0).fieldNames())
          .toIterable()
          .containsExactly(table.get(0).replaceAll("\\bsentence\\b", "").strip().split("\t"));
      assertThat(rows.get(0).get("confidence").isDouble()).isTrue();
    }
  }

  @Test
  void aWrongOrIdleLayerIsNamed() {
    Run unknown = Run.of("parse", "--format", "document", "--layers", "tokens,fcts");

    assertThat(unknown.status()).isEqualTo(2);
    assertThat(unknown.err()).contains("'fcts'", "chunks", "penn");
    assertThat(Run.of("parse", "--layers", "ud").err()).contains("--layers has no effect");
  }

  @Test
  void everyFieldOfTheReleasedSampleIsStillWrittenWithItsType() throws IOException {
    JsonNode released = JSON.readTree(Run.FIXTURES.resolve("released/3/document.jsonl").toFile());
    String text = String.join(" ", released.findValuesAsText("text").get(0), "It rained.");
    Run run = Run.withInput(text, "parse", "--format", "document", "--layers", ALL);

    assertHasTheFieldsOf(released, JSON.readTree(run.out()));
  }

  /** The fields of some objects are data, and a newer model may choose others. */
  private static void assertHasTheFieldsOf(JsonNode old, JsonNode now) {
    assertThat(now.getNodeType()).as("%s", old).isEqualTo(old.getNodeType());
    if (old.isArray() && !old.isEmpty()) {
      assertHasTheFieldsOf(old.get(0), now.path(0));
    }
    for (var field : old.properties()) {
      if (!List.of("features", "variables", "arguments").contains(field.getKey())) {
        assertHasTheFieldsOf(field.getValue(), now.path(field.getKey()));
      }
    }
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "We", "don't", "read", "(it)", "\"a\"", "😀", "\\", ".", "\n\n", "\u2028", "\u0001")
        .list()
        .ofMaxSize(14)
        .map(words -> String.join(" ", words));
  }

  @Property(tries = 40, seed = "24")
  void everyWordIsWhereItsOffsetsSay(@ForAll("texts") String text) throws IOException {
    Format format = Format.named("document", Style.PLAIN.withLayers(List.of(ALL.split(","))));
    String line = CuteForce.load().parse(text).format(format);
    int[] points = text.codePoints().toArray();

    assertThat(line).hasLineCount(1);
    for (String name : List.of("form", "text")) {
      for (JsonNode part : JSON.readTree(line).findParents(name)) {
        int from = part.get("from").asInt();
        assertThat(new String(points, from, part.get("to").asInt() - from))
            .isEqualTo(part.get(name).asText());
      }
    }
  }
}

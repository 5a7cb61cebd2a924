package org.cuteforce.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Documents in which text is easily lost or repeated, with their model-labelled results. */
class MarkupCasesTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  static List<String> cases() throws IOException {
    try (InputStream in = MarkupCasesTest.class.getResourceAsStream("markup.jsonl")) {
      return new String(in.readAllBytes(), UTF_8).lines().toList();
    }
  }

  private Run parse(String name, String kind, String text) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);
    return Run.of("parse", "--format", "ud", "--threads", "1", "--input", kind, file);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aDocumentGivesWhatItsReaderSees(String line) throws IOException {
    JsonNode right = JSON.readTree(line);
    Run run =
        parse(
            right.path("name").asText("input.txt"),
            right.path("markup").asText("auto"),
            right.get("input").asText());
    List<String> sentences = new ArrayList<>();
    List<String> lemmas = new ArrayList<>();
    List<JsonNode> arcs = new ArrayList<>();
    for (String block : run.out().split("\n\n")) {
      block.lines().filter(l -> l.startsWith("# text")).forEach(l -> sentences.add(l.substring(9)));
      List<String[]> words =
          block.lines().filter(l -> l.matches("\\d+\t.*")).map(l -> l.split("\t")).toList();
      for (String[] word : words) {
        String head = word[6].equals("0") ? "" : words.get(Integer.parseInt(word[6]) - 1)[1];
        lemmas.add(word[1] + " " + word[2]);
        arcs.add(JSON.valueToTree(List.of(word[1], word[7], head)));
      }
    }
    assertThat(run.err()).isEmpty();
    if (right.has("sentences")) {
      assertThat(JSON.<JsonNode>valueToTree(sentences)).isEqualTo(right.get("sentences"));
    }
    for (var lemma : right.path("lemmas").properties()) {
      assertThat(lemmas).contains(lemma.getKey() + " " + lemma.getValue().asText());
    }
    assertThat(arcs).containsAll(right.path("arcs"));
  }

  @Test
  void aDocumentWithTextButNoSentenceIsWarnedOf() throws IOException {
    assertThat(parse("a.md", "auto", "```\nmake all\n```\n").err())
        .contains("a.md", "no sentence was found");
    assertThat(parse("a.conllu", "auto", "# text = It rained.\n").err())
        .contains("a.conllu", "no sentence was found");
    assertThat(parse("a.md", "auto", " \n").err()).isEmpty();
  }

  @Test
  void conlluPlusComesOutWithTheTenColumns() throws IOException {
    String plus =
        "# global.columns = FORM PARSEME:MWE XPOS\n# sent_id = a\n"
            + "#1\t*\tNN\ngave\t1:VPC\tVBD\nup\t1\tRP\n";
    Run run = parse("a.cupt", "auto", plus);
    assertThat(run.out())
        .startsWith("# sent_id = a\n# text = #1 gave up\n1\t#1\t")
        .containsPattern("\n2\tgave\tgive\t\\w+\tVBD(\t[^\t]+){4}\tPARSEME:MWE=1:VPC\n");
    assertThat(parse("a.conllup", "auto", "# global.columns = ID LEMMA\n1\tgo\n").err())
        .contains("a.conllup:1", "no column FORM");
    assertThat(parse("a.conllu", "auto", "# global.columns = ID FORM\n1\tgo\tVB\n").err())
        .contains("a.conllu:2", "expected 2 columns");
  }

  @Test
  void aMisspeltChunkIsRefusedUnlessTheModelsChunkerHasIt() throws IOException {
    Path networks = Files.writeString(folder.resolve("my.atn"), "# mine\nclass odd = <NPP>\n");
    Path text = Files.writeString(folder.resolve("a.txt"), "It rained.");
    Run refused = Run.of("parse", "--parser", "overlay", "--networks", networks, text);
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err()).contains("my.atn:2:13: there is no type of chunk '<NPP>'", "'NP'?");

    String rows = "It PRP B-NPP\nrained VBD B-VP\n. . O\n\n";
    Path chunks = Files.writeString(folder.resolve("chunks.txt"), rows.repeat(20));
    Path model = folder.resolve("my.model");
    assertThat(Run.of("train", "--chunks", chunks, "--output", model).status()).isZero();
    assertThat(
            Run.of("parse", "--parser", "overlay", "--networks", networks, "--model", model, text)
                .out())
        .contains("rained");
  }
}

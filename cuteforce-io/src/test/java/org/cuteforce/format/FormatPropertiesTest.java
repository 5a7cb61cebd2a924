package org.cuteforce.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuteforce.format.Analyses.write;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.DerivationReader;
import org.cuteforce.penn.internal.Constituents;
import org.cuteforce.syntax.Constituent;

class FormatPropertiesTest {
  private static final ObjectMapper JACKSON = new ObjectMapper();

  @Property(tries = 500, seed = "1")
  void udxIsReadBackUnchanged(@ForAll long seed) {
    Analysis analysis = Analyses.random(seed);
    DerivationReader reader = new DerivationReader(Analyses.NO_GRAMMAR);
    assertThat(reader.read(write(Format.UDX, analysis), analysis.sentence().text()))
        .isEqualTo(analysis.derivation());
  }

  @Property(tries = 500, seed = "2")
  void textNeverBreaksALineOrControlsATerminal(
      @ForAll long seed, @ForAll("formats") Format format) {
    String output = write(format, Analyses.random(seed));
    assertThat(output).endsWith("\n").doesNotContainPattern("[\\p{Cc}\\p{Zl}\\p{Zp}&&[^\\n\\t]]");
    if (format != Format.TREE && format != Format.CONLLU_RULES) {
      assertThat(output).containsOnlyOnce("\n");
    }
  }

  @Provide
  Arbitrary<Format> formats() {
    return Arbitraries.of(FormatTest.withoutAModel());
  }

  @Property(tries = 2000, seed = "3")
  void pennHasEachTokenOnceAndInOrder(@ForAll long seed) {
    Analysis analysis = Analyses.random(seed);
    int count = analysis.posTags().size();
    assertThat(tokensOf(Constituents.of(analysis), new ArrayList<>()))
        .isEqualTo(IntStream.range(0, count).boxed().toList());
    String line = write(Format.PENN, analysis);
    assertThat(line.split("\\([^\\s()]+ [^\\s()]+\\)", -1)).hasSize(count + 1);
    assertThat(line.replace("(", "")).hasSameSizeAs(line.replace(")", ""));
  }

  private static List<Integer> tokensOf(Constituent node, List<Integer> tokens) {
    if (node.isToken()) {
      tokens.add(node.token());
    } else {
      assertThat(node.children()).isNotEmpty();
      assertThat(node.children().stream().map(Constituent::label).toList())
          .isNotEqualTo(List.of(node.label()));
      node.children().forEach(child -> tokensOf(child, tokens));
    }
    return tokens;
  }

  @Property(tries = 1000, seed = "4")
  void conlluIsATreeWhoseFormsSpellTheText(@ForAll long seed) {
    Analysis analysis = Analyses.random(seed);
    List<String> lines = write(Format.CONLLU_RULES, analysis).strip().lines().toList();
    List<String[]> rows = lines.stream().skip(2).map(line -> line.split("\t", -1)).toList();
    assertThat(rows).hasSameSizeAs(analysis.posTags());
    assertThat(rows).filteredOn(row -> row[6].equals("0")).hasSize(1);
    StringBuilder text = new StringBuilder("# text = ");
    for (String[] row : rows) {
      assertThat(row).hasSize(10).doesNotContain("");
      text.append(row[1]).append(row[9].endsWith("SpaceAfter=No") ? "" : " ");
      int head = Integer.parseInt(row[6]);
      for (int steps = 0; steps < rows.size() && head != 0; steps++) {
        head = Integer.parseInt(rows.get(head - 1)[6]);
      }
      assertThat(head).isZero();
    }
    assertThat(text).hasToString(lines.get(0) + " ");
  }

  @Property(tries = 300, seed = "5")
  void jsonOffsetsPickEachFormOutOfTheText(@ForAll long seed) throws IOException {
    Analysis analysis = Analyses.random(seed);
    JsonNode json = JACKSON.readTree(write(Format.JSON, analysis));
    assertThat(json.get("text").asText()).isEqualTo(analysis.sentence().text());
    int[] codePoints = analysis.sentence().text().codePoints().toArray();
    List<JsonNode> spans = json.findParents("form");
    assertThat(spans).hasSize(analysis.posTags().size() + analysis.derivation().items().size());
    for (JsonNode span : spans) {
      int from = span.get("from").asInt();
      assertThat(span.get("form").asText())
          .isEqualTo(new String(codePoints, from, span.get("to").asInt() - from));
    }
  }
}

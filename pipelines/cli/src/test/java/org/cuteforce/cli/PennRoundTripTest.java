package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cuteforce.train.corpus.PennTrees;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PennRoundTripTest {
  private static final List<String> PIECES =
      List.of(
          ("dog We like :-) (-: :( ;) (a) f(x) [1] {y} ( ) -LRB- -RRB- LRB -NONE- CODE 1/2 1\\/2 \\ * \\*"
                  + " $1 cafe\u0301 ½ 北京 😀 a\u00A0b a\u00ADb \u0007 &amp; http://a.org/b_(c) , \" n't")
              .split(" "));

  @TempDir private Path folder;

  @Test
  void theTreebanksEscapesAreUndoneAlsoInsideAWord(@TempDir Path dir) throws IOException {
    String tree = "(S (NFP :--RRB-) (NN f-LRB-x-RRB-) (CD 1\\/2) (SYM \\*\\*) (NN a\\b) (X -LCB-))";
    assertThat(PennTrees.read(Files.writeString(dir.resolve("tree"), tree)).get(0).words())
        .containsExactly(":-)", "f(x)", "1/2", "**", "a\\b", "{");
  }

  @ParameterizedTest
  @ValueSource(strings = {"hpsg", "overlay"})
  void everyTreeThatWeWriteIsTheGoldOfItsSentence(String parser) throws IOException {
    List<String> lines = new ArrayList<>(List.of("We like it :-) very much."));
    Random random = new Random(20);
    while (lines.size() < 150) {
      StringBuilder line = new StringBuilder("No" + lines.size());
      for (int i = random.nextInt(6); i >= 0; i--) {
        line.append(random.nextInt(4) == 0 ? "" : " ");
        line.append(PIECES.get(random.nextInt(PIECES.size())));
      }
      lines.add(line.toString());
    }
    Path text = Files.write(folder.resolve("a.txt"), lines);
    Run parsed = Run.of("parse", "--lines", "--format=penn", "--parser", parser, text);
    Path trees = Files.writeString(folder.resolve("a.mrg"), parsed.out());
    JsonNode report = CompareCommandTest.json("--lines", text, "--gold", trees, "--parser", parser);
    assertThat(report.get("goldSentences").asInt()).isEqualTo(lines.size());
  }
}

package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.cuteforce.CuteForce;
import org.cuteforce.Document;
import org.cuteforce.Query;
import org.cuteforce.find.Match;
import org.cuteforce.stage.Layers;
import org.junit.jupiter.api.Test;

class FindCommandTest {
  private static final String TEXT = "It rained. Acme bought the mill. Kim did not buy it.";

  @Test
  void itWritesATableAndExplainsOnStandardError() {
    Run run = Run.withInput(TEXT, "find", "--explain", "--holds", "no", "?buyer bought ?thing");

    assertThat(run.out().lines())
        .containsExactly(
            "document\tsentence_id\tbuyer\tthing\tholds\tsentence",
            "-\t3\tKim\tit\tno\tKim did not buy it.");
    assertThat(run.err()).isEqualTo("buy\n  ARG1: ?buyer\n  ARG2: ?thing\n");
    assertThat(run.status()).isZero();
  }

  @Test
  void aBadPatternIsAMistakeOfUsage() {
    for (Run run : List.of(Run.of("find", "the mill"), Run.of("find", "--mrs", "[ _buy_v_1"))) {
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains("cannot be understood", "one that can is");
      assertThat(run.out()).isEmpty();
    }
  }

  @Test
  void theMatchesAreThoseOfASearchThatParsesEverySentence() throws IOException {
    CuteForce parser = CuteForce.load();
    String text = String.join("\n\n", Reports.paragraphs(7, 40));
    Document parsed = parser.parse(text, Layers.FACTS);
    for (Query query :
        List.of(
            parser.query("?buyer bought|acquired ?thing"),
            parser.query("?who took|ate ?what"),
            parser.query("?who went to ?where"),
            parser.query("?who ?did the mill"),
            parser.query("?who:person bought ?what"),
            parser.query("Smith bought ?what"),
            parser.query("?who reopened ?what").withReferents(),
            parser.mrsQuery("[ _open_v_* ARG1: ?who ]"),
            parser.mrsQuery("[ _analyze_v_* ARG1: ?who ]"))) {
      List<Match> all =
          parser.parse(parsed, query.layer()).layer(query.layer()).stream()
              .flatMap(List::stream)
              .toList();

      assertThat(query.find(text).stream().map(Match::toString))
          .as(query.explain())
          .isNotEmpty()
          .containsExactlyElementsOf(all.stream().map(Match::toString).toList());
    }
  }
}

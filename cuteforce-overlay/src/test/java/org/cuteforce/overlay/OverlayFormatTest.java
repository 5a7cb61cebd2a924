package org.cuteforce.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuteforce.overlay.Parsers.written;

import java.io.IOException;
import java.util.List;
import org.cuteforce.format.Format;
import org.cuteforce.format.Style;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.syntax.OverlayTree;
import org.junit.jupiter.api.Test;

class OverlayFormatTest {
  private static OverlayTree parse(String text) throws IOException {
    return Parsers.parser(Parsers.NOUNS + "block FN1 NMOD\n+1 place", Parsers.DEFAULTS)
        .parse(Parsers.sentence(text));
  }

  @Test
  void theExplanationNamesTheTestBehindEachScore() throws IOException {
    String explained =
        """
        The park in Paris
        ROOT (1)
        └─ NP* (1)
           ├─ NP*  The park
           └─ PP NMOD  +1 place [FN1]
              ├─ IN*  in
              └─ NP COMP  Paris

        """;
    OverlayTree tree = parse("The park in Paris");
    assertThat(
            Format.named(
                    "tree",
                    Style.PLAIN.with(Style.Option.OVERLAY, true).with(Style.Option.EXPLAIN, true))
                .text(Sheet.of(tree.sentence()).with(Layers.OVERLAY_TREES, List.of(tree))))
        .isEqualTo(explained);
    assertThat(written(Format.TREE, tree)).isEqualTo(explained.replace(" place [FN1]", ""));
  }

  @Test
  void pennNamesBracketsAndJsonCountsCodePoints() throws IOException {
    assertThat(written(Format.PENN, parse("(Paris)")))
        .isEqualTo("(ROOT (NP (-LRB- -LRB-) (NNP Paris) (-RRB- -RRB-)))\n");
    assertThat(written(Format.JSON, parse("\uD835\uDC00rt in Paris")))
        .startsWith("{\"version\":1,\"parser\":\"overlay\",")
        .contains(
            "\"function\":\"NMOD\",\"from\":4,\"to\":12,\"verdicts\":[{\"block\":\"FN1\",\"test\":\"place\",\"score\":1}],\"head\":1");
  }

  @Test
  void aBlankSentenceKeepsItsLineInTheLineFormats() throws IOException {
    assertThat(written(Format.PENN, parse(" "))).isEqualTo("\n");
    assertThat(written(Format.JSON, parse(" "))).endsWith("\"tree\":null}\n");
    assertThat(written(Format.TREE, parse(" "))).isEmpty();
  }
}

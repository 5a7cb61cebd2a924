package org.cuteforce.office;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PagesTest {
  private final List<String> warnings = new ArrayList<>();

  private String join(String... pages) {
    return Pages.join(Stream.of(pages).map(List::of).toList(), warnings::add);
  }

  @Test
  void headersAndFootersCutNoSentence() {
    assertThat(
            join(
                "Report 2024\nThe board of the ﬁrm bought the\nPage 1 of 3",
                "Report 2024\nmill that it had wanted since\n2016.\nPage 2 of 3",
                "Report 2024\nIt has sold the mine since then.\nPage 3 of 3"))
        .isEqualTo(
            "The board of the firm bought the mill that it had wanted since 2016.\n\n"
                + "It has sold the mine since then.\n\n");
  }

  @Test
  void aYearAtTheEdgeIsNoPageNumber() {
    assertThat(join("The firm was founded in\n2016.", "- 2 -\nIt grew."))
        .contains("in 2016.")
        .doesNotContain("- 2");
  }

  @ParameterizedTest
  @CsvSource({
    "an All-, NBA team, an All-NBA team",
    "a face-to-, face talk, a face-to-face talk",
    "the north–, south road, the north–south road",
    "the com-, pany, the com-|pany"
  })
  void onlyAHyphenThatMayCutAWordKeepsItsLineEnd(String line, String next, String text) {
    assertThat(join(line + "\n" + next)).isEqualTo(text.replace('|', '\n') + "\n\n");
  }

  @Test
  void pagesWithoutTextAreTold() {
    assertThat(join("It rained.", "", "")).isEqualTo("It rained.\n\n");
    assertThat(warnings)
        .containsExactly("2 of its pages have no text, first page 2; a scan needs OCR");
  }
}

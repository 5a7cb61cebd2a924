package org.cuteforce.facts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cuteforce.CuteForce;
import org.cuteforce.Document;
import org.cuteforce.engine.Settings;
import org.cuteforce.stage.Layers;
import org.junit.jupiter.api.Test;

class FactsTest {
  private static String lists(int size) {
    return String.join(" and ", Collections.nCopies(size, "Kim"))
        + " "
        + String.join(" and ", Collections.nCopies(size, "sang"))
        + ".";
  }

  @Test
  void aSentenceWithTooManyRowsIsCutShortAloneAndNamed() throws IOException {
    List<String> warnings = new ArrayList<>();
    CuteForce parser = CuteForce.load(Settings.defaults(), warnings::add);

    Document document = parser.read("lists.txt", lists(2) + " " + lists(60) + " Dogs bark.");

    assertThat(document.layer(Layers.FACTS)).map(List::size).containsExactly(4, Facts.MAX_ROWS, 1);
    assertThat(warnings)
        .singleElement()
        .asString()
        .startsWith("lists.txt: sentence 2 has more than 1,000 rows");
  }

  @Test
  void eventsAreNumberedThroughADocumentAlikeInFactsAndTriples() throws IOException {
    Document document = CuteForce.load().parse("Kim sang and Sandy danced. Lee slept.");

    assertThat(document.facts()).map(fact -> fact.event().number()).containsExactly(1, 2, 3);
    assertThat(document.triples()).map(triple -> triple.event().number()).containsExactly(1, 2, 3);
  }

  @Provide
  Arbitrary<String> sentences() {
    String words =
        "Kim the no not never may will to that if and or nor but said failed forgot sell selling sold dozens of people unhappy IL-6 $ 3 ( ) \" , ? without who up according than more is 😀";
    return Arbitraries.of(words.split(" "))
        .list()
        .ofMinSize(1)
        .ofMaxSize(18)
        .map(list -> String.join(" ", list));
  }

  @Property(tries = 500, seed = "25")
  void anyWordsGiveWellFormedFacts(@ForAll("sentences") String sentence) {
    Facts facts = Found.in(sentence);

    List<Event> events = facts.events();
    assertThat(events)
        .map(Event::number)
        .isEqualTo(IntStream.rangeClosed(1, events.size()).boxed().toList());
    for (Fact fact : facts.rows()) {
      for (Span span : List.of(fact.predicate(), fact.head(), fact.phrase())) {
        assertThat(span.text())
            .isNotBlank()
            .isEqualTo(sentence.substring(span.begin(), span.end()));
      }
      assertThat(fact.head().begin()).isGreaterThanOrEqualTo(fact.phrase().begin());
      assertThat(fact.head().end()).isLessThanOrEqualTo(fact.phrase().end());
      assertThat(fact.lemma()).isNotBlank();
      assertThat(fact.role()).isNotBlank();
    }
  }
}

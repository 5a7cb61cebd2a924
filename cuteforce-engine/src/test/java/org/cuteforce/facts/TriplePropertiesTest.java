package org.cuteforce.facts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;

class TriplePropertiesTest {
  private static final String WORDS =
      "Kim Acme he it the a no mill lamps lawyer May Leeds sold said is was has did not never may to"
          + " and or but nor who that which if in of by able proud built selling 's , , ( ) \" : - 😀";

  @Provide
  Arbitrary<String> clauses() {
    return Combinators.combine(
            Arbitraries.of("Kim", "The firm", "Kim, a lawyer,", "The man who left", "No one"),
            Arbitraries.of("sold", "did not sell", "may buy", "failed to sell", "bought and sold"),
            Arbitraries.of("the mill", "a lamp and a chair", "the mill, which was old,", "it"),
            Arbitraries.of("in May", "in Leeds", "to Mia", "because prices fell", "if it is cheap"))
        .as((subject, verb, object, more) -> String.join(" ", subject, verb, object, more) + ".");
  }

  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> salad =
        Arbitraries.of(WORDS.split(" ")).list().ofMaxSize(25).map(words -> String.join(" ", words));
    return Arbitraries.oneOf(clauses(), salad);
  }

  @Property(tries = 100, seed = "1")
  void aPlainClauseHasARow(@ForAll("clauses") String text) {
    assertThat(TripleTest.run(text).get(Layers.TRIPLES)).isNotEmpty();
  }

  @Property(tries = 400, seed = "2")
  void allWordsButASuppliedBeAreThoseOfTheText(@ForAll("texts") String text) {
    for (Triple triple : TripleTest.run(text).get(Layers.TRIPLES)) {
      Stream.concat(Stream.of(triple.subject()), Stream.ofNullable(triple.object()))
          .forEach(
              span ->
                  assertThat(span.text())
                      .isNotBlank()
                      .isEqualTo(text.substring(span.begin(), span.end())));
      assertThat(triple.relation()).isNotBlank();
      String own = triple.relation().replaceFirst("^(is|are|was|were)\\b", "");
      Stream.of(List.of(own), triple.more(), triple.time(), triple.place())
          .flatMap(List::stream)
          .flatMap(phrase -> Stream.of(phrase.toLowerCase(Locale.ROOT).split(" ")))
          .forEach(word -> assertThat(text.toLowerCase(Locale.ROOT)).contains(word));
    }
  }

  @Property(tries = 400, seed = "3")
  void aRowAgreesWithTheFactsOfItsEvent(@ForAll("texts") String text) {
    Sheet sheet = TripleTest.run(text);
    for (Triple triple : sheet.get(Layers.TRIPLES)) {
      assertThat(sheet.get(Layers.FACTS))
          .filteredOn(fact -> fact.event().equals(triple.event()))
          .anyMatch(fact -> fact.holds() == triple.holds() && fact.cue().equals(triple.cue()))
          .anyMatch(fact -> fact.confidence() == triple.confidence());
    }
  }
}

package org.cuteforce.role.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cuteforce.CuteForce;
import org.cuteforce.facts.Fact;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Tokenizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoleModelTest {
  private static final Pipeline PARSER = load();

  private static Pipeline load() {
    try {
      return CuteForce.load().pipeline();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Fact> facts(String text) {
    return PARSER.run(Sheet.of(Tokenizer.sentence(text)), Layers.FACTS).get(Layers.FACTS);
  }

  @ParameterizedTest
  @CsvSource({
    "She married in May., marry, May, time",
    "She married in Leeds., marry, Leeds, place",
    "The match was cancelled because of the fog., cancel, fog, reason",
    "The match was cancelled because of the fog., cancel, match, theme",
    "He handled it with care., handle, care, manner",
    "We won thanks to Kim., win, Kim, reason",
    "The book is on the table., book, table, place",
    "Kim's dog barked., dog, Kim, other",
    "Kim gave the dog a bone., give, Kim, agent",
    "Kim gave the dog a bone., give, dog, participant",
    "The price rose., rise, price, theme"
  })
  void aFunctionFollowsTheMeaningAndNotTheRole(
      String text, String lemma, String head, String function) {
    assertThat(facts(text))
        .filteredOn(fact -> fact.lemma().equals(lemma) && fact.head().text().equals(head))
        .map(fact -> fact.function().toString())
        .containsExactly(function);
  }

  @Test
  void aPlainSentenceIsSure() {
    assertThat(facts("The board approved a large merger."))
        .hasSize(3)
        .allMatch(fact -> fact.confidence() > 0.9);
  }

  @Test
  void fragmentsAreNot() {
    Sheet sheet =
        PARSER.run(
            Sheet.of(Tokenizer.sentence("the of Kim sold the mill the if of the")),
            Layers.DERIVATIONS,
            Layers.FACTS);

    assertThat(sheet.get(Layers.DERIVATIONS).get(0).isSpanning()).isFalse();
    assertThat(sheet.get(Layers.FACTS)).isNotEmpty().allMatch(fact -> fact.confidence() < 0.7);
  }

  @Provide
  Arbitrary<List<String>> words() {
    return Arbitraries.of(
            "Kim sold the mill in May , ( and not 's 😀 well-known as of 3 ?".split(" ", -1))
        .list()
        .ofMaxSize(14);
  }

  @Property(seed = "1", tries = 100)
  void aConfidenceIsAChance(@ForAll("words") List<String> words) {
    assertThat(facts(String.join(" ", words)))
        .allMatch(fact -> fact.confidence() > 0 && fact.confidence() < 1);
  }
}

package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Person;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.train.internal.teach.LabelFile;
import org.cuteforce.train.internal.teach.Labelled;
import org.cuteforce.type.Event;
import org.cuteforce.type.EventArgument;
import org.cuteforce.uima.Derivations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the third release wrote still opens. */
class ThirdReleaseTest {
  @ParameterizedTest
  @ValueSource(strings = {"3/events.xmi", "3/events.bcas"})
  void aCasWithEventsThatSayWhetherTheyHold(String name) throws Exception {
    Event event = ReleasedTest.load(name).select(Event.class).single();
    EventArgument object = (EventArgument) event.getArguments(1);

    assertThat(event.getLemma()).isEqualTo("approve");
    assertThat(event.getHolds()).isEqualTo("no");
    assertThat(object.getHead()).isEqualTo("merger");
    assertThat(object.getHolds()).isEqualTo("no");
    assertThat(object.getTarget().getCoveredText()).isEqualTo("the merger");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3/verdicts.xmi", "3/verdicts.bcas"})
  void aCasWithVerdictsAndNames(String name) throws Exception {
    JCas view = ReleasedTest.load(name);
    List<Analysis> sentences = Derivations.analyses(view);

    assertThat(sentences)
        .extracting(one -> one.judgment().toString())
        .containsExactly("accepted", "refused");
    assertThat(sentences.get(1).judgment().explanation()).contains("does not unify");
    assertThat(view.select(Person.class).map(Person::getCoveredText)).containsExactly("Mary");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Cats sleep|entities|name\tBEAST\tCats",
        "Cats sleep|ud|Number=Plur\t2\tnsubj",
        "The otter carried a lantern.|udf|sb-hd_mc_c"
      })
  void aModelWithHeads(String text, String format, String expected) {
    Path model = Run.FIXTURES.resolve("released/3/heads.model");
    assertThat(Run.withInput(text, "parse", "--format", format, "--model", model).out())
        .contains(expected);
  }

  @Test
  void labelsKeepTheirNames() throws IOException {
    List<Labelled> labels = LabelFile.read(Run.FIXTURES.resolve("released/3/labels/000000.labels"));

    assertThat(labels)
        .hasSize(10)
        .allMatch(one -> one.words().size() == one.sentence().tokens().size());
    assertThat(labels)
        .filteredOn(one -> one.sentence().text().startsWith("Harbor Foods"))
        .singleElement()
        .satisfies(one -> assertThat(one.names().get(0).type()).isEqualTo("organization"));
  }
}

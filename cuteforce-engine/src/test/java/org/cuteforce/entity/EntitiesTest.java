package org.cuteforce.entity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuteforce.Fixtures.DEFAULT;

import java.io.IOException;
import java.util.List;
import org.cuteforce.CuteForce;
import org.cuteforce.Document;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.engine.Settings;
import org.cuteforce.format.Format;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntitiesTest {
  private static final String TEXT = "Mary Smith bought the mill in 2019. She sold her land.";

  private static List<Mention> mentions(Document document) {
    return document.layer(Layers.MENTIONS).stream().flatMap(List::stream).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          We met on Monday, May 3, 2021.          | date Monday, May 3, 2021
          We met on 3 May 2021 at 10:30 pm.       | date 3 May 2021; time 10:30 pm
          It opened in the 1990s.                 | date 1990s
          It opened two years ago.                | date two years ago
          It closed last week.                    | date last week
          It is due on 2021-05-03.                | date 2021-05-03
          We waited for twenty-five minutes.      | duration twenty-five minutes
          It costs $3.5 million.                  | money $3.5 million
          It costs 20 euros a day.                | money 20 euros
          It costs £5m.                           | money £5m
          Prices rose from 5% to 7.5 per cent.    | percent 5%; percent 7.5 per cent
          We walked 12 km with 3 pounds of rice.  | quantity 12 km; quantity 3 pounds
          We saw 2000 people.                     |
          You may march.                          |
          """)
  void valuesHaveTheirTypes(String text, String values) {
    assertThat(
            mentions(DEFAULT.parse(text)).stream()
                .filter(one -> one.kind() == Mention.Kind.VALUE)
                .map(one -> one.type() + " " + one))
        .containsExactly(values == null ? new String[0] : values.split("; ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          John Miller met Susan Clark. She smiled.                                   | She     | Susan Clark
          John Miller met Susan Clark. He smiled.                                    | He      | John Miller
          Anna Weber hired David Price. He started in May.                           | He      | David Price
          The World Trade Organization and the World Health Organization met. The WHO agreed. | WHO | World Health Organization
          John Miller runs the shop. Miller opened it in May.                        | Miller  | John Miller
          The European Central Bank raised rates. The ECB gave no reason.            | ECB     | European Central Bank
          The workers went on strike, because they wanted more pay.                  | they    | The workers
          “I will not resign,” Susan Clark said.                                     | I       | Susan Clark
          """)
  void aPlainMentionHasItsReferent(String text, String words, String referent) {
    assertThat(mentions(DEFAULT.parse(text)))
        .filteredOn(one -> one.text().equals(words))
        .extracting(Mention::referent)
        .containsExactly(referent);
  }

  @Test
  void aDocumentHasItsEntitiesAndAFactItsMention() {
    Document document = DEFAULT.parse(TEXT);
    Entity first = document.entities().get(0);
    Analysis second = document.get(1);

    assertThat(first).hasToString("Mary Smith [Mary Smith, She, her]");
    assertThat(first.type()).isEqualTo("person");
    assertThat(second.mentionAt(second.facts().get(0).head()).orElseThrow().referent())
        .isEqualTo("Mary Smith");
    assertThat(document.format(Format.FACTS)).contains("\tperson\tMary Smith\n", "\tdate\t2019\n");
    assertThat(document.format(Format.ENTITIES))
        .startsWith("document\tsentence_id\tentity\tkind\ttype\ttext\tname\tfrom\tto\n")
        .contains("-\t2\t1\tpronoun\tperson\tShe\tMary Smith\t36\t39\n");
  }

  @Test
  void triplesHaveReferentsOnlyOnRequest() {
    Document document = DEFAULT.parse(TEXT);
    Format resolved =
        Settings.defaults()
            .with(Settings.FORMAT, "triples")
            .with(Settings.REFERENTS, true)
            .format();

    assertThat(document.format(Format.TRIPLES)).contains("\tShe\tsold\ther land\t");
    assertThat(document.format(resolved)).contains("\tMary Smith\tsold\tMary Smith's land\t");
  }

  @Test
  void aLineThatIsReadByItselfRefersToNoOther() throws IOException {
    CuteForce lines = CuteForce.load(Settings.defaults().with(Settings.LINES, true));
    Document document = lines.parse(TEXT.replace(". ", ".\n"));

    assertThat(document.entities().get(0).mentions()).hasSize(1);
    assertThat(document.get(1).mentions().get(0).name()).isEmpty();
  }

  @Test
  void aNewDocumentInConlluRefersToNoOther() {
    String word = "\t_".repeat(8) + "\n";
    String first = "1\tMary" + word + "2\tleft" + word + "\n";
    String second = "1\tMary" + word + "2\twon" + word + "\n";

    assertThat(DEFAULT.read("a.conllu", first + second).entities()).hasSize(1);
    assertThat(DEFAULT.read("a.conllu", first + "# newdoc\n" + second).entities()).hasSize(2);
  }

  @Test
  void factsAloneFindNoMentionsAndMentionsAloneNoDerivation() {
    assertThat(Sheet.of(DEFAULT.parse(TEXT, Layers.FACTS).get(0)).has(Layers.MENTIONS)).isFalse();
    assertThat(
            Sheet.of(DEFAULT.parse(DEFAULT.read(TEXT), Layers.MENTIONS).get(0))
                .has(Layers.DERIVATIONS))
        .isFalse();
  }

  @Test
  void aPageMarksMentionsOnRequestAndKeepsTheirWordsAsText() {
    Document document = DEFAULT.read("\"><b>.txt", TEXT);
    Format marked =
        Settings.defaults().with(Settings.FORMAT, "html").with(Settings.ENTITIES, true).format();

    assertThat(document.format(Format.HTML)).doesNotContain("<span class=\"mention");
    assertThat(document.format(marked))
        .contains(
            "<span class=\"mention pronoun\" data-entity=\"&quot;&gt;&lt;b&gt;.txt#1\" data-type=\"person\" data-referent=\"Mary Smith\">She</span> sold <span");
  }
}

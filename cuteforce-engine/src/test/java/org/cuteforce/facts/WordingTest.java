package org.cuteforce.facts;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
  private static void check(String sentence, String row) {
    assertThat(Found.in(sentence).rows())
        .map(fact -> fact.lemma() + " " + fact.role() + " " + fact.head())
        .contains(row);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          The customer is unhappy.                  | unhappy ARG1 customer
          The bank repaid the loan.                 | repay ARG2 loan
          He re-entered the room.                   | re-enter ARG2 room
          The non-toxic paint dried.                | non-toxic ARG1 paint
          The enzyme dephosphorylates the receptor. | dephosphorylate ARG2 receptor
          He picked the book up.                    | pick up ARG2 book
          The pilot shut the engine down.           | shut down ARG2 engine
          She relies on him.                        | rely ARG2 him
          """)
  void aPredicateKeepsItsPrefixAndItsParticle(String sentence, String row) {
    check(sentence, row);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          The drug inhibits IL-6.                   | inhibit ARG2 IL-6
          The fine was £2.5 billion.                | be ARG2 £2.5 billion
          She paid 20 euros.                        | pay ARG2 20 euros
          Bank of America sued Kim.                 | sue ARG1 Bank of America
          John F. Kennedy visited Rome on March 3, 1962. | visit on March 3, 1962
          Hundreds of protesters blocked the road.  | block ARG1 protesters
          The number of deaths rose.                | rise ARG1 number
          """)
  void aHeadIsAWholeNameOrAmountOrWhatIsCounted(String sentence, String row) {
    check(sentence, row);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          The city closed the bridge to repair the deck.   | repair ARG1 city
          The storm hit the coast, killing five people.    | kill ARG1 storm
          Founded in 1990, the firm makes toys.            | found ARG2 firm
          By cutting costs, the firm saved money.          | cut ARG1 firm
          The police charged him with stealing the car.    | steal ARG1 him
          Acme's acquisition of the mill surprised us.     | acquisition ARG1 Acme
          The firm opened a shop in Leeds in March.        | open in Leeds
          The mill's destruction by fire shocked us.       | destruction ARG2 mill
          """)
  void anUnderstoodArgumentHasItsRow(String sentence, String row) {
    check(sentence, row);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          We thanked the nurse (a volunteer).              | thank | the nurse (a volunteer)
          We met the author (who lives in Rome) and Kim.   | meet  | the author (who lives in Rome)
          """)
  void aPhraseClosesItsBrackets(String sentence, String lemma, String phrase) {
    assertThat(Found.rows(sentence, lemma)).map(fact -> fact.phrase().text()).contains(phrase);
  }
}

package org.cuteforce.facts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactTest {
  private static List<String> facts(String text) {
    return Found.in(text).rows().stream()
        .map(
            fact ->
                fact.lemma()
                    + " "
                    + fact.role()
                    + " "
                    + fact.phrase()
                    + (fact.negated() ? " -" : "")
                    + (fact.asked() ? " ?" : "")
                    + (fact.modal() ? " ~" : ""))
        .toList();
  }

  @Test
  void controlGapsPassivesAndNegationAreResolved() {
    assertThat(facts("The letter that Mia tried to finish was not read by the board."))
        .containsExactly(
            "try ARG1 Mia",
            "try ARG2 to finish",
            "finish ARG1 Mia",
            "finish ARG2 The letter that Mia tried to finish",
            "read ARG1 the board -",
            "read ARG2 The letter that Mia tried to finish -");
  }

  @Test
  void eachConjunctHasARowAndAPrepositionNamesItsRole() {
    assertThat(facts("Kim and Sandy may sing on Monday."))
        .containsExactly("sing ARG1 Kim ~", "sing ARG1 Sandy ~", "sing on Monday ~");
  }

  @Test
  void aQuestionAndANegativeQuantifierShow() {
    assertThat(facts("Did the dog bark?")).containsExactly("bark ARG1 the dog ?");
    assertThat(facts("No old dog barked."))
        .containsExactly("old ARG1 No old dog", "bark ARG1 No old dog -");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Kim, not Sandy, won the prize.   | win ARG1 Kim; win ARG1 Sandy -; win ARG2 the prize
          She bought tea rather than soup. | buy ARG1 She; buy ARG2 tea; buy ARG2 soup -
          Not everyone agreed.             | agree ARG1 Not everyone -
          She no longer works here.        | work ARG1 She -; work at here -
          He left without paying the bill. | leave ARG1 He; leave without paying the bill; pay ARG1 He -; pay ARG2 the bill -
          She has to finish.               | finish ARG1 She ~
          You like tea, don't you?         | like ARG1 You ?; like ARG2 tea ?
          Tom is taller than Mia.          | tall ARG1 Tom; tall than Mia
          Smith, the chairman of Acme, resigned. | Smith is the chairman of Acme; chairman of Acme; resign ARG1 Smith, the chairman of Acme
          He put the book on the shelf.    | put ARG1 He; put ARG2 the book; put on the shelf
          We talked for two hours.         | talk ARG1 We; talk for two hours
          Kim met the owner in Leeds.      | meet ARG1 Kim; meet ARG2 the owner; meet in Leeds
          The letter arrived yesterday.    | arrive ARG1 The letter; arrive at yesterday
          We bought more than 200 boats.   | buy ARG1 We; buy ARG2 more than 200 boats
          He has a cough but no fever.     | have ARG1 He; have ARG2 a cough; have ARG2 no fever -
          The tenant shall pay the rent.   | pay ARG1 The tenant ~; pay ARG2 the rent ~
          However, she also ran quickly.   | run ARG1 she; run MOD quickly
          The drug failed to work.         | fail ARG1 The drug; fail ARG2 to work; work ARG1 The drug
          We need three things: eggs and milk. | need ARG1 We; need ARG2 three things
          She was zibbling the boat.       | zibble ARG1 She; zibble ARG2 the boat
          """)
  void aSentenceHasJustTheseFacts(String sentence, String wanted) {
    assertThat(facts(sentence)).containsExactlyInAnyOrder(wanted.split("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Attached is a draft of the contract.    | attach ARG2 a draft of the contract
          He will forward it to the buyer.        | forward to the buyer ~
          We sent copies of the report to the auditor. | send to the auditor
          We have several hurdles to overcome.    | overcome ARG2 several hurdles to overcome
          He wrote and published a book.          | write ARG2 a book
          They had difficulty finding the hotel.  | find ARG1 They
          They said it was the plugs and quoted a price. | quote ARG1 They
          After our meal, our server found us a table. | find ARG2 a table
          They had both the means and the opportunity. | have ARG2 the opportunity
          It was an amazing view.                 | amazing ARG1 an amazing view
          """)
  void wordOrderSuppliesWhatTheParseLacks(String sentence, String wanted) {
    assertThat(facts(sentence)).contains(wanted);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          He paid the fees and everything was fine. | pay | everything
          We visited the following countries.       | follow | countries
          It is strict when it comes to money.      | come | it
          The licence can be obtained by sending a form. | send | licence
          He wrote a book about the road to Rome.   | write | Rome
          She saw a door into the garden.           | see | garden
          They held the posts in the war, which indicates they are loyal. | indicate | war
          He left and took the key.                 | leave | key
          2) Then place your hand in the cage.      | place | 2
          """)
  void aVerbHasNoRowForWhatIsNotItsOwn(String sentence, String lemma, String head) {
    assertThat(Found.in(sentence).rows())
        .isNotEmpty()
        .noneMatch(fact -> fact.lemma().equals(lemma) && fact.head().text().equals(head));
  }
}

package org.cuteforce.facts;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HoldsTest {
  /** Checks an event, which is given as it prints itself. */
  private static void check(String sentence, String event) {
    assertThat(Found.in(sentence).events()).map(Event::toString).contains(event);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          The board didn't approve the merger.             | approve [no: didn't]
          The drug does not inhibit or activate the kinase. | activate [no: not]
          The pump does not leak and runs quietly.         | run
          He did not sing but danced.                      | dance
          He neither ate nor drank.                        | eat [no: nor]
          Nor has the agency published the data.           | publish [no: nor]
          Neither did the coach thank the fans.            | thank [no: neither]
          At no time did she sign the form.                | sign [no: no]
          Not once did he thank us.                        | thank [no: not]
          None of the patients died.                       | die [no: none]
          No patient who took the drug died.               | take
          The patient had no fever, cough or rash.         | have [no: no]
          The car nearly hit the wall.                     | hit [no: nearly]
          He not only sang but also danced.                | sing
          Instead of paying the bill, he left.             | pay [no: instead of]
          """)
  void aNegationDeniesWhatIsInItsScopeAndNoMore(String sentence, String event) {
    check(sentence, event);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          You may not copy, sell or rent the software.     | rent [open: may not]
          The licensee shall not assign or transfer these rights. | transfer [open: shall not]
          Members need not attend the meeting.             | attend [open: need not]
          The ferry will leave the harbour at noon.        | leave [open: will]
          Shake the bottle and pour the milk.              | pour [open: !]
          Has the court ruled on the case?                 | rule [open: ?]
          If the buyer defaults, the seller keeps the deposit. | keep [open: if]
          Had the bank failed, we would have lost everything. | fail [open: had]
          We tested whether the drug inhibits the kinase.  | inhibit [open: whether]
          There is no proof that the pill cures cancer.    | cure [open: no proof]
          Anyone who breaks the rules will be banned.      | break [open: anyone]
          He allegedly stole the car.                      | steal [open: allegedly]
          The city closed the bridge to repair the deck.   | repair [open: to]
          He either resigned or was fired.                 | resign [open: or]
          """)
  void whatIsOnlyPossibleDemandedOrAskedIsOpen(String sentence, String event) {
    check(sentence, event);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          The crew managed to repair the mast.             | repair [yes: managed]
          The guard didn't manage to stop the thief.       | stop [no: didn't manage]
          The mayor neglected to file the report.          | file [no: neglected]
          Omar did not forget to water the roses.          | water [yes: not forget]
          She forgot that he owned a boat.                 | own [yes: forgot]
          He didn't realize that the shop had closed.      | close [yes: realize]
          The rule keeps banks from lending money.         | lend [no: keeps]
          The senator hopes to win the race.               | win [open: hopes]
          She was able to open the door.                   | open [yes: able]
          She is able to open the door.                    | open [open: able]
          The results do not show that the drug works.     | work [open: not show]
          After finishing the report, Mia went home.       | finish
          The regulator blocked Acme's acquisition of the mill. | acquisition [no: blocked]
          """)
  void embeddingWordsCompose(String sentence, String event) {
    check(sentence, event);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Critics argue that the law harms tenants.        | harm [yes, says Critics]
          Kim and Sandy said that it works.                | work [yes, says Kim and Sandy]
          Police said the driver had not been drinking.    | drink [no: not, says Police]
          The spokesman denied leaking the memo.           | leak [no: denied, says The spokesman]
          The firm lost money, according to analysts.      | lose [yes, says analysts]
          He is said to own a yacht.                       | own [open: said]
          """)
  void aReportHoldsForItsSource(String sentence, String event) {
    check(sentence, event);
  }

  @ParameterizedTest
  @CsvSource({
    "The court has ruled., rule, PAST",
    "The crew managed to repair the mast., repair, PAST",
    "Otters eat fish., eat, PRESENT",
    "She is going to sell the house., sell, FUTURE",
    "Acme plans to buy the mill., buy, NONE"
  })
  void anEventHasTheTenseOfItsClause(String sentence, String lemma, Tense tense) {
    assertThat(Found.rows(sentence, lemma)).map(fact -> fact.event().tense()).containsOnly(tense);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          We will discuss what the auditor found.          | find
          She gave me exactly what I needed.               | need
          I almost called you but it came on late.         | come on
          He wanted to leave and took his coat.            | take
          When did the ferry leave?                        | leave
          I took the cage and place it near the couch.     | place
          She showed nothing but kindness.                 | show
          There is no doubt that the drug works.           | work
          I must admit that the soup was good.             | admit [yes: must]
          We would like to thank the staff.                | thank [yes: would like]
          She loves to swim.                               | swim [yes: loves]
          I am sorry to hear that.                         | hear [yes: sorry]
          She was surprised to find the door open.         | find [yes: surprised]
          He went on to win the race.                      | win [yes: went]
          He was lucky enough to win the prize.            | win [yes: enough]
          She was the first woman to win the prize.        | win [yes: first]
          """)
  void whatAReaderTakesForGrantedHolds(String sentence, String event) {
    check(sentence, event);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Who signed the contract?                         | sign [open: ?]
          If he came but she stayed, we lose.              | stay [open: if]
          He denied that he took the money and fled.       | flee [no: denied, says He]
          We would like to buy the mill.                   | buy [open: would like]
          I am happy to help.                              | help [open: happy]
          He was old enough to vote.                       | vote [open: to]
          It was the only way to win the race.             | win [open: way]
          Please forward the memo to Kim.                  | forward [open: !]
          """)
  void whatOnlyLooksTakenForGrantedDoesNotHold(String sentence, String event) {
    check(sentence, event);
  }

  @Test
  void aRelativeClauseWithADeepGapIsNoReport() {
    check("The theorem that we hoped to prove was false.", "hope");
  }

  @Test
  void oneArgumentMayBeDeniedWhereItsEventHolds() {
    assertThat(Found.rows("She reported nausea but no vomiting.", "report"))
        .allMatch(fact -> fact.event().holds() == Holds.YES)
        .map(Fact::toString)
        .containsExactly(
            "report ARG1 She", "report ARG2 nausea", "report ARG2 no vomiting [no: no]");
  }
}

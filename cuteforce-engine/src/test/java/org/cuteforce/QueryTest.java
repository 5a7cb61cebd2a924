package org.cuteforce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.cuteforce.Fixtures.DEFAULT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.cuteforce.facts.Holds;
import org.cuteforce.find.Match;
import org.cuteforce.find.PatternException;
import org.cuteforce.find.internal.WordSieve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryTest {
  private static final String STORY =
      "Mary Smith is a lawyer. It rained. She bought a piano for $500. The storm bought us time.";

  private static String found(Query query, String text) {
    return query.find(text).stream()
        .map(match -> String.join("/", query.placeholders().stream().map(match::get).toList()))
        .collect(Collectors.joining(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          ?a bought ?b;             The mine was bought by Acme.;           Acme/The mine
          ?b was bought by ?a;      Acme buys mines.;                       mines/Acme
          ?a bought something;      The mill that Acme bought burned.;      Acme
          ?a bought ?b;             Kim tried to buy a boat.;               Kim/a boat
          ?a bought ?b;             Kim and Lee bought a house.;            Kim/a house, Lee/a house
          ?a bought|acquired ?b;    Acme's acquisition of the mill failed.; Acme/the mill
          ?a (logged in|signed in); I can't log in. We logged it. Kim logged in.; I, Kim
          ?a gave ?b to ?c;         Acme gave the city a park.;             Acme/a park/the city
          ?a said that ?b fell;     Kim said that prices fell. Oil fell.;   Kim/prices
          ?a sold the old mill;     We sold old mills. He sold a new mill.; We
          ?a did not pay;           Kim paid. Lee never paid.;              Lee
          ?a must pay;              We must pay. He may pay. I must not pay.; We
          ?a won't pay;             We will pay. They will not pay.;        They
          ?a shall ?do ?b;          The tenant shall repair the fence.;     The tenant/repair/the fence
          ?a must ?do ?b;           We must blorf the flat.;                We/blorf/the flat
          ?a ?did the mill;         Acme sold the mill. Kim left.;          Acme/sold
          ?a's ?b burned;           Kim's boat burned. The mill burned.;    Kim/Kim's boat
          ?a agrees to ?do ?b;      Kim agreed to sell the car.;            Kim/sell/the car
          the app ?does;            The app crashed. The server froze.;     crashed
          the app is ?how;          The app is slow. The app is a mess.;    slow, a mess
          ?a is OK;                 The food was OK.;                       The food
          """)
  void aPatternMatchesItsMeaning(String pattern, String text, String matches) {
    assertThat(found(DEFAULT.query(pattern), text)).isEqualTo(matches);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "womens; Women's rights.",
        "look; They lookout for it.",
        "cofound; We co-founded it."
      })
  void theSieveLetsThroughWhatTheGrammarSpellsInItsOwnWay(String lemma, String text) {
    assertThat(new WordSieve(List.of(lemma), false).in(text).get(0)).isTrue();
  }

  @Test
  void holdingKeepsWhatIsAssertedDeniedOrOpen() {
    Query query = DEFAULT.query("?a left");
    String text = "Kim left. Lee did not leave. Sandy may leave.";

    assertThat(found(query.holding(Holds.YES), text)).isEqualTo("Kim");
    assertThat(found(query.holding(Holds.NO), text)).isEqualTo("Lee");
    assertThat(found(query.holding(Holds.OPEN), text)).isEqualTo("Sandy");
  }

  @Test
  void typesAndNamesFollowPronouns() {
    assertThat(found(DEFAULT.query("?who:person bought ?what"), STORY)).isEqualTo("She/a piano");
    assertThat(found(DEFAULT.query("Smith bought ?what"), STORY)).isEqualTo("a piano");
    assertThat(found(DEFAULT.query("Jones bought ?what"), STORY)).isEmpty();
    assertThat(
            found(
                DEFAULT.query("?who bought it|something for ?price:money").withReferents(), STORY))
        .isEqualTo("Mary Smith/$500");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          [ _buy_v_* ARG1: ?a ARG2: x ] [ _mill_n_* ARG0: x ];         Acme
          _buy_v_1(ARG1 x, ARG2 ?b), named(ARG0 x, CARG "Kim");        a boat
          [ _open_v_* ARG2: ?b ];                                     the dock
          [ _dollar_n_* ARG0: ?sum ];                                  $5
          """)
  void predicationsShareVariablesAndNeedNotBeSpelledAsInTheText(String pattern, String matches) {
    String text = "Acme bought the mill. Kim bought a boat. We reopened the dock. We paid $5.";

    assertThat(found(DEFAULT.mrsQuery(pattern), text)).isEqualTo(matches);
  }

  @ParameterizedTest
  @CsvSource({
    "'', no clause",
    "the mill, no clause",
    "who bought ?x, not with a placeholder",
    "? bought ?x, no name after it",
    "?a bought ?b |, no word beside it",
    "?a bought ?sentence, the name of another column",
    "?a:wizard left, none of the types",
    "?a (left|bought ?b), different placeholders"
  })
  void aPatternThatCannotBeUnderstoodIsRefusedWithAnExample(String pattern, String cause) {
    assertThatExceptionOfType(PatternException.class)
        .isThrownBy(() -> DEFAULT.query(pattern))
        .withMessageContaining(cause)
        .withMessageContaining("one that can is '?");
  }

  @Test
  void aFileGivesMatchesWithTheirPlaces(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("t.csv"), "id,text\n1,Go.\n2,It rained. Kim left.");
    List<Match> matches = new ArrayList<>();
    DEFAULT.query("?a left").forEach(file, matches::add);

    assertThat(matches).singleElement().hasToString(file + ":2:2 {a=Kim} yes");
  }
}

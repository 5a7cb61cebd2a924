package org.cuteforce.markup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubtitleReaderTest {
  private final Documents files = new Documents(Markup.SUBTITLES);

  @Test
  void aSentenceRunsAcrossCuesWithoutTheirNumbersTimesAndStyling() throws IOException {
    String srt =
        """
        1
        00:00:01,000 --> 00:00:02,000 X1:10 X2:20
        {\\an8}<font color="red">We met</font>

        2
        00:00:02,100 --> 00:00:03,000
        <i>Ann</i> in
        1999
        3
        00:00:03,100 --> 00:00:04,000
        at 2 < 3.
        """;
    for (String saved : new String[] {srt, "\uFEFF" + srt.replace("\n", "\r\n")}) {
      assertThat(files.text(saved)).isEqualTo("We met Ann in 1999 at 2 < 3.");
      assertThat(files.covered(saved)).startsWith("We", "met", "Ann", "in", "1999", "at");
    }
  }

  /** A bar parts the cues, and a pilcrow their lines. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          we|we met|we met her|we met her¶at ten => we met her at ten
          go on|go on|go on => go on go on go on
          no|no way|he said|so => no no way he said so
          we sang|we sang¶la la|la la¶la la|la la¶all night => we sang la la la la all night
          """)
  void whatRollsIsReadOnceButWhatIsSaidTwiceIsReadTwice(String cues, String text)
      throws IOException {
    String timing = "\n\n00:00:01,000 --> 00:00:02,000\n";
    assertThat(files.text(("|" + cues).replace("|", timing).replace('¶', '\n'))).isEqualTo(text);
  }

  @Test
  void webVttHasHeadersNotesAndNamedCues() throws IOException {
    assertThat(
            files.text(
                """
                WEBVTT - A film
                Language: en

                STYLE
                ::cue { color: red }

                NOTE not
                spoken

                intro
                00:01.000 --> 00:02.000 align:start
                <v Ann>salt &amp; <c.loud>pe</c><00:01.500>pper

                00:02.000 --> 00:03.000
                <v Bob>no thanks
                """))
        .isEqualTo("salt & pepper|no thanks");
  }

  @Test
  void aNewSpeakerASoundOrASilenceEndsASentence() throws IOException {
    assertThat(
            files.text(
                """
                00:00:01,000 --> 00:00:02,000
                - Wait for me
                - Why
                [door slams]
                then go
                ANN: not yet

                00:00:09,000 --> 00:00:10,000
                Later on
                """))
        .isEqualTo("Wait for me|Why|[door slams]|then go|ANN: not yet|Later on");
  }
}

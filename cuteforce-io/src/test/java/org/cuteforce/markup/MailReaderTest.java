package org.cuteforce.markup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MailReaderTest {
  private static final String MIXED =
      """
      From: Ann <ann@example.org>
      Subject: Two
       lines
      Content-Type: multipart/mixed; boundary="X"

      This is a message in MIME format.
      --X
      Content-Type: multipart/alternative; boundary=Y

      --Y
      Content-Type: text/plain; charset=utf-8
      Content-Transfer-Encoding: Quoted-Printable

      The caf=C3=A9 is clo=
      sed.
      --Y
      Content-Type: text/html

      <p>The same again.
      --Y--

      --X
      Content-Disposition: attachment; filename=a.txt

      Attached words.
      --X
      Content-Type: image/png
      Content-Transfer-Encoding: base64

      iVBORw0KGgo=
      --X

      No headers.
      --X
      Content-Type: message/rfc822

      Subject: Inner
      Content-Type: text/html

      <p>Passed <b>on</b>.
      --X--
      The epilogue.
      """;

  private final Documents mails = new Documents(Markup.MAIL);

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void onlyTheTextPartsAreReadAndOffsetsCountInTheMail(String lineEnd) throws IOException {
    String mail = MIXED.replace("\n", lineEnd);
    assertThat(mails.text(mail)).isEqualTo("The café is closed.|No headers.|Passed on.");
    assertThat(String.join(" ", mails.covered(mail)))
        .isEqualTo("The caf=C3=A9 is clo=" + lineEnd + "sed . No headers . Passed on .");
  }

  /** A pilcrow stands for a line end. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          > Hello team¶>¶> It is¶> broken.¶> > older¶my reply => Hello team|It is¶broken.|older|my reply
          Note: no headers here¶¶Text => Note: no headers here|Text
          Subject: A¶No blank line before this. => No blank line before this.
          To: b¶¶Bye¶-- ¶Ann => Bye|Ann
          To: b¶¶See¶-----Original Message-----¶From: c¶Sent: d¶¶Old => See|Old
          To: b¶¶Date: Monday suits me. => Date: Monday suits me.
          Content-Type: text/plain; format=flowed; delsp=yes¶¶un ¶broken  ¶word => unbroken word
          Content-Type: multipart/mixed; boundary=X¶¶--Y¶Wrong boundary => --Y|Wrong boundary
          Content-Type: multipart/mixed; boundary=X¶¶--X¶¶Cut off => Cut off
          Content-Type: multipart/mixed¶¶No boundary => No boundary
          From a Mon Jan 1 10:00:00 2024¶To: b¶¶One.¶>From me¶¶From c Tue Jan 2 10:00:00 2024¶To: d¶¶Two => One.|From me|Two
          From a¶To: b¶¶From here on¶Date: 4 May => From here on¶Date: 4 May
          Content-Type: text/plain; format=flowed¶¶> It is ¶> > 5¶ > 6 is not¶> > old => It is > 5|> 6 is not|old
          Content-Type: text/enriched¶¶<bold>a</bold> <<b¶c<color><param>red</param></color>¶¶¶d => a <b c|d
          Content-Type: text/html¶¶See<table><tr><th>Subject:<td>Plans<tr><th>From:<td>Ann</table>Old => See|Old
          Content-Type: text/html¶¶See<div>Begin forwarded message:</div><div>From: a</div><div>To: b</div>Old => See|Old
          Content-Type: text/html¶¶See<br>From: a<br>Organization: b<br>Subject:<p>It is old. => See|It is old.
          Content-Type: text/html¶¶<p>Date: 4 May<p>To: all staff<p>Come<sup>1</sup> => Date: 4 May|To: all staff|Come
          """)
  void readsTheBody(String mail, String sentences) throws IOException {
    assertThat(mails.text(mail.replace('¶', '\n'))).isEqualTo(sentences.replace('¶', '\n'));
  }

  /** A bar parts the parts, and a pilcrow stands for a line end. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          mixed => Content-Type: text/plain; name=a¶¶one|¶two => one|two
          mixed => ¶one|Content-Type: text/plain; name=a¶¶two => one
          mixed => ¶one|Content-Disposition: inline; filename=a¶¶two => one|two
          mixed => ¶ |Content-Disposition: attachment¶¶one|Content-Disposition: attachment¶¶two => one
          alternative => Content-Transfer-Encoding: quoted-printable¶¶=C2=A0=0A|¶two|¶three => two
          alternative => Content-Type: text/html¶¶<p>&nbsp;</p>|Content-Type: text/plain; name=a¶¶two => two
          alternative => ¶да|¶ => да
          mixed => Content-Type: text/plain; charset=macintosh¶Content-Transfer-Encoding: quoted-printable¶¶caf=8E => café
          """)
  void theBodyIsFoundAmongTheParts(String type, String parts, String sentences) throws IOException {
    String mail = "Content-Type: multipart/" + type + "; boundary=X¶¶--X¶" + parts + "¶--X--";
    assertThat(mails.text(mail.replace("|", "¶--X¶").replace('¶', '\n'))).isEqualTo(sentences);
  }

  @Test
  void aTokenInBase64CoversTheLettersThatEncodeIt() throws IOException {
    String body = Base64.getEncoder().encodeToString("Caf é  x😀".getBytes(UTF_8));
    String mail = "Content-Transfer-Encoding: base64\n\n" + body;
    assertThat(mails.text(mail)).isEqualTo("Caf é x😀");
    assertThat(mails.covered(mail)).startsWith("Q2Fm", "MOp");
  }

  @Test
  void eachPartIsDecodedInItsOwnCharset() throws IOException {
    String part = "--X\nContent-Type: text/plain; charset=%s\n\n%s\n";
    String mail =
        "Content-Type: multipart/mixed; boundary=X\n\n"
            + part.formatted("koi8-r", "\u00C4\u00C1")
            + "--X\nContent-Type: application/zip\n\nPK\0\0\0\u00FF\n"
            + part.formatted("utf-8", "\u00C3\u00A9");
    assertThat(mails.text(mails.decode(mail.getBytes(ISO_8859_1)))).isEqualTo("да|é");
  }

  @ParameterizedTest
  @CsvSource({"8bit,The caf\u00E9 is shut.", "quoted-printable,The caf=E9 is shut."})
  void aPartThatIsNotInItsCharsetIsReportedWithItsLine(String transfer, String body)
      throws IOException {
    String mail = "Content-Type: text/plain; charset=utf-8\nContent-Transfer-Encoding: %s\n\n%s";
    String text = mails.decode(mail.formatted(transfer, body).getBytes(ISO_8859_1));
    assertThat(mails.text(text)).isEqualTo("The caf\uFFFD is shut.");
    assertThat(mails.warnings).singleElement().asString().contains("line 4", "not UTF-8");
  }

  @Test
  void partsThatNestTooDeeplyAreRefusedByName() {
    assertThatIOException()
        .isThrownBy(() -> mails.text("Content-Type: message/rfc822\n\n".repeat(100) + "a"))
        .withMessage("doc: line 63: over the limit of 30 levels of nested parts");
  }
}

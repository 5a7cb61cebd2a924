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
  @ValueSource(strings = {"\n", "\r\n"})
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
          """)
  void readsTheBody(String mail, String sentences) throws IOException {
    assertThat(mails.text(mail.replace('¶', '\n'))).isEqualTo(sentences.replace('¶', '\n'));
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

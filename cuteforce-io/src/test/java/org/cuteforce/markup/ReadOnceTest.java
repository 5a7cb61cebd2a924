package org.cuteforce.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;

/** However a text is wrapped, each of its words is read once; and no markup breaks a reader. */
class ReadOnceTest {
  private static final String PIECES =
      "word¦It ¦12¦a¦ ¦    ¦.¦,¦\n¦\n\n¦\r¦\r\n¦😀¦[¦]¦(¦)¦*¦`¦```¦&amp;¦>¦<¦\"¦<sup>¦</sup>¦<br>"
          + "¦<a href='#n'>¦</a>¦<math>¦</math>¦<mi>¦<mfrac>¦<msup>¦<table>¦<pre>¦<p>¦<title/>"
          + "¦<img class=tex alt='x.'>¦<![CDATA[¦]]>¦<?xml ¦\n!!! note ¦\n::: tip¦\n```{note}¦\n- "
          + "¦\n=== \"¦\n> [!tip]¦{{< a text=\"b\" >}}¦{% comment %}¦{% endcomment %}¦{{¦}}¦]("
          + "¦\nFrom ¦From:¦To: b¦Subject: c¦<<¦<param>¦</param>¦<nofill>¦<v a>"
          + "¦\n\n0:01.0 --> 0:02.0\n¦\n\n0:02.00 --> 0:02.01\n";

  private static final List<String> HEADS =
      List.of(
          "From \nContent-Type: text/html\n\n",
          "Content-Type: text/enriched\n\n",
          "Content-Type: text/plain; format=flowed; delsp=yes\r\r");

  @Provide
  Arbitrary<String> anything() {
    return Arbitraries.of(PIECES.split("¦", -1))
        .list()
        .ofMaxSize(40)
        .map(pieces -> String.join("", pieces));
  }

  @Provide
  Arbitrary<List<String>> lines() {
    return Arbitraries.of("oats", "and", "peas", "grow", "here", "now")
        .list()
        .ofMinSize(2)
        .ofMaxSize(4)
        .map(words -> String.join(" ", words))
        .list()
        .uniqueElements()
        .ofMinSize(2)
        .ofMaxSize(8);
  }

  @Property(tries = 300, seed = "1")
  void tokensKeepTheirOrderInAnyMixOfMarkup(@ForAll("anything") String text) throws IOException {
    for (Markup markup : Markup.values()) {
      for (String head : markup == Markup.MAIL ? HEADS : List.of("")) {
        String document = head + text;
        List<Sentence> whole = List.of(markup.sentence(document, "doc"));
        for (List<Sentence> read : List.of(new Documents(markup).sentences(document), whole)) {
          long reached = 0;
          for (Sentence sentence : read) {
            for (Token token : sentence.tokens()) {
              assertThat(sentence.from(token.begin())).isGreaterThanOrEqualTo(reached);
              reached = sentence.to(token.end());
            }
          }
          assertThat(reached).isLessThanOrEqualTo(document.codePoints().count());
        }
      }
    }
  }

  @Property(tries = 200, seed = "2")
  void rollingCaptionsGiveEachLineOnce(
      @ForAll("lines") List<String> lines,
      @ForAll @IntRange(min = 2, max = 4) int rows,
      @ForAll boolean held)
      throws IOException {
    StringBuilder file = new StringBuilder("WEBVTT\n");
    for (int i = 0; i < lines.size(); i++) {
      List<String> shown = lines.subList(Math.max(0, i + 1 - rows), i + 1);
      cue(i + 0.01, i + 1, shown, file);
      if (held) {
        cue(i + 1, i + 1.01, shown.subList(shown.size() == rows ? 1 : 0, shown.size()), file);
      }
    }
    assertThat(new Documents(Markup.SUBTITLES).text(file.toString()).replace('|', ' '))
        .isEqualTo(String.join(" ", lines));
  }

  private static void cue(double from, double to, List<String> lines, StringBuilder file) {
    file.append(String.format(Locale.ROOT, "\n00:%06.3f --> 00:%06.3f\n", from, to));
    lines.forEach(line -> file.append(line).append('\n'));
  }

  @Provide
  Arbitrary<String> postmarks() {
    return Arbitraries.of(
        "From ",
        "From",
        "From -",
        "From MAILER-DAEMON",
        "From a@example.org",
        "From  a@example.org  Fri Apr 11 15:36:11 2025",
        "From a at example.org  11 April 2025",
        "From 17@xxx Fri Apr 11 15:36:11 +0000 2025\n>From - Sat Apr 12");
  }

  @Property(tries = 100, seed = "3")
  void aMailboxGivesEachBodyWhateverItsPostmarksAndLineEnds(
      @ForAll("lines") List<String> bodies,
      @ForAll("postmarks") String postmark,
      @ForAll @IntRange(max = 2) int lineEnd)
      throws IOException {
    List<String> messages = new ArrayList<>();
    for (String body : bodies) {
      String encoded = Base64.getEncoder().encodeToString(body.getBytes(UTF_8));
      messages.add(postmark + "\nTo: b\nContent-Transfer-Encoding: base64\n\n" + encoded + "\n");
    }
    String box =
        String.join("\n", messages).replace("\n", List.of("\n", "\r\n", "\r").get(lineEnd));
    Documents mails = new Documents(Markup.MAIL);
    assertThat(mails.text(mails.decode(box.getBytes(UTF_8)))).isEqualTo(String.join("|", bodies));
  }
}

package org.cuteforce.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Base64;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;

/**
 * Every visible letter lies in exactly one token. In these documents the visible letters are Greek,
 * and those that must be skipped are Cyrillic.
 */
class VisibleLettersTest {
  private static final String WORDS = "α¦βγ¦Δε¦ ¦ ¦ ¦.¦, ¦. ¦?¦-¦'¦(¦)¦😀¦12¦\n¦\r\n¦\n\n";

  private static Arbitrary<String> joined(String pieces) {
    return Arbitraries.of((WORDS + "¦" + pieces).split("¦", -1))
        .list()
        .ofMaxSize(50)
        .map(list -> String.join("", list));
  }

  @Provide
  Arbitrary<String> pages() {
    return joined(
        "<p>¦</p>¦<b>¦</b>¦<i>¦</i>¦<a href='ж'>¦</a>¦<br>¦<li>¦<table>¦<tr>¦<td>¦</table>¦<pre>"
            + "¦</x>¦<div>¦</div>¦<!--ж-->¦<script>ж</script>¦&amp;¦&nbsp;¦&¦< ¦>¦&#x1F600;¦</body>");
  }

  @Provide
  Arbitrary<String> markdown() {
    return joined("*¦**¦_¦~~ ¦`α β` ¦\n# ¦\n- ¦\n> ¦\n1. ¦\\¦&amp;¦|¦\\|¦  \n¦<b>¦]¦\n===\n")
        .map(text -> text.replaceAll(" {2,}(?!\n)", " ")); // Indented lines would be code.
  }

  @Provide
  Arbitrary<String> subtitles() {
    return joined(
        "\n\n7\n00:00:01,000 --> 00:00:02,000 ж\n¦<i>¦</i>¦<v ж>¦{\\ж}¦&amp;¦\n- ¦[¦]¦< ¦\\N");
  }

  @Provide
  Arbitrary<String> bodies() {
    return joined("\n> ¦\n>> ¦\n-- \n¦=¦&nbsp;¦\t");
  }

  @Property(tries = 500, seed = "1")
  void inAPage(@ForAll("pages") String page) throws IOException {
    assertEachInOneToken(Markup.HTML, page);
  }

  @Property(tries = 500, seed = "2")
  void inMarkdown(@ForAll("markdown") String text) throws IOException {
    assertEachInOneToken(Markup.MARKDOWN, text);
  }

  @Property(tries = 500, seed = "3")
  void inSubtitles(@ForAll("subtitles") String text) throws IOException {
    assertEachInOneToken(Markup.SUBTITLES, text);
  }

  @Property(tries = 300, seed = "4")
  void inAMailHoweverItIsEncoded(@ForAll("bodies") String body) throws IOException {
    Documents mails = new Documents(Markup.MAIL);
    String head = "Subject: ж\nContent-Transfer-Encoding: %s\n\n";
    String plain = head.formatted("8bit") + body;
    assertEachInOneToken(Markup.MAIL, plain);
    StringBuilder quoted = new StringBuilder(head.formatted("quoted-printable"));
    for (byte b : body.getBytes(UTF_8)) {
      quoted.append("=%02X".formatted(b)).append(quoted.length() % 7 == 0 ? "=\r\n" : "");
    }
    String base64 =
        head.formatted("base64") + Base64.getMimeEncoder().encodeToString(body.getBytes(UTF_8));
    assertThat(List.of(mails.text(quoted.toString()), mails.text(base64)))
        .containsOnly(mails.text(plain));
  }

  private static void assertEachInOneToken(Markup markup, String document) throws IOException {
    Documents documents = new Documents(markup);
    StringBuilder forms = new StringBuilder();
    long reached = 0;
    for (Sentence sentence : documents.sentences(document)) {
      for (Token token : sentence.tokens()) {
        assertThat(sentence.from(token.begin())).isGreaterThanOrEqualTo(reached);
        reached = sentence.to(token.end());
        forms.append(sentence.text(), token.begin(), token.end());
      }
    }
    assertThat(greek(forms.toString())).isEqualTo(greek(document));
    assertThat(greek(String.join("", documents.covered(document)))).isEqualTo(greek(document));
    assertThat(forms).doesNotContain("ж");
  }

  private static String greek(String text) {
    return text.replaceAll("\\P{IsGreek}", "");
  }
}

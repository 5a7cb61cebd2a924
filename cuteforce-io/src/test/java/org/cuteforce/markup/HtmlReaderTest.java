package org.cuteforce.markup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.charset.Charset;
import org.cuteforce.text.Sentence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlReaderTest {
  private final Documents pages = new Documents(Markup.HTML);

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '^',
      textBlock =
          """
          <h1>Hours</h1><p>we open<div>at nine</div> => Hours|we open|at nine
          <ul><li>eggs<li>milk</ul><table><tr><td>a<td>b</table> => eggs|milk|a|b
          The <b>un</b>likely <a href="a.b?c>d">bridge</a>   fell. => The unlikely bridge fell.
          Caf&eacute; &amp; bar&#8217;s&nbsp;&copy2020 &#150; R&D => Café & bar’s ©2020 – R&D
          a<script>b("<p>")</script><style>c{}</style><!-- d --> e => a e
          a <span hidden>b</span><i style="display: none">c</i><template>d</template>e => a e
          <title>News</title><noscript>Enable it</noscript>Text => News|Text
          Opening hours<br>We open<br><br>at nine => Opening hours|We open|at nine
          <a>Home</a><a>About</a> a<img src=x alt=y>b => Home About a b
          It fell.<sup>12</sup> We ran.<sup>[a]</sup> They hid. => It fell.12|We ran.[a]|They hid.
          <b><i>one</b> two</i> 3 < 4 <p>fi</x>ve <div <b>six => one two 3 < 4|five|six
          <table>stray<tr><td>cell</td>more</table> => stray|cell|more
          <textarea>a &amp; b</textarea><xmp><b>c</xmp> => a & b|<b>c
          """)
  void readsWhatABrowserShows(String page, String sentences) throws IOException {
    assertThat(pages.text(page)).isEqualTo(sentences);
    assertThat(pages.warnings).isEmpty();
  }

  @Test
  void offsetsCountCodePointsOfThePageAndLeaveOutTheTagsAtTheirEdges() throws IOException {
    assertThat(pages.covered("\uFEFF<p>😀 <b>Caf&eacute;</b>s\r\n&#x1F600; <i>x</i>, &amp;lt;"))
        .containsExactly("😀", "Caf&eacute;</b>s", "&#x1F600;", "x", ",", "&amp;", "lt", ";");
  }

  @Test
  void preformattedTextKeepsItsParagraphs() throws IOException {
    assertThat(pages.text("<pre>\r\nso we ap-\r\nproved\r\n\r\nit</pre>"))
        .isEqualTo("so we ap-\nproved|it");
  }

  @Test
  void whatHidesTheRestOfAPageIsNamed() throws IOException {
    assertThat(pages.text("<p>a\n<!-- b")).isEqualTo("a");
    assertThat(pages.text("<p>a\n\n<script>b</p>")).isEqualTo("a");
    assertThat(pages.warnings)
        .containsExactly(
            "line 2: a comment is not closed, and hides all that follows",
            "line 3: <script> is not closed, and hides all that follows");
  }

  @Test
  void anyDepthOfNestingKeepsItsWords() throws IOException {
    assertThat(pages.text("<div><span>".repeat(5000) + "deep")).isEqualTo("deep");
  }

  @Test
  void aPagePastALimitIsRefusedByName() {
    assertThatIOException()
        .isThrownBy(() -> pages.text("\n" + "<b>".repeat(HtmlReader.MAX_TAGS + 1)))
        .withMessageMatching("doc: line 2: over the limit of [0-9,]+ tags");
    assertThatIOException()
        .isThrownBy(() -> pages.text("a".repeat(20_000_001)))
        .withMessage("doc: over the limit of 20,000,000 characters in a page");
  }

  @Test
  void aCutSentenceIsNamedByItsLineInThePage() throws IOException {
    assertThat(pages.sentences("<p>a<p>b\n<p>" + "so ".repeat(2500))).hasSize(4);
    assertThat(pages.warnings).singleElement().asString().startsWith("line 2: no sentence ends");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<meta charset=koi8-r>|KOI8-R|да",
        "<meta http-equiv=Content-Type content='text/html; charset=Shift_JIS'>|Shift_JIS|日本",
        "<?xml version='1.0' encoding='iso-8859-2'?>|ISO-8859-2|Łódź",
        "<meta charset=iso-8859-1>|windows-1252|“é”",
        "<!-- <meta charset=koi8-r> --><meta charset=utf-16>|UTF-8|é",
        "<meta charset=koi8-r>|UTF-16|é"
      })
  void theDeclaredEncodingIsHeeded(String head, String charset, String word) throws IOException {
    String page = head + word;
    assertThat(pages.decode(page.getBytes(Charset.forName(charset)))).isEqualTo(page);
    assertThat(pages.warnings).isEmpty();
  }

  @Test
  void anUnknownEncodingIsDetectedAndBinaryDataIsRefused() throws IOException {
    assertThat(pages.decode("<meta charset=x>é".getBytes(UTF_8))).endsWith("é");
    assertThatIOException()
        .isThrownBy(() -> pages.decode("%PDF-1.7\n".getBytes(ISO_8859_1)))
        .withMessageContaining("PDF");
  }

  @Test
  void aLineIsOneSentenceWhateverItHolds() throws IOException {
    Sentence line = Markup.HTML.sentence("<p>One.</p><p>Two</p>", "doc");
    assertThat(line.text()).isEqualTo("One. Two");
    assertThat(line.from(line.tokens().get(2).begin())).isEqualTo(14);
    assertThat(Markup.HTML.sentence("<hr>", "doc").tokens()).isEmpty();
  }
}

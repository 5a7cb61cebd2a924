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
          It fell.<sup>12</sup> We ran.<sup>[a]</sup> They hid. => It fell.|We ran.|They hid.
          <b><i>one</b> two</i> 3 < 4 <p>fi</x>ve <div <b>six => one two 3 < 4|five|six
          <table>stray<tr><td>cell</td>more</table> => stray|cell|more
          <textarea>a &amp; b</textarea><xmp><b>c</xmp> => a & b|<b>c
          The bridge<sup><a href="#n">1</a></sup>fell<a href="#n"><sup>b</sup></a> <sup>[note 2]</sup>. => The bridge fell.
          mice<sup>3</sup><sup>,</sup><sup>4–6</sup> ate it<sup>*</sup> (all)<sup>7</sup> => mice ate it (all)
          in 2019<a role=doc-noteref>3</a> it rose<span style="vertical-align:super">4</span> => in 2019 it rose
          4 km<sup>2</sup><sup>[1]</sup> or <a href="#u">metres<sup>2</sup></a> on the 4<sup>th</sup> => 4 km2 or metres 2 on the 4th
          about 10<sup>-6</sup> of <sup>14</sup>C by Acme<sup>TM</sup> => about 10⁻⁶ of 14C by Acme TM
          In 2019<sup>3</sup> the UK<sup>2</sup> had COVID-19<sup>4</sup> and 5<sup>1,2</sup> M<sup>c</sup>Coys => In 2019 the UK had COVID-19 and 5 McCoys
          <p><sup>1</sup>Some were lost <sup>or so they say</sup> => 1 Some were lost or so they say
          a<dialog>b</dialog><div popover>c</div><dialog open>d</dialog> => a|d
          <title/><script src="a.js"/><style/><textarea/><iframe/><noscript/><p>a => a
          <?xml version="1.0"?><html><p>a<br/><br/>b<img/>c<table><tr><td/><td>d</table><p/>e => a|b c|d|e
          <div hidden/>a</div>b => b
          <?xml version="1.0"?><html><p>a<sup/> b<pre/><x-y hidden=""/> <![CDATA[c > <d>]]> => a b|c > <d>
          Take <math><mfrac><mrow><mi>a</mi> <mo>+</mo> <mn>1</mn></mrow><mn>2</mn></mfrac><mo>.</mo></math> It is odd. => Take (a+1)/2.|It is odd.
          So <span><span><math><mi>x</mi></math></span><span aria-hidden=true>x</span></span>, too => So x, too
          So <span style="display:none"><math> <mi>x</mi> </math></span><img class="mwe-math-fallback-image-inline">, too => So x, too
          So <img class="tex" alt="{\\displaystyle n}"> is<p hidden><math><mi>x</mi></math> => So n is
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
  void aFormulaIsOneTokenThatCoversItsElement() throws IOException {
    String math = "<math><msup><mi>x</mi><mn>2</mn></msup><mo>=</mo><mn>4</mn></math>";
    assertThat(pages.covered("If " + math + " holds")).containsExactly("If", math, "holds");
  }

  @Test
  void onlyAPageWithTextIsWarnedOfForGivingNoSentence() throws IOException {
    assertThat(pages.text("<!DOCTYPE html><p>&nbsp;<img src=a.png></p>")).isEmpty();
    assertThat(pages.warnings).isEmpty();
    assertThat(pages.text("<noscript>Turn scripts on.</noscript>")).isEmpty();
    assertThat(pages.warnings).singleElement().asString().contains("no sentence was found");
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
        "<meta charset=iso-8859-9>|windows-1254|“ğ”",
        "<meta charset=macintosh>|x-MacRoman|“é”",
        "<meta charset=x-mac-cyrillic>|x-MacCyrillic|да",
        "<meta charset=x-cp1250>|windows-1250|Łódź",
        "<meta charset=tis-620>|x-windows-874|“ก”",
        "<meta charset=iso-8859-8-i>|ISO-8859-8|א",
        "<meta charset=big5>|Big5|日本",
        "<meta charset=ks_c_5601-1987>|x-windows-949|똠",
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

package org.cuteforce.markup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkdownReaderTest {
  private final Documents files = new Documents(Markup.MARKDOWN);

  /** A pilcrow stands for a line end. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          ¶# Use #¶run it¶¶Next¶---¶go => Use|run it|Next|go
          - eggs¶- milk¶  1. whole¶- [x] bread¶- [ ] `jam` => eggs|milk|whole|bread|jam
          | a b | c |¶|---|---|¶| d | e | => a b|c|d|e
          so:¶```sh¶make¶```¶done¶¶    indented¶¶end => so:|done|end
          ---¶title: A¶---¶Text => Text
          +++¶title = 'A'¶+++¶Text => Text
          ---¶¶Text between rules¶¶--- => Text between rules
          *It* **is** ~~not~~ a snake_case \\*star\\* &amp; more => It is not a snake_case *star* & more
          See [the¶docs](http://a.b "T") or [this][r] ![alt](x.png)now¶¶[r]: http://c.d => See the docs or this now
          > [!NOTE]¶> It is¶> so.[^1]¶¶[^1]: A note => It is so.|A note
          <div><b>Bold</b></div>¶¶Press <kbd>C</kbd><!-- no --><script>x</script> now => Bold|Press C now
          Run `a. B` now. `c` ends it. => Run a. B now.|c ends it.
          an *open [mark and `tick => an *open [mark and `tick
          !!! note "Mind *this*"¶    one¶¶    ???+ tip inline end¶        two¶¶        ```¶        code¶        ```¶three => Mind this|one|two|three
          - item¶¶  === "Linux"¶¶      one¶¶          code => item|Linux|one
          !!! Do not touch¶¶??? what is this => !!!|Do not touch|???|what is this
          one¶:::tip[Mind this]¶two¶:::¶::: warning So¶three¶:::¶::: {.note}¶four¶::: => one|Mind this|two|So|three|four
          ```{note}¶:class: wide¶one¶```¶/// tip | So¶two¶///¶```{code}¶no¶``` => one|So|two
          > [!tip]- Mind this¶> It bites. => Mind this|It bites.
          > [!TIP] Once the branch is up to date, you can ask¶> Ann to merge it. => Once the branch is up to date, you can ask Ann to merge it.
          ```¶!!! note¶    code {% raw %}¶```¶end => end
          See [it]({{< ref "a b.md" >}}) or [that]({{ site.url }}/a) {{< icon >}}now => See it or that now
          {{< figure¶  src="a.png" >}}¶A {{< term text="pod" id="p" >}} runs `{% if %}` => A pod runs {% if %}
          one¶{% highlight c %}¶int a;¶{% endhighlight %}¶two¶{: .wide}¶## Three {#id} => one|two|Three
          {{< tabs >}}¶  {{% tab %}}¶    one¶  {{% /tab %}}¶{{< /tabs >}}¶¶    code => one
          <div>¶    {% if a %}¶    <p>one</p>¶    {% endif %}¶</div> => one
          It fell<sup>[1](#n)</sup> in 2019<sup>[[2]](#m)</sup>. => It fell in 2019.
          """)
  void readsTheProse(String file, String sentences) throws IOException {
    for (String lineEnd : List.of("\n", "\r\n")) {
      assertThat(files.text("\uFEFF" + file.replace("¶", lineEnd))).isEqualTo(sentences);
    }
    assertThat(files.warnings).isEmpty();
  }

  @Test
  void inlineCodeIsOneTokenAndOffsetsLeaveOutTheMarks() throws IOException {
    assertThat(files.covered("---\na: b\n---\n> Run `` x `y` (z) `` **now**, `a\n> b`."))
        .containsExactly("Run", "x `y` (z)", "now", ",", "a\n> b", ".");
  }

  @Test
  void aTemplatesVariableIsOneToken() throws IOException {
    assertThat(files.covered("{{ toc }}\nUse {{ site.name }} {% if a %}now{% endif %}."))
        .containsExactly("Use", "{{ site.name }}", "now", ".");
  }

  @Test
  void anEscapedBarDoesNotShiftItsCell() throws IOException {
    assertThat(files.covered("| a \\| b | c |\n|-|-|\n")).containsExactly("a", "\\|", "b", "c");
  }

  @Test
  void aFenceThatIsNotClosedLosesNoWord() throws IOException {
    assertThat(files.text("So\n```\nmake\n\nThe rest.")).isEqualTo("So|make|The rest.");
    assertThat(files.warnings)
        .containsExactly("line 2: a code block is not closed, so it is read as text");
  }

  @Test
  void aFilePastALimitIsRefusedByName() {
    assertThatIOException()
        .isThrownBy(() -> files.text("a\n\n" + "> ".repeat(5000) + "b"))
        .withMessage("doc: line 3: over the limit of 100 levels of nesting");
    assertThatIOException()
        .isThrownBy(() -> files.text("*".repeat(MarkdownReader.MAX_MARKS + 1)))
        .withMessageEndingWith("marks");
    assertThatIOException()
        .isThrownBy(
            () -> files.text("|a".repeat(1000) + "\n" + "|-".repeat(1000) + "\na|".repeat(700)))
        .withMessage("doc: over the limit of 600,000 cells in tables");
    assertThatIOException()
        .isThrownBy(() -> files.text("- a\n".repeat(MarkdownReader.MAX_LINES + 1)))
        .withMessageEndingWith("lines of text");
  }
}

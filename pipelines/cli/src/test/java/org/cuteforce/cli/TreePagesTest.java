package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TreePagesTest {
  @RegisterExtension static final Chromium BROWSER = new Chromium();

  private static final String SIXTY_WORDS =
      "When the ferry that carries the morning post had finally left the harbour, the keeper of"
          + " the old lighthouse, who had been watching the weather since dawn, climbed down the"
          + " narrow stairs, fed the two cats that live in his kitchen, and wrote a long letter to"
          + " his sister about the storm that nobody in the village had expected today.";

  /** Counts texts that are tiny, outside the window, or on top of another. */
  private static final String UNREADABLE =
      """
      () => {
        const boxes = [...document.querySelectorAll('figure > svg text, [open] svg text')]
          .map(t => t.getBoundingClientRect());
        const overlap = (a, b) =>
          a.left < b.right && b.left < a.right && a.top < b.bottom - 1 && b.top < a.bottom - 1;
        return boxes.filter(a => a.height < 9 || a.left < 0 || a.right > innerWidth
          || boxes.some(b => a !== b && overlap(a, b))).length;
      }
      """;

  @TempDir private Path folder;

  private Page open(String text, String format, String parser) throws IOException {
    Run run = Run.withInput(text, "parse", "--lines", "--format", format, "--parser", parser);
    assertThat(run.status()).as(run.err()).isZero();
    return BROWSER.open(Files.writeString(folder.resolve("trees." + format), run.out()));
  }

  private Page treeOnAPhone() throws IOException {
    Run run = Run.withInput(SIXTY_WORDS, "parse", "--format=html", "--layers=derivation");
    return BROWSER.openOnAPhone(Files.writeString(folder.resolve("a.html"), run.out()));
  }

  @Test
  void thePageOpensOnFactsWhoseWordsLightUpAndWhichExcelDoesNotRun() throws IOException {
    String text =
        "The board did not sell the mill on Friday.\nThe bank may close.\n@Kim bought it.";
    Page page = open(text, "html", "hpsg");
    assertThat(page.locator("svg:visible").count()).isZero();
    Locator denied = page.locator(".facts tbody tr").first();
    assertThat(denied.locator("td").allInnerTexts())
        .containsExactly("The board", "did not sell", "the mill", "on Friday", "", "denied\n“not”");
    assertThat(page.locator(".facts strong").nth(1).innerText()).isEqualTo("only possible");
    String lit = "[...CSS.highlights.get('words')].join('|')";
    denied.locator("td").nth(2).hover();
    assertThat(page.evaluate(lit)).isEqualTo("the mill");
    denied.focus();
    assertThat(page.evaluate(lit)).isEqualTo("The board|did not sell|the mill|on Friday|not");
    assertThat(Files.readString(page.waitForDownload(() -> page.click("text=Download")).path()))
        .startsWith("\uFEFFWho,")
        .endsWith(",\"'@Kim bought it.\"\r\n")
        .doesNotContain("\"@");
  }

  @Test
  void aCommandHasARowThoughItHasNoSubject() throws IOException {
    Page page = open("Send the report to Kim by Friday.\nDon't touch the stove.", "html", "hpsg");
    Locator rows = page.locator(".facts tbody tr");

    assertThat(rows.first().locator("td").allInnerTexts())
        .containsExactly("(you)", "Send", "the report; to Kim", "by Friday", "", "only requested");
    assertThat(rows.last().innerText()).contains("touch", "the stove", "asked not to");
  }

  @Test
  void onAPhoneATreeFitsATapEnlargesItAndATriangleLeadsToItsPartAndBack() throws IOException {
    Page page = treeOnAPhone();
    BoundingBox fitted = page.locator("svg").boundingBox();
    assertThat(fitted.x + fitted.width).isLessThanOrEqualTo(390);
    Locator word = page.locator("text.word:text-is('today')");
    word.tap();
    assertThat(word.boundingBox().height).isGreaterThan(14);
    PlaywrightAssertions.assertThat(word).isInViewport();

    Locator triangle = page.locator(".triangle[data-part='3']");
    triangle.locator(".number").tap();
    Locator part = page.locator(".part[data-part='3']");
    PlaywrightAssertions.assertThat(part).isInViewport();
    PlaywrightAssertions.assertThat(part).isFocused();
    page.keyboard().press("Enter");
    PlaywrightAssertions.assertThat(triangle).isInViewport();
    PlaywrightAssertions.assertThat(triangle).isFocused();
  }

  @Test
  void pointingAtARuleShowsItsMeaningAndItsHead() throws IOException {
    Page page = open("The otter sleeps.", "html", "hpsg");
    page.click("details.derivation summary");
    page.locator("text.label:text-is('sb-hd_mc_c')").hover();
    assertThat(page.locator("#tip").innerText()).contains("A subject joins", "Head: sleeps");
    page.mouse().move(1200, 800);
    assertThat(page.locator("#tip").count()).isZero();
  }

  @Test
  void pointingAtAScoreShowsItsTest() throws IOException {
    Page page = open("She gave the book to her brother.", "html", "overlay");
    page.locator("g.good .label").first().hover();
    assertThat(page.locator("#tip").innerText()).containsPattern("\\+1 from the test \\S+ \\[");
  }

  @ParameterizedTest
  @ValueSource(strings = {"hpsg", "overlay"})
  void sixtyWordsStayReadable(String parser) throws IOException {
    Page page = open(SIXTY_WORDS, "html", parser);
    page.locator("details.derivation summary").all().forEach(Locator::click);
    assertThat(page.locator("text.word:visible").count()).isGreaterThan(60);
    assertThat(page.evaluate(UNREADABLE)).isEqualTo(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--ud", "--semantics=always"})
  void theArcsOfSixtyWordsStayReadable(String option) throws IOException {
    Run run = Run.withInput(SIXTY_WORDS, "parse", "--format=html", option);
    Page page = BROWSER.open(Files.writeString(folder.resolve("arcs.html"), run.out()));
    assertThat(page.locator(".arrow:visible").count()).isGreaterThan(50);
    assertThat(page.evaluate(UNREADABLE)).isEqualTo(0);
    page.locator("text.role:visible").last().hover();
    assertThat(page.innerText("#tip")).contains(" → ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"scrollBy(0, 2)", "document.querySelector('.drawing').scrollBy(2, 0)"})
  void onATouchScreenAnyScrollEndsATooltip(String scroll) throws IOException {
    Page page = treeOnAPhone();
    page.press(".drawing", "Enter");
    page.locator("text.label").first().scrollIntoViewIfNeeded();
    page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
    page.locator("text.label").first().tap();
    assertThat(page.isVisible("#tip")).isTrue();
    page.evaluate(scroll);
    page.waitForCondition(() -> !page.isVisible("#tip"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"hpsg", "overlay"})
  void markupInASentenceStaysText(String parser) throws IOException {
    String hostile = "Run </script><img src=x onerror=alert(1)> & ]]> now";
    Page page = open(hostile + "\u0007.\n\nIt rains.", "html", parser);
    assertThat(page.locator("figcaption").allInnerTexts())
        .containsExactly(hostile + "\uFFFD.", "It rains.");
    assertThat(page.locator("img, body script").count()).isZero();
    Page picture = open(hostile + "\u0007.\n\nIt rains.", "svg", parser);
    assertThat(picture.locator("parsererror, img, script").count()).isZero();
    assertThat(picture.locator("svg svg").count()).isEqualTo(2);
  }

  @Test
  void aStreamedPictureIsAsTallAsItsSentences() throws IOException {
    Page page = open((SIXTY_WORDS + "\n").repeat(25), "svg", "hpsg");
    assertThat(page.evaluate("document.documentElement.hasAttribute('height')")).isEqualTo(false);
    String gap =
        """
        Math.round(document.documentElement.getBoundingClientRect().bottom
          - [...document.querySelectorAll('.paper')].pop().getBoundingClientRect().bottom)
        """;
    assertThat(page.evaluate(gap)).isEqualTo(0);
  }

  @Test
  void thePageFollowsTheColourScheme() throws IOException {
    Page page = open("The otter sleeps.", "html", "hpsg");
    String ink = "getComputedStyle(document.querySelector('text.word')).fill";
    assertThat(page.evaluate(ink)).isEqualTo("rgb(27, 33, 48)");
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    assertThat(page.evaluate(ink)).isEqualTo("rgb(233, 236, 243)");
  }
}

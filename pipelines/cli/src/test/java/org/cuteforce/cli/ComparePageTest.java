package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class ComparePageTest {
  @RegisterExtension static final Chromium BROWSER = new Chromium();

  /** Lists the cells and the marked nodes that reach out of their sections or their own boxes. */
  private static final String CUT =
      """
      [...document.querySelectorAll('td, .trees .marked')]
        .filter(one => one.scrollWidth > one.clientWidth + 1
          || one.getBoundingClientRect().right > one.closest('section').getBoundingClientRect().right)
        .map(one => one.textContent)
      """;

  @TempDir private Path folder;

  private Page open(Path gold, String second) throws IOException {
    Run run =
        CompareCommandTest.compare(gold, "--parser=hpsg", "--parser=" + second, "--format=html");
    assertThat(run.status()).as(run.err()).isZero();
    return BROWSER.open(Files.writeString(folder.resolve("report.html"), run.out()));
  }

  @Test
  void treesStandSideBySideWithJustTheirDifferencesMarked() throws IOException {
    String tree = "(S (DT The) (XP (NN otter) (VBD slept)) (. .))";
    Page page = open(Files.writeString(folder.resolve("a.mrg"), tree), "overlay");
    Locator trees = page.locator(".trees figure");
    BoundingBox gold = trees.nth(0).boundingBox();
    assertThat(trees.nth(1).boundingBox().y).isEqualTo(gold.y);
    assertThat(trees.nth(1).boundingBox().x).isGreaterThanOrEqualTo(gold.x + gold.width);
    assertThat(page.locator(".marked .label").allTextContents()).containsExactly("XP", "NP", "NP");
    trees.nth(0).locator(".marked .label").hover();
    page.evaluate("document.dispatchEvent(new Event('scroll'))");
    assertThat(page.locator("#tip").innerText()).contains("not in: hpsg, overlay");
    trees.nth(1).locator(".marked .label").hover();
    assertThat(page.locator("#tip").innerText()).contains("Head: otter", "not in: gold");
    page.locator("summary").click();
    assertThat(page.locator("details text.label:text-is('sb-hd_mc_c')").isVisible()).isTrue();
  }

  @Test
  void theTagsOfAnHpsgTreeAreThoseOfPenn() throws IOException {
    String text = "Start cleaning and start looking.";
    String tree = "(S (XP (X Start) (X cleaning)) (X and) (X start) (X looking) (. .))";
    Page page = open(Files.writeString(folder.resolve("a.mrg"), tree), "overlay");
    List<String> penn =
        Pattern.compile("\\((\\S+) [^ ()]+\\)")
            .matcher(Run.withInput(text, "parse", "--format=penn").out())
            .results()
            .map(leaf -> leaf.group(1))
            .toList();
    Locator trees = page.locator(".trees figure");
    assertThat(trees.nth(1).locator(".lexical .label").allTextContents())
        .isEqualTo(penn)
        .as("the overlay's tree has the tagger's tags")
        .isNotEqualTo(trees.nth(2).locator(".lexical .label").allTextContents());
  }

  @Test
  void thePlotPutsTheBetterParserHigher() throws IOException {
    Page page = open(CompareCommandTest.PENN, "overlay:work-limit=1");
    Locator points = page.locator(".plot:visible circle");
    assertThat(points.count()).isEqualTo(2);
    assertThat(points.nth(0).boundingBox().y).isLessThan(points.nth(1).boundingBox().y);
  }

  @Test
  void atAnyWidthAllFiguresAllMarksAndOneReadablePlotAreInView() throws IOException {
    Page page = open(CompareCommandTest.PENN, "overlay:work-limit=1,preferences=false");
    for (int width : new int[] {360, 390, 580, 581, 761, 1000, 1001, 1280}) {
      page.setViewportSize(width, 800);
      assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(width);
      assertThat(page.locator(".marked .pill:visible").count()).isPositive();
      assertThat(page.evaluate(CUT)).as("cut at %d", width).isEqualTo(List.of());
      BoundingBox plot = page.locator(".plot:visible").boundingBox();
      assertThat(plot.x + plot.width).isLessThan(width);
      for (Locator text : page.locator(".plot:visible text").all()) {
        BoundingBox box = text.boundingBox();
        assertThat(box.height).isGreaterThan(11);
        assertThat(box.x + box.width).isLessThanOrEqualTo(plot.x + plot.width + 1);
      }
    }
  }

  @Test
  void dependenciesAreArcsWithWrongRelationsAndLemmasMarked() throws IOException {
    String rows =
        """
        1 The _ DET DT _ 2 det _ _
        2 otters otter NOUN NNS _ 3 obj _ _
        3 sleep slumber VERB VBP _ 0 root _ _
        4 . . PUNCT . _ 3 punct _ _
        """;
    Path gold = Files.writeString(folder.resolve("a.conllu"), rows.replace(' ', '\t'));
    Page page = open(gold, "ud");
    assertThat(page.locator("tr:has(.c1)").innerText()).contains("100.00", "75.00", "66.67");
    Locator parsed = page.locator("figure.arcs").last();
    assertThat(parsed.locator("figcaption").innerText()).isEqualTo("ud LAS 75");
    assertThat(parsed.locator(".marked .label").allTextContents()).containsExactly("NNS", "VBP");
    parsed.locator(".marked .label").first().hover();
    assertThat(page.innerText("#tip")).contains("nsubj of sleep", "In gold: obj of sleep");
    parsed.locator(".marked .label").last().hover();
    assertThat(page.innerText("#tip")).contains("In gold: the lemma slumber");
  }

  @Test
  void markupInASentenceALabelANameOrAFileNameStaysText() throws IOException {
    String image = "<img src=x onerror=alert(1)>";
    String tree =
        "(S (NN a) (</script><img/src=x> (<b> </title></script>) (NN <img/onerror=x>\u0007) (NN b)))";
    Path gold = Files.writeString(folder.resolve(image + "&amp;\u001B.mrg"), tree);
    Page page = open(gold, "<img src>\"=overlay");
    assertThat(page.locator("img, b, body script").count()).isZero();
    assertThat(page.title()).endsWith(image + "&amp;\uFFFD.mrg");
    assertThat(page.locator(".lede code").innerText()).endsWith(image + "&amp;\uFFFD.mrg");
    assertThat(page.locator(".differing h3 span").innerText())
        .isEqualTo("a </title></script> <img/onerror=x>\uFFFD b");
    assertThat(page.locator(".label").allTextContents()).contains("</script><img/src", "<b>");
    assertThat(page.locator(".plot .name").allTextContents()).contains("<img src>\"");
  }
}

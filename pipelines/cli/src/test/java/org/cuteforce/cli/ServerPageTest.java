package org.cuteforce.cli;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cuteforce.engine.ParserKind;
import org.cuteforce.engine.Settings;
import org.cuteforce.server.Limits;
import org.cuteforce.server.WebServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.RegisterExtension;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ServerPageTest {
  @RegisterExtension static final Chromium BROWSER = new Chromium();

  private static final Limits LIMITS = new Limits(5000, Duration.ofMinutes(1), 8);

  private final List<Throwable> faults = new CopyOnWriteArrayList<>();
  private WebServer server;
  private String address;
  private Page page;

  @BeforeAll
  void start() throws IOException {
    server = new WebServer(Settings.defaults(), LIMITS, unused -> {}, faults::add);
    address = server.listen("127.0.0.1", 0);
  }

  @AfterAll
  void stop() {
    server.close();
    assertThat(faults).isEmpty();
  }

  @BeforeEach
  void open() {
    page = BROWSER.open(address);
    settle();
  }

  private void settle() {
    page.waitForSelector("#result[aria-busy=false], #error:not(:empty)");
  }

  private void parse(String text) {
    page.fill("textarea", text);
    page.press("textarea", "Control+Enter");
    settle();
  }

  private void choose(String format) {
    page.selectOption("select", format);
    settle();
  }

  private List<String> sentences() {
    return page.locator("figcaption:visible").allInnerTexts();
  }

  private String download() throws IOException {
    return Files.readString(page.waitForDownload(() -> page.click("text=Download for")).path());
  }

  @Test
  void paragraphsGiveFactsAndTheKeyboardOpensEachDrawingOnAPhone() {
    page.setViewportSize(390, 800);
    parse("Big news\n\nThe board did not sell\n the mill last year.");
    assertThat(sentences())
        .containsExactly("Big news", "The board did not sell the mill last year.");
    Locator row = page.locator(".facts tbody tr").last();
    assertThat(row.innerText()).contains("The board", "did not sell", "the mill", "denied");
    row.focus();
    for (String drawing : List.of("meaning", "ud", "derivation")) {
      page.keyboard().press("Tab");
      page.keyboard().press("Enter");
      Locator svg = page.locator("details." + drawing + " svg");
      svg.waitFor();
      assertThat(svg).containsText("mill");
      assertThat(svg.boundingBox().x + svg.boundingBox().width).isBetween(200.0, 390.0);
      page.keyboard().press("Tab");
    }
    assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(390);
  }

  @Test
  void aDrawingIsVisibleAfterATextFormatAndAfterEachError() {
    String markup = "<img src=x onerror=alert(1)></figure>";
    parse("We like " + markup + ".");
    assertThat(sentences()).containsExactly("We like " + markup + ".");
    choose("json");
    assertThat(page.innerText("pre")).contains(markup);
    choose("svg");
    assertThat(page.locator("#result text.word").first()).isVisible();
    parse(" \n ");
    assertThat(page.innerText("#error")).isEqualTo("Type some text, or choose a file.");
    parse("long ".repeat(1001));
    assertThat(page.innerText("#error")).contains("more than 5000 bytes");
    assertThat(page.locator("#result")).isEmpty();
    parse("It rained.");
    assertThat(page.locator("#result text.word").first()).isVisible();
    assertThat(page.locator("#error")).isHidden();
    assertThat(page.locator("img")).hasCount(0);
  }

  @Test
  void aLongTextShowsWorkComesInPagesAndIsThereAfterAVisitElsewhere() throws IOException {
    List<Route> held = new ArrayList<>();
    page.route("**/document?*", held::add);
    page.fill("textarea", "The dog chased the cat. ".repeat(50) + "The cat ate the fish.");
    page.click("form button");
    page.waitForCondition(() -> !held.isEmpty());
    assertThat(page.locator("#work")).isVisible();
    held.get(0).resume();
    settle();
    page.unrouteAll();
    assertThat(page.locator("#work")).isHidden();
    assertThat(sentences()).hasSize(50);
    assertThat(download().lines()).hasSize(52);
    page.press("text=Next", "Enter");
    assertThat(sentences()).containsExactly("The cat ate the fish.");
    assertThat(page.locator("nav")).containsText("51 to 51 of 51");
    assertThat(page.locator("text=Previous")).isFocused();

    page.click("#api");
    page.waitForURL("**/parse?*");
    page.goBack();
    settle();
    assertThat(page.locator("nav")).containsText("of 51");
  }

  @Test
  void aTableIsReadByItsColumnWithAWarningForEachBadRow() throws IOException {
    String table = "id,body\n1,The café sold cake.\n" + "2,Hello\n".repeat(30) + "3,a,b\n4,c,d\n";
    page.setInputFiles("[name=file]", new FilePayload("a.csv", "text/csv", table.getBytes(UTF_8)));
    settle();
    assertThat(page.innerText("#error")).contains("'id', 'body'");
    page.fill("[name=column]", "body");
    page.press("[name=column]", "Enter");
    settle();
    assertThat(page.locator("#warnings li")).containsText(new String[] {"row 32", "row 33"});
    assertThat(download())
        .isEqualTo(
            """
            \uFEFFWho,Did what,To whom or what,When,Where,Status,Sentence\r
            "The café","sold","cake","","","stated","The café sold cake."\r
            """);
  }

  @Test
  void withTheOverlayParserItOpensOnTrees() throws IOException {
    Settings overlay = Settings.defaults().with(Settings.PARSER, ParserKind.OVERLAY);
    try (WebServer other = new WebServer(overlay, LIMITS, unused -> {}, faults::add)) {
      page.navigate(other.listen("127.0.0.1", 0));
      settle();
      assertThat(page.locator("#error")).isHidden();
      assertThat(page.locator("text.word:text-is('Maria')")).isVisible();
    }
  }
}

package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cuteforce.Model;
import org.cuteforce.grammar.Grammar;
import org.cuteforce.mrs.SimpleMrs;
import org.cuteforce.workbench.Workbench;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The workbench with a user's grammar, networks and strategy. */
class WorkbenchFilesPageTest {
  @RegisterExtension static final Chromium BROWSER = new Chromium();

  private static final Path TOY = Run.FIXTURES.resolve("toy");

  private final List<Throwable> faults = new CopyOnWriteArrayList<>();
  private Path networks;
  private Path strategy;
  private Workbench served;
  private Page page;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    networks = Files.writeString(folder.resolve("mine.atn"), "version 1\n");
    strategy = Files.writeString(folder.resolve("mine.strategy"), "version 1\nspan 2\n");
    Workbench.Settings settings =
        new Workbench.Settings(
            0,
            Model.embedded(),
            Grammar.compile(TOY, warning -> {}),
            List.of(networks),
            strategy.toString());
    served = Workbench.start(settings, faults::add);
    page = BROWSER.open(served.address().toString());
    settle();
  }

  @AfterEach
  void stop() {
    served.close();
    assertThat(faults).isEmpty();
  }

  private void settle() {
    page.waitForSelector("main[aria-busy=false]:not([hidden])");
  }

  private void click(String selector) {
    page.click(selector);
    settle();
  }

  private void parseToTheEnd(String sentence) {
    click("#use-hpsg");
    page.fill("#sentence", sentence);
    page.keyboard().press("Enter");
    settle();
    click("#first");
  }

  private void reloadFiles(String awaited) {
    page.click("#reload");
    page.waitForSelector(awaited);
    settle();
  }

  @Test
  void aValidatedMeaningIsShownAsAGraphAndAsTheCommandsMrs() {
    parseToTheEnd("The dog barks.");
    click("#show-meaning");
    assertThat(page.textContent("#derivation svg")).contains("validated meaning", "_dog_n_1");
    String line = Run.withInput("The dog barks.", "parse", "--grammar", TOY, "--format=mrs").out();
    assertThat(SimpleMrs.read(page.innerText(".mrs"))).isEqualTo(SimpleMrs.read(line));
    assertThat(page.innerText(".mrs").lines()).anyMatch(each -> each.strip().startsWith("[ _dog"));
  }

  @Test
  void aSearchThatGivesUpSaysSoBesideTheDefaultOne() {
    parseToTheEnd("The dog bark.");
    assertThat(page.innerText("#derivation-note")).isEqualTo("This search gave up.");
    assertThat(page.innerText("#derivation"))
        .contains("The command's default search gives up too")
        .doesNotContain("No tree");
  }

  @Test
  void reloadingTakesTheFilesNewWeightsAndKeepsTheUsersOthers() throws IOException {
    page.selectOption("#strategy", "tuned");
    page.selectOption("#strategy", strategy.toString());
    settle();
    Files.writeString(strategy, "version 1\nspan 5\n");
    reloadFiles("#notice");
    assertThat(page.innerText("#notice")).contains("Read again", "mine.strategy");
    assertThat(page.inputValue("#dial-span")).isEqualTo("5");
    assertThat(page.inputValue("#strategy")).isEqualTo(strategy.toString());

    page.fill("#dial-arc", "3");
    Files.writeString(strategy, "version 1\nspan 1\n");
    reloadFiles("#notice");
    assertThat(page.innerText("#formula")).contains("3·arc + 1·span");
  }

  private void deleteATaskAtStepTen() {
    page.keyboard().press("Shift+ArrowRight");
    settle();
    click("#delete");
  }

  @Test
  void unchangedFilesKeepThePlaceAndAChangeInAnotherTabStartsAgain() throws IOException {
    deleteATaskAtStepTen();
    reloadFiles("#notice");
    assertThat(page.innerText("#notice")).endsWith("Nothing has changed.");
    click("#forward");
    assertThat(page.innerText("#counter b")).isEqualTo("11");
    assertThat(page.locator("#edits button:visible").count()).isOne();

    Files.writeString(strategy, "version 1\nspan 5\n");
    Page other = BROWSER.open(served.address().toString());
    other.click("#reload");
    other.waitForSelector("#notice");
    click("#forward");
    assertThat(page.innerText("#notice")).contains("starts again");
    assertThat(page.innerText("#counter")).isEqualTo(other.innerText("#counter"));
    assertThat(page.isVisible("#edits")).isFalse();
    assertThat(page.inputValue("#dial-span")).isEqualTo("5");
  }

  @Test
  void afterARestartWithOtherFilesThePageOffersWhatThereIsNow() throws IOException {
    page.fill("#dial-arc", "3");
    deleteATaskAtStepTen();
    int port = served.address().getPort();
    served.close();
    served =
        Workbench.start(
            new Workbench.Settings(port, Model.embedded(), null, List.of(), "tuned"), faults::add);
    click("#forward");
    assertThat(page.innerText("#counter b")).isEqualTo("0");
    assertThat(page.inputValue("#strategy")).isEqualTo("tuned");
    assertThat(page.locator("#problem:visible, #edits:visible, #reload:visible").count()).isZero();
    click("#use-hpsg");
    assertThat(page.inputValue("#constraint")).isEqualTo("cfg");
    assertThat(page.isVisible("#problem")).isFalse();
  }

  @Test
  void aMistakeInAFileIsShownUntilItIsMended() throws IOException {
    Files.writeString(networks, "nonsense\n");
    reloadFiles("#problem");
    click("#forward");
    parseToTheEnd("The dog barks.");
    assertThat(page.innerText("#problem")).contains("mine.atn:1");
    page.reload();
    settle();
    assertThat(page.isVisible("#problem")).isTrue();
    Files.writeString(networks, "version 1\n");
    reloadFiles("#notice");
    assertThat(page.isVisible("#problem")).isFalse();
  }
}

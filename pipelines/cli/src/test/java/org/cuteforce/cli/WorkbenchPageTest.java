package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.engine.Settings;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Tokenizer;
import org.cuteforce.workbench.Workbench;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.RegisterExtension;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class WorkbenchPageTest {
  @RegisterExtension static final Chromium BROWSER = new Chromium();

  private final List<Throwable> faults = new CopyOnWriteArrayList<>();
  private Workbench served;
  private Page page;

  @BeforeAll
  void start() throws IOException {
    served =
        Workbench.start(
            new Workbench.Settings(0, Model.embedded(), null, List.of(), "tuned"), faults::add);
  }

  @AfterAll
  void stop() {
    served.close();
    assertThat(faults).isEmpty();
  }

  @BeforeEach
  void open() {
    page = BROWSER.open(served.address().toString());
    settle();
  }

  private void settle() {
    page.waitForSelector("main[aria-busy=false]:not([hidden])");
  }

  private void press(String... keys) {
    for (String key : keys) {
      page.keyboard().press(key);
    }
    settle();
  }

  private void click(String selector) {
    page.click(selector);
    settle();
  }

  private void choose(String selector, String value) {
    page.selectOption(selector, value);
    settle();
  }

  private void type(String sentence) {
    page.fill("#sentence", sentence);
    press("Enter");
  }

  private int step() {
    return Integer.parseInt(page.innerText("#counter b"));
  }

  private List<String> tasks() {
    return new ArrayList<>(page.locator(".task .id").allInnerTexts());
  }

  @Test
  void buttonsKeysAndTheSliderStepForwardsAndBack() {
    List<String> atFirst = tasks();
    click("#forward");
    assertThat(tasks()).isNotEqualTo(atFirst);
    press("Shift+ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft");
    assertThat(step()).isEqualTo(12);
    assertThat(page.locator(".edge.active").count()).isPositive();
    page.fill("#slider", "1");
    settle();
    click("#back");
    assertThat(step()).isZero();
    assertThat(tasks()).isEqualTo(atFirst);
    press("p");
    page.waitForCondition(() -> step() >= 2);
  }

  @Test
  void itRunsToTheFirstParseAndOnToTheNext() {
    assertThat(page.textContent("#parse-tree")).contains("FRAG");
    click("#first");
    assertThat(page.innerText("#status")).contains("completes");
    assertThat(page.innerText(".edge.inactive.fresh")).contains("Utterance");
    assertThat(page.textContent("#parse-tree")).contains("SUBJ").doesNotContain("FRAG");
    press("n");
    assertThat(page.inputValue("#parses")).isEqualTo("1");
    press("End");
    assertThat(page.innerText("#status")).contains("the agenda is empty");
  }

  @Test
  void theKeyboardReordersDeletesPicksAndUndoes() {
    press("Shift+ArrowRight", "a");
    List<String> before = tasks();
    press("ArrowDown", "ArrowDown", "Shift+ArrowUp");
    assertThat(tasks()).startsWith(before.get(0), before.get(2), before.get(1));
    press("Delete", "Delete");
    assertThat(tasks()).startsWith(before.get(0), before.get(3));
    press("Enter");
    assertThat(step()).isEqualTo(11);
    assertThat(tasks()).contains(before.get(0)).doesNotContain(before.get(3));
    assertThat(page.locator("#edits button").count()).isEqualTo(4);
    press("u", "u", "u", "u");
    assertThat(step()).isEqualTo(10);
    assertThat(tasks()).isEqualTo(before);
  }

  @Test
  void aTaskCanBeDraggedToAnotherPlace() {
    List<String> before = tasks();
    page.locator(".task").nth(1).dragTo(page.locator(".task").first());
    settle();
    assertThat(tasks()).startsWith(before.get(1), before.get(0));
  }

  @Test
  void aStrategyIsChangedInTheMiddleAndSaved() throws IOException {
    press("Shift+ArrowRight");
    choose("#strategy", "depth-first");
    choose("#insertion", "sort-all");
    page.fill("#dial-span", "4");
    page.fill("#dial-items-left", "1");
    page.fill("#dial-threshold", "0.1");
    settle();
    assertThat(step()).isEqualTo(10);
    assertThat(page.innerText("#formula")).contains("4·span + 1·items-left", "4 + 1");
    assertThat(page.innerText("#task-detail")).contains("span").doesNotContain("arc");
    Download download = page.waitForDownload(() -> page.click("#save"));
    assertThat(Files.readString(download.path()))
        .isEqualTo("version 1\ninsertion sort-all\nspan 4\nitems-left 1\nthreshold 0.1\n");

    type("The otter sleeps.");
    assertThat(page.inputValue("#dial-span")).isEqualTo("4");
  }

  @Test
  void aWeightStaysWhateverComesNext() throws IOException {
    press("Shift+ArrowRight");
    page.fill("#dial-span", "4");
    click("#back");
    assertThat(page.inputValue("#dial-span")).isEqualTo("4");
    assertThat(page.innerText("#strategy-note")).contains("from step 10", "tuned ranks");
    assertThat(Files.readString(page.waitForDownload(() -> page.click("#save")).path()))
        .contains("\nspan 4\n");
    List<Runnable> later =
        List.of(
            () -> click("#delete"),
            () -> click("#edits button >> nth=0"),
            () -> click("#rerun"),
            page::reload);
    for (Runnable next : later) {
      next.run();
      settle();
      assertThat(page.inputValue("#dial-span")).isEqualTo("4");
    }
    assertThat(page.innerText("#task-detail")).contains("span");
    press("u");
    assertThat(page.inputValue("#strategy")).isEqualTo("tuned");
  }

  @Test
  void anEditBeforeALaterWeightTakesEffectAndIsTheFirstToBeUndone() {
    press("Shift+ArrowRight");
    page.fill("#dial-span", "4");
    click("#back");
    List<String> before = tasks();
    press("a", "ArrowDown", "ArrowDown", "t");
    assertThat(tasks()).startsWith(before.get(2), before.get(0), before.get(1));
    press("ArrowDown", "Delete");
    assertThat(tasks()).startsWith(before.get(2), before.get(1));
    press("u");
    assertThat(tasks()).startsWith(before.get(2), before.get(0), before.get(1));
    press("u");
    assertThat(tasks()).isEqualTo(before);
    assertThat(page.innerText("#strategy-note")).contains("from step 10");
    assertThat(page.inputValue("#dial-span")).isEqualTo("4");
  }

  @Test
  void undoingTheChoiceOfAStrategyBringsTheWeightsBack() {
    press("Shift+ArrowRight");
    page.fill("#dial-span", "3");
    page.fill("#dial-span", "4");
    click("#race-details summary");
    List<Runnable> choices =
        List.of(
            () -> choose("#strategy", "depth-first"),
            () -> choose("#strategy", "tuned"),
            () -> {
              click("#back");
              choose("#strategy", "depth-first");
            },
            () -> click(".runner:has-text('depth-first')"));
    for (Runnable choice : choices) {
      choice.run();
      assertThat(page.inputValue("#dial-span")).isNotEqualTo("4");
      press("u");
      assertThat(page.inputValue("#dial-span")).isEqualTo("4");
      assertThat(page.locator("#edits button").count()).isOne();
    }
  }

  @Test
  void anAddressWithWhatIsNotOnOfferStillOpens() {
    page.navigate(served.address() + "#strategy=gone&insertion=sort-all&span=99&constraint=unify");
    page.reload();
    settle();
    assertThat(page.isVisible("#problem")).isFalse();
    assertThat(page.innerText("#formula")).contains("5·span");
  }

  @Test
  void afterAChoiceFromAListOrADialTheArrowsStep() {
    page.focus("#strategy");
    choose("#strategy", "depth-first");
    press("ArrowRight");
    assertThat(step()).isOne();
    assertThat(page.inputValue("#strategy")).isEqualTo("depth-first");
    click("#dial-span");
    String weight = page.inputValue("#dial-span");
    press("ArrowRight");
    assertThat(step()).isEqualTo(2);
    assertThat(page.inputValue("#dial-span")).isEqualTo(weight);
  }

  @Test
  void theHpsgParserShowsItsStacksVetoesAndBacktracks() throws IOException {
    click("#use-hpsg");
    type("The otter sleeps.");
    press("ArrowRight", "ArrowRight");
    assertThat(page.locator("#actives b").allInnerTexts()).containsExactly("The");
    assertThat(page.locator("#passive b").allInnerTexts()).containsExactly("otter");
    assertThat(page.locator("#buffer b").allInnerTexts()).containsExactly("sleeps", ".");
    assertThat(page.innerText("#options")).contains("taken", "CFG veto");

    Pipeline traced =
        CuteForce.load(
                Settings.defaults()
                    .with(Settings.BACKTRACK, ParserOptions.Backtracking.OPTIMISTIC)
                    .with(Settings.TRACE, true))
            .pipeline();
    List<String> words =
        Arrays.asList(
            "when the ferry had left , she wrote to him about a storm that nobody expected"
                .split(" "));
    Random random = new Random(8);
    for (int i = 0; i < 40; i++) {
      Collections.shuffle(words, random);
      String sentence = String.join(" ", words);
      if (traced
          .run(Sheet.of(Tokenizer.sentence(sentence)), Layers.TRACE)
          .get(Layers.TRACE)
          .contains("backtrack")) {
        type(sentence);
        break;
      }
    }
    press("n");
    assertThat(page.innerText("#status")).contains("dead end");
    press("ArrowRight");
    assertThat(page.innerText("#options")).contains("withdrawn", "taken");
    choose("#backtrack", "none");
    assertThat(page.innerText("#moves-count")).endsWith(" 0 backtracks");
  }

  @Test
  void markupInASentenceStaysText() {
    type("The <u>otter</u> & \"<blink>\" sleeps");
    press("f");
    assertThat(page.textContent("#parse-tree")).contains("<", "&");
    click("#use-hpsg");
    press("ArrowRight", "ArrowRight");
    assertThat(page.innerText("#moves")).contains("<");
    assertThat(page.locator("u, blink").count()).isZero();
    page.reload();
    settle();
    assertThat(page.inputValue("#sentence")).isEqualTo("The <u>otter</u> & \"<blink>\" sleeps");
    assertThat(page.isVisible("#moves")).isTrue();
  }

  @Test
  void aRefusalIsShownAndTheParseIsKept() {
    press("Shift+ArrowRight");
    type("go ".repeat(200));
    assertThat(page.innerText("#problem")).contains("200 tokens");
    assertThat(step()).isEqualTo(10);
    click("#forward");
    assertThat(step()).isEqualTo(11);
    assertThat(page.isVisible("#problem")).isTrue();
    page.fill("#sentence", "go");
    assertThat(page.isVisible("#problem")).isFalse();
  }

  @Test
  void treesHaveTheReportsColoursAndHoverTextsInLightAndDark() {
    String paper = "getComputedStyle(document.querySelector('#parse-tree .paper')).fill";
    assertThat(page.evaluate(paper)).isEqualTo("rgb(255, 255, 255)");
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    assertThat(page.evaluate(paper)).isEqualTo("rgb(24, 28, 38)");
    press("f");
    page.locator("#parse-tree .label:text-is('NP')").first().hover();
    assertThat(page.innerText("#tip")).contains("Head: keeper");
  }
}

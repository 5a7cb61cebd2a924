package org.cuteforce.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.cuteforce.layer.Layer;
import org.cuteforce.layer.Place;
import org.cuteforce.text.Tokenizer;
import org.junit.jupiter.api.Test;

class PipelineTest {
  private static final Layer<Integer> LENGTH = new Layer<>("length");
  private static final Layer<Integer> TWICE = new Layer<>("twice");
  private static final Layer<String> HINT = new Layer<>("hint");
  private static final Sheet SHEET = Sheet.of(Tokenizer.sentence("Dogs bark."));

  private final List<String> ran = new ArrayList<>();
  private final Pipeline pipeline =
      Pipeline.of(
          stage("from the hint", LENGTH, sheet -> sheet.get(HINT).length(), HINT),
          stage("from the text", LENGTH, sheet -> sheet.sentence().text().length()),
          stage("twice", TWICE, sheet -> 2 * sheet.get(LENGTH), LENGTH));

  private Stage<Integer> stage(
      String name, Layer<Integer> gives, Function<Sheet, Integer> work, Layer<?>... needs) {
    return Stage.of(
        gives,
        sheet -> {
          ran.add(name);
          return work.apply(sheet);
        },
        needs);
  }

  @Test
  void onlyTheStagesThatLeadToAWantedLayerRun() {
    assertThat(pipeline.run(SHEET, LENGTH).get(LENGTH)).isEqualTo(10);
    assertThat(ran).containsExactly("from the text");
  }

  @Test
  void aBroughtLayerReplacesItsStage() {
    assertThat(pipeline.run(SHEET.with(LENGTH, 4), TWICE).get(TWICE)).isEqualTo(8);
    assertThat(ran).containsExactly("twice");
  }

  @Test
  void theFirstStageWhoseNeedsAreMetGivesALayer() {
    assertThat(pipeline.run(SHEET.with(HINT, "abc"), TWICE).get(TWICE)).isEqualTo(6);
  }

  @Test
  void aStageGoesOverAGroupBeforeTheNextStarts() {
    pipeline.run(List.of(SHEET, SHEET), List.of(TWICE));

    assertThat(ran).containsExactly("from the text", "from the text", "twice", "twice");
  }

  @Test
  void sheetsThatBringDifferentLayersKeepTheirOrder() {
    List<Sheet> sheets = List.of(SHEET, SHEET.with(LENGTH, 1), SHEET.with(HINT, "ab"), SHEET);

    assertThat(pipeline.run(sheets, List.of(TWICE)))
        .extracting(sheet -> sheet.get(TWICE))
        .containsExactly(20, 2, 4, 20);
  }

  @Test
  void aLayerThatIsOutOfReachIsNamed() {
    assertThat(pipeline.gives(HINT)).isFalse();
    assertThatThrownBy(() -> pipeline.run(SHEET, HINT))
        .hasMessage("no stage leads to the layer 'hint'");
  }

  @Test
  void aLayerThatWasNotWantedComesOnFirstUseAndEachStageRunsOnce() {
    Sheet sheet = pipeline.run(SHEET, LENGTH);

    assertThat(List.of(sheet.get(TWICE), sheet.get(TWICE), sheet.get(LENGTH)))
        .containsExactly(20, 20, 10);
    assertThat(ran).containsExactly("from the text", "twice");
  }

  @Test
  void aTemporaryLayerStaysOnlyIfItIsWanted() {
    Layer<Integer> large = Layer.temporary("large");
    Pipeline own =
        Pipeline.of(
            Stage.of(large, sheet -> 1), Stage.of(TWICE, sheet -> 2 * sheet.get(large), large));

    assertThat(own.run(SHEET, TWICE).has(large)).isFalse();
    assertThat(own.run(SHEET, TWICE, large).has(large)).isTrue();
  }

  @Test
  void aStageThatLooksAcrossRemembersOverGroupsAndForgetsAtEachDocument() {
    Layer<Integer> sum =
        Layers.across(
            "sum",
            () -> {
              AtomicInteger total = new AtomicInteger();
              return sheet -> total.addAndGet(sheet.get(LENGTH));
            },
            LENGTH);
    Layer<Integer> negated = Layers.derived("negated", sheet -> -sheet.get(sum), sum);
    Pass pass = pipeline.pass(List.of(negated));
    List<Sheet> later =
        pass.prepare(List.of(SHEET.at(Place.of("a", 3)), SHEET.at(Place.of("a", 1))));
    List<Sheet> done =
        new ArrayList<>(
            pass.finish(pass.prepare(Sheet.ofEach(List.of(SHEET.sentence(), SHEET.sentence())))));
    done.addAll(pass.finish(later));

    assertThat(done).extracting(sheet -> sheet.get(negated)).containsExactly(-10, -20, -30, -10);
  }
}

package org.cuteforce.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cuteforce.layer.Layer;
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
  void aLayerThatIsOutOfReachOrUnwantedIsNamed() {
    assertThat(pipeline.gives(HINT)).isFalse();
    assertThatThrownBy(() -> pipeline.run(SHEET, HINT))
        .hasMessage("no stage leads to the layer 'hint'");
    assertThatThrownBy(() -> pipeline.run(SHEET, TWICE).get(LENGTH))
        .hasMessageContaining("'length' was neither brought nor wanted");
  }
}

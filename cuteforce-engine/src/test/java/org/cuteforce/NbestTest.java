package org.cuteforce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Comparator;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Tokenizer;
import org.junit.jupiter.api.Test;

class NbestTest {
  private static final Sentence AMBIGUOUS = Tokenizer.sentence("She saw the man with a telescope.");

  @Provide
  Arbitrary<String> texts() {
    return Fixtures.wordSalad();
  }

  @Property(seed = "1", tries = 150)
  void analysesAreDistinctAndSortedAndStartWithTheBest(
      @ForAll("texts") String text, @ForAll @IntRange(min = 1, max = 12) int count) {
    Sentence sentence = Tokenizer.sentence(text);

    List<Analysis> analyses = Fixtures.DEFAULT.parse(sentence, count);

    assertThat(analyses).hasSizeBetween(1, count).startsWith(Fixtures.DEFAULT.parse(sentence));
    assertThat(analyses).extracting(a -> a.derivation().nodes()).doesNotHaveDuplicates();
    assertThat(analyses)
        .extracting(a -> a.derivation().score())
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void bothAttachmentsOfAnAmbiguousPhraseAreAmongTheBest() {
    List<String> trees =
        Fixtures.DEFAULT.parse(AMBIGUOUS, 10).stream().map(a -> a.derivation().toString()).toList();

    assertThat(trees)
        .hasSize(10)
        .anyMatch(tree -> tree.contains("hdn-aj_redrel_c"))
        .anyMatch(tree -> tree.contains("hd-aj_int-unsl_c"));
  }

  @Test
  void withoutABeamThereIsOneAnalysis() {
    assertThat(
            CuteForce.of(Fixtures.MODEL, ParserOptions.defaults().withBeam(1)).parse(AMBIGUOUS, 5))
        .hasSize(1);
  }

  @Test
  void countsAndWidthsOutOfRangeAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> Fixtures.DEFAULT.parse(AMBIGUOUS, -1));
    assertThatIllegalArgumentException().isThrownBy(() -> ParserOptions.defaults().withBeam(0));
    assertThatIllegalArgumentException().isThrownBy(() -> ParserOptions.defaults().withBeam(2000));
  }
}

package org.cuteforce.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.cuteforce.format.DrawingTest.all;
import static org.cuteforce.format.DrawingTest.number;
import static org.cuteforce.format.DrawingTest.texts;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cuteforce.format.DependencyDrawing.Word;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class DependencyDrawingTest {
  private static Element draw(int width, List<Word> words) throws Exception {
    StringBuilder out = new StringBuilder();
    new DependencyDrawing(words).write(width, out);
    return DrawingTest.xml(out.toString());
  }

  @Property(tries = 60, seed = "7")
  void anyGraphFitsItsWidthWithAnArrowForEachHeadAndNoLabelOnAnother(@ForAll long seed)
      throws Exception {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(60);
    int width = 320 + random.nextInt(900);
    List<Word> words = new ArrayList<>();
    int arcs = 0;
    for (int i = 0; i < size; i++) {
      int head = random.nextInt(size + 1) - 1;
      arcs += head >= 0 && head != i ? 1 : 0;
      String relation = "r".repeat(1 + random.nextInt(14));
      words.add(new Word("<" + "o".repeat(random.nextInt(20)), "X", "", head, relation, false));
    }
    Element svg = draw(width, words);
    assertThat(number(svg, "width")).isLessThanOrEqualTo(width);
    assertThat(texts(svg, "text", "word")).isEqualTo(words.stream().map(Word::form).toList());
    assertThat(all(svg, "path", "arrow")).hasSize(arcs);
    List<double[]> seen = new ArrayList<>();
    for (Element label : all(svg, "text", "note role")) {
      double half = 2.8 * label.getTextContent().length();
      double[] box = {number(label, "x") - half, number(label, "x") + half, number(label, "y")};
      assertThat(box[0]).isNotNegative();
      assertThat(box[1]).isLessThanOrEqualTo(number(svg, "width"));
      assertThat(seen)
          .noneMatch(o -> Math.abs(o[2] - box[2]) < 12 && o[0] < box[1] && box[0] < o[1]);
      seen.add(box);
    }
  }

  @Test
  void eachHalfOfAnArcBetweenRowsNamesTheFarEnd() throws Exception {
    List<Word> words =
        List.of(
            new Word("otters", "NOUN", "", 2, "nsubj", false),
            new Word("m".repeat(16), "X", "", -1, "", false),
            new Word("swim", "VERB", "", -1, "root", false));
    assertThat(texts(draw(320, words), "text", "note role"))
        .containsExactlyInAnyOrder("nsubj of swim", "nsubj → otters");
    assertThat(texts(draw(900, words), "text", "note role")).containsExactly("nsubj");
  }

  @Test
  void aHeadMustBeAWord() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new DependencyDrawing(List.of(new Word("a", "X", "", 1, "dep", false))));
  }
}

package org.cuteforce.mrs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IsomorphismTest {
  private static final String SOURCE =
      """
      [ TOP: h0 INDEX: e2 [ e TENSE: past ] RELS: < [ named<0:4> LBL: h7 CARG: "Mira" ARG0: x3 ]
        [ _row_v_1<5:10> LBL: h1 ARG0: e2 ARG1: x3 ARG2: i8 ] >
        HCONS: < h0 qeq h1 > ICONS: < e2 topic x3 > ]
      """;
  private static final Mrs MIRA = SimpleMrs.read(SOURCE);

  @ParameterizedTest
  @CsvSource({
    "TOP: h0, TOP: h1",
    "INDEX: e2, INDEX: x3",
    "past, pres",
    "Mira, mira",
    "<0:4>, <0:5>",
    "_row_, _tow_",
    "ARG2, ARG3",
    "i8, u8",
    "ARG1: x3 ARG2: i8, ARG1: i8 ARG2: x3",
    "qeq h1, qeq h7",
    "qeq, leq",
    "e2 topic x3, x3 topic e2",
    "e2 topic x3, e2 topic x3 e2 topic x3"
  })
  void everyPartCounts(String before, String after) {
    assertThat(MIRA.isIsomorphicTo(SimpleMrs.read(SOURCE.replace(before, after)))).isFalse();
  }

  @Test
  void theCaseOfAPredicateDoesNotCountAndSpansNeedNot() {
    Mrs other = SimpleMrs.read(SOURCE.replace("_row_v_1<5:10>", "_Row_v_1<5:11>"));
    assertThat(MIRA.withoutSpans().isIsomorphicTo(other.withoutSpans())).isTrue();
  }

  @Test
  void ringsThatLookAlikeFromEveryVariableAreToldApart() {
    assertThat(rings(6).isIsomorphicTo(rings(3, 3))).isFalse();
    assertThat(rings(6, 3, 3).isIsomorphicTo(rings(3, 3, 6))).isTrue();
    assertThat(rings(3, 3, 6).isIsomorphicTo(rings(6, 3, 3))).isTrue();
  }

  @Test
  void aLongAndRepetitiveMrsIsCompared() {
    Mrs mrs = rings(400, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2);
    assertThat(mrs.isIsomorphicTo(Meanings.shuffled(mrs, 420, new Random(1)))).isTrue();
  }

  @Test
  void manyEqualPartsDoNotMultiplyTheSearchForADifference() {
    int[] sizes = new int[42];
    Arrays.fill(sizes, 2);
    sizes[40] = 3;
    sizes[41] = 5;
    Mrs first = rings(sizes);
    sizes[40] = 4;
    sizes[41] = 4;
    assertThat(first.isIsomorphicTo(rings(sizes))).isFalse();
  }

  private static Mrs rings(int... sizes) {
    List<Predication> links = new ArrayList<>();
    for (int size : sizes) {
      int start = links.size();
      for (int i = 0; i < size; i++) {
        Map<String, Variable> next = Map.of("ARG1", new Variable("h", start + (i + 1) % size));
        links.add(new Predication("neg", new Variable("h", start + i), next, null, -1, -1));
      }
    }
    return new Mrs(null, null, links, List.of(), List.of());
  }

  @Property(tries = 500, seed = "1")
  void renamingAndReorderingChangeNothing(@ForAll long seed, @ForAll boolean varied) {
    Random random = new Random(seed);
    Mrs mrs = Meanings.random(random, 12, varied);
    assertThat(mrs.isIsomorphicTo(Meanings.shuffled(mrs, 12, random))).isTrue();
  }

  @Property(tries = 1000, seed = "2")
  void theAnswerIsThatOfTryingEveryRenaming(@ForAll long seed) {
    Random random = new Random(seed);
    Mrs first = Meanings.random(random, 4, false);
    Mrs second = Meanings.random(random, 4, false);
    boolean found = false;
    for (int n = 0; n < 256; n++) {
      List<Integer> ids = List.of(n & 3, (n >> 2) & 3, (n >> 4) & 3, n >> 6);
      if (ids.stream().distinct().count() == 4) {
        found |= sorted(Meanings.renamed(first, ids)).equals(sorted(second));
      }
    }
    assertThat(first.isIsomorphicTo(second)).isEqualTo(found);
  }

  private static List<String> sorted(Mrs mrs) {
    return mrs.predications().stream().map(Predication::toString).sorted().toList();
  }
}

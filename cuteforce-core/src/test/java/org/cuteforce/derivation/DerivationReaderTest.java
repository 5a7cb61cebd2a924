package org.cuteforce.derivation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DerivationReaderTest {
  private final DerivationReader reader =
      new DerivationReader(
          new Inventory() {
            @Override
            public Optional<String> typeOf(String entry) {
              return entry.equals("known") ? Optional.of("n_-_c_le") : Optional.empty();
            }

            @Override
            public int headOf(String rule) {
              return 1;
            }
          });

  private static String leaf(String entity, int from, int to) {
    return "(1 %s 0 0 1 (\"x\" 1 \"token [ +FROM #1=\\\"%d\\\" +TO \\\"%d\\\" ]\"))"
        .formatted(entity, from, to);
  }

  @Test
  void theInventorySuppliesWhatUdfLeavesOut() {
    String udf = "(0 a_c 0 0 2 " + leaf("known", 0, 1) + leaf("other", 2, 3) + ")";
    Derivation derivation = reader.read(udf, "a b");
    assertThat(derivation.root()).isEqualTo("root_strict");
    assertThat(((Phrase) derivation.nodes().get(0)).head()).isEqualTo(1);
    assertThat(derivation.items()).extracting(LexicalItem::type).containsExactly("n_-_c_le", "");
  }

  @Test
  void eachLeafKeepsItsTokenStructuresWithoutTheMarkOfValidation() {
    String udf =
        """
        (root_strict (1 a_c 0 0 4
          (2 a_lr 0 0 2 (3 "one" 0 0 2 ("a b" 1 "t [ +F \\"(\\" +VALIDATED + ]" 2 "t [ ]")))
          (4 a_c 0 2 4 (5 two 0 2 3 ("c")) (6 three 0 3 4 ("d" 4 "u") ("e" 5 "v")))))
        """;
    assertThat(DerivationReader.tokenStructures(udf))
        .containsExactly(List.of("t [ +F \"(\" ]", "t [ ]"), List.of(), List.of("u", "v"))
        .hasSameSizeAs(reader.read(udf, "a b c d e").items());
    assertThat(reader.read(udf, "a b c d e").validated()).isTrue();
    assertThat(reader.read(udf.replace("+VALIDATED + ", ""), "a b c d e").validated()).isFalse();
  }

  @Test
  void udxOverridesTheInventoryAndNamesComeOutInLowerCase() {
    String udx = "(ROOT_FRAG (0 A_C 2.5 0 2 " + leaf("^known@t", 0, 1) + leaf("b", 2, 3) + "))";
    LexicalItem left = new LexicalItem(0, 1, "known", "t", List.of());
    Node tree = Phrase.of("a_c", left, new LexicalItem(2, 3, "b", "", List.of()), 0);
    assertThat(reader.read(udx, "a b"))
        .isEqualTo(new Derivation("root_frag", List.of(tree), 2.5, "gold", false, null));
  }

  @Test
  void offsetsBecomeCharsAndStayInsideTheText() {
    LexicalItem item = reader.read(leaf("a", 2, 99), "😀 b").items().get(0);
    assertThat(List.of(item.begin(), item.end())).containsExactly(3, 4);
  }

  @Test
  void lexicalRulesFoldIntoTheItemInnermostFirst() {
    String udf = "(0 b_olr_rbst 0 0 1 (0 A_ILR 0 0 1 " + leaf("a", 0, 1) + "))";
    assertThat(reader.read(udf, "a").items().get(0).rules()).containsExactly("a_ilr", "b_olr_rbst");
  }

  @ParameterizedTest
  @ValueSource(strings = {"HDN_BNP_C", "hdn_bnp_c_rbst", "cl_cnj-frg_rbst"})
  void aConstructionOverAWordIsAPhrase(String rule) {
    String udf = "(0 " + rule + " 0 0 1 " + leaf("a", 0, 1) + ")";
    assertThat(reader.read(udf, "a").nodes().get(0)).isInstanceOf(Phrase.class);
  }

  @Test
  void fragmentsAndBlankStringsDoNotSpan() {
    String udf = "(0 fragments 0 0 3 " + leaf("a", 0, 1) + leaf("b", 1, 2) + leaf("c", 2, 3) + ")";
    assertThat(reader.read(udf, "abc").nodes()).hasSize(3);
    assertThat(reader.read("(root " + udf + ")", "abc").isSpanning()).isFalse();
    assertThat(reader.read(" ", "abc").nodes()).isEmpty();
  }

  @Test
  void aRootConditionInsideTheTreeIsIgnored() {
    assertThat(reader.read("(0 a_c 0 0 1 (root_x " + leaf("a", 0, 1) + "))", "a"))
        .isEqualTo(reader.read("(0 a_c 0 0 1 " + leaf("a", 0, 1) + ")", "a"));
  }

  @Test
  void leavesWithoutOffsetsAreFoundByTheirForms() {
    String text = "We can't  buy 12 ad hoc";
    String udf =
        """
        (0 fragments 0 0 5 (1 a 0 0 1 ("we")) (2 b 0 1 2 ("can’t" 1 2)) (3 c 0 2 3 ("buy"))
          (4 d 0 3 4 ("twodigitersatz")) (5 e 0 4 5 ("ad hoc")))
        """;
    assertThat(reader.read(udf, text).items())
        .extracting(item -> text.substring(item.begin(), item.end()))
        .containsExactly("We", "can't", "buy", "12", "ad hoc");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          words                 | 0  | expected '('
          (1 a 0 0 1 ("a")      | 16 | found the end
          (1 a 0 0 1 ("a))      | 12 | a string is not closed
          (1 a 0 ("a"))         | 7  | expected a start position
          (1 a_c 0 0 1)         | 12 | a_c has 0 daughters
          (1 a 0 0 1 ("a")) (   | 18 | expected the end
          """)
  void aSyntaxErrorSaysWhereAndWhy(String udf, int position, String cause) {
    assertThatExceptionOfType(DerivationSyntaxException.class)
        .isThrownBy(() -> reader.read(udf, "a"))
        .withMessageContaining(cause)
        .withMessageContaining("at character " + (position + 1) + ":");
  }
}

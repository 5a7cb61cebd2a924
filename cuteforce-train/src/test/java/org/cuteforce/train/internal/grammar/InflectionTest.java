package org.cuteforce.train.internal.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InflectionTest {
  @ParameterizedTest
  @CsvSource({
    "cat, n_pl_olr, cats",
    "box, n_pl_olr, boxes",
    "city, n_pl_olr, cities",
    "play, v_3s-fin_olr, plays",
    "hope, v_pst_olr, hoped",
    "try, v_pas_odlr, tried",
    "stop, v_psp_olr, stopped",
    "visit, v_pst_olr, visited",
    "try, v_prp_olr, trying",
    "agree, v_prp_olr, agreeing",
    "make, v_prp_olr, making",
    "cat, n_sg_ilr, cat"
  })
  void regularFormsAreSpelled(String stem, String rule, String form) {
    assertThat(Inflection.of(List.of(rule)).spell(stem)).contains(form).hasSizeLessThan(3);
  }
}

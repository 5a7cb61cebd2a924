package org.cuteforce.train.internal.entity;

import static org.assertj.core.api.Assertions.assertThat;

import org.cuteforce.entity.internal.Gender;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenderCluesTest {
  @ParameterizedTest
  @CsvSource({
    "NEAR, 1, 0, UNKNOWN",
    "NEAR, 100, 22, MOSTLY_MALE",
    "NEAR, 40, 60, MOSTLY_FEMALE",
    "TOPIC, 20, 20, EITHER",
    "TITLE, 0, 4, MOSTLY_FEMALE"
  })
  void aClueCountsByHowOftenItMisleads(GenderClues.Sort sort, int he, int she, Gender expected) {
    GenderClues clues = new GenderClues();
    for (int i = 0; i < he + she; i++) {
      clues.add(sort, i >= he);
    }

    assertThat(clues.gender()).isEqualTo(expected);
  }
}

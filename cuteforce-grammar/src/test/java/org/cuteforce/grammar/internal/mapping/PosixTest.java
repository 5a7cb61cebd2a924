package org.cuteforce.grammar.internal.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PosixTest {
  @ParameterizedTest
  @CsvSource({
    "[[:upper:]][[:lower:]._-]+, Émile, émile",
    "[^[:punct:]]+, a1, a“",
    "[])}]+, ]), [",
    "[[({]x, [x, ]x",
    "[^]a], b, ]",
    "[a&&b]+, a&b, c",
    "\\[[\\]x]+, []x, x"
  })
  void bracketsMeanWhatTheyDoInPosix(String regex, String member, String other) {
    assertThat(member).matches(Posix.compile(regex));
    assertThat(other).doesNotMatch(Posix.compile(regex));
  }

  @Test
  void anUnknownClassIsRefused() {
    assertThatThrownBy(() -> Posix.compile("[[:vowel:]]")).hasMessageContaining("[:vowel:]");
  }
}

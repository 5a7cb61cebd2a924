package org.cuteforce.facts.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.cuteforce.facts.Holds;
import org.cuteforce.facts.internal.Signatures.Frame;
import org.junit.jupiter.api.Test;

class SignaturesTest {
  @Test
  void aClassGivesItsWordsASignatureInEachOfItsFrames() {
    Signatures signatures = new Signatures("# a comment\nto,ing no yes open\n  fail give_up\n");

    assertThat(signatures.of(Frame.ING, "give up").given(Holds.NO)).isEqualTo(Holds.YES);
    assertThat(signatures.of(Frame.TO, "fail").given(Holds.YES)).isEqualTo(Holds.NO);
    assertThat(signatures.of(Frame.THAT, "fail")).isNull();
  }

  @Test
  void aWordInTwoClassesOfOneFrameIsRefusedWithItsLine() {
    assertThatThrownBy(() -> new Signatures("to no yes open\n  fail\nto yes no open\n  fail\n"))
        .hasMessage("signatures.txt:4: 'fail' is listed twice for 'to'");
  }
}

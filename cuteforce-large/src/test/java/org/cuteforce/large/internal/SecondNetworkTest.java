package org.cuteforce.large.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.model.internal.ModelFile;
import org.cuteforce.model.internal.Parts;
import org.junit.jupiter.api.Test;

/** Needs no encoder, since nothing is parsed. */
class SecondNetworkTest {
  @Test
  void theEmbeddedModelAsksTheAccurateOne() throws IOException {
    Parts large = ModelParts.of(ModelParts.open("large"));

    assertThat(large.has(ModelParts.SECOND_NETWORK)).isTrue();
  }

  @Test
  void aModelThatHoldsItsOwnGrammarStandsAlone() throws IOException {
    byte[] whole = ModelParts.own(ModelParts.open("large")).toBytes("");

    Parts parts = ModelParts.of(ModelFile.read(new ByteArrayInputStream(whole), "whole"));

    assertThat(parts.has(ModelParts.SECOND_NETWORK)).isFalse();
  }
}

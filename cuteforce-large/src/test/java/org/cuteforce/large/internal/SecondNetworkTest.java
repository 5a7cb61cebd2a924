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
  void theEmbeddedModelAsksTheAccurateOneAndNumbersItsTagsAlike() throws IOException {
    Parts large = ModelParts.of(ModelParts.open("large"));

    assertThat(large.has(ModelParts.SECOND_NETWORK)).isTrue();
    assertThat(large.get(ModelParts.POS).tags())
        .isEqualTo(ModelParts.embedded("accurate").get().get(ModelParts.POS).tags());
  }

  @Test
  void aModelThatHoldsItsOwnGrammarStandsAlone() throws IOException {
    byte[] whole = ModelParts.own(ModelParts.open("large")).toBytes("");

    Parts parts = ModelParts.of(ModelFile.read(new ByteArrayInputStream(whole), "whole"));

    assertThat(parts.has(ModelParts.SECOND_NETWORK)).isFalse();
  }
}

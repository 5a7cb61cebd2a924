package org.cuteforce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cuteforce.model.ModelException;
import org.cuteforce.model.internal.ModelFile;
import org.cuteforce.model.internal.ModelOutput;
import org.junit.jupiter.api.Test;

class ModelTest {
  private static byte[] smallFile() {
    ModelOutput section = new ModelOutput();
    section.write(new int[] {1, 2, 3, 4, 5, 6, 7, 8});
    return ModelFile.toBytes("a record", Map.of("grammar", section, "dictionary", section));
  }

  private static void assertRefused(byte[] bytes, String reason) {
    assertThatThrownBy(() -> Model.read(new ByteArrayInputStream(bytes), "my.model"))
        .isInstanceOf(ModelException.class)
        .hasMessageStartingWith("my.model: ")
        .hasMessageContaining(reason);
  }

  @Test
  void theEmbeddedModelRecordsItsTrainingWithoutPaths() {
    assertThat(Fixtures.MODEL.record()).contains("seed: ", "profile wsj00: ").doesNotContain("/");
  }

  @Test
  void writingALoadedModelGivesItsFileAgain() throws IOException {
    try (InputStream in = Model.class.getResourceAsStream("/" + Model.resourceOf("fast"))) {
      byte[] written = Fixtures.MODEL.components().toBytes(Fixtures.MODEL.record());
      assertThat(Arrays.equals(written, in.readAllBytes())).isTrue();
    }
  }

  @Test
  void theModelKnowsTheGrammarsTypesAndHeads() {
    assertThat(Fixtures.MODEL.typeOf("generic_adj")).contains("aj_-_i-unk_le");
    assertThat(Fixtures.MODEL.typeOf("no_such_entry")).isEmpty();
    assertThat(Fixtures.MODEL.headOf("sb-hd_mc_c")).isEqualTo(1);
    assertThat(Fixtures.MODEL.headOf("hd-cmp_u_c")).isEqualTo(0);
  }

  @Test
  void anotherKindOfFileIsRefused() {
    assertRefused(new byte[0], "not a CuteForce model");
    assertRefused(new byte[100], "not a CuteForce model");
  }

  @Test
  void aNewerFormatIsRefusedWithItsVersion() {
    byte[] bytes = smallFile();
    bytes[8] = 99;
    assertRefused(bytes, "format version 99");
  }

  @Test
  void aFileThatIsCutShortOrRunsOnIsRefused() {
    byte[] bytes = smallFile();
    assertRefused(Arrays.copyOf(bytes, bytes.length - 1), "damaged");
    assertRefused(Arrays.copyOf(bytes, bytes.length + 1), "damaged");
  }

  @Test
  void aSoundFileWithOtherContentsIsRefused() {
    assertRefused(smallFile(), "cannot read the model");
  }

  @Property(seed = "1", tries = 300)
  void anyFlippedBitAfterTheVersionIsNoticed(
      @ForAll @IntRange(min = 12, max = 90) int position, @ForAll @IntRange(max = 7) int bit) {
    byte[] bytes = smallFile();
    bytes[position] ^= (byte) (1 << bit);
    assertRefused(bytes, "damaged");
  }
}

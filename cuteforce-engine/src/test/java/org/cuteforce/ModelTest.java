package org.cuteforce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.model.ModelException;
import org.cuteforce.model.internal.ModelFile;
import org.cuteforce.model.internal.ModelOutput;
import org.cuteforce.model.internal.Part;
import org.cuteforce.model.internal.SharedPart;
import org.cuteforce.parse.ParserOptions;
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
  void writingALoadedModelGivesItsPartsAgain() throws IOException {
    ModelFile embedded = ModelParts.open("fast");
    ModelFile written =
        ModelFile.read(new ByteArrayInputStream(Fixtures.MODEL.parts().toBytes("")), "copy");
    for (String name : embedded.names()) {
      assertThat(written.takeBytes(name).equals(embedded.takeBytes(name))).as(name).isTrue();
    }
  }

  @Test
  void theEmbeddedModelsShareThePartsThatAreTheSame() throws IOException {
    assertThat(ModelParts.open("accurate").shared())
        .filteredOn(ModelParts.open("fast").shared()::contains)
        .extracting(SharedPart::name)
        .contains("dictionary", "grammar");
  }

  @Test
  void aSharedPartIsReadOnFirstUseAndNamedIfItIsMissing() throws IOException {
    List<SharedPart> parts = new ArrayList<>(ModelParts.open("fast").shared());
    parts.replaceAll(
        part -> part.name().equals("items") ? new SharedPart(part.name(), 1, 7) : part);
    byte[] file = ModelFile.toBytes("", Map.of(), parts);
    CuteForce parser =
        CuteForce.of(
            Model.read(new ByteArrayInputStream(file), "my.model"), ParserOptions.defaults());

    assertThat(parser.read("The dog").get(0).posTags()).containsExactly("DT", "NN");
    assertThatThrownBy(() -> parser.parse("The dog"))
        .hasMessageContainingAll("my.model: ", "items-00000007.part is not on the class path");
  }

  @Test
  void twoPartsCannotHaveOneName() {
    Part<String> twin =
        new Part<>("items", (in, model) -> in.readString(), (text, out) -> out.write(text));

    assertThatThrownBy(() -> Fixtures.MODEL.parts().with(twin, ""))
        .hasMessage("two parts are named items");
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

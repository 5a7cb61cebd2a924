package org.cuteforce.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackingTest {
  private static byte[] packed(String algorithm, String... parts)
      throws IOException, CompressorException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String part : parts) {
      try (OutputStream out =
          new CompressorStreamFactory().createCompressorOutputStream(algorithm, bytes)) {
        out.write(part.getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private static String unpacked(byte[] bytes) throws IOException {
    return new String(Packing.unpack(new ByteArrayInputStream(bytes), "in").readAllBytes(), UTF_8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz"})
  void allPartsOfAJoinedFileAreRead(String algorithm, @TempDir Path folder) throws Exception {
    byte[] bytes = packed(algorithm, "One. ", "Two.");
    assertThat(unpacked(bytes)).isEqualTo("One. Two.");
    assertThat(Packing.unpackedSize(Files.write(folder.resolve("a"), bytes))).isEqualTo(9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz"})
  void aFileThatIsCutAnywhereIsRefusedByName(String algorithm) throws Exception {
    byte[] bytes = packed(algorithm, "The mill was sold.");
    for (int length = 6; length < bytes.length; length++) {
      byte[] cut = Arrays.copyOf(bytes, length);
      assertThatIOException()
          .isThrownBy(() -> unpacked(cut))
          .withMessageMatching("in: the \\w+ data is damaged.*: .+");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "B", "BZ is a code.", "x^2 is a square."})
  void textStaysAsItIs(String text) throws IOException {
    assertThat(unpacked(text.getBytes(UTF_8))).isEqualTo(text);
  }
}

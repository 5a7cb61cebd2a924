package org.cuteforce.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @Test
  void aFailedWriteLeavesTheOldFileAndNoOther(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("model");
    AtomicFile.write(file, out -> out.write('a'));
    AtomicFile.write(file, out -> out.write('b'));
    AtomicFile.Content failing =
        out -> {
          out.write(new byte[1 << 16]);
          throw new IOException("no room");
        };
    assertThatIOException().isThrownBy(() -> AtomicFile.write(file, failing));
    assertThat(file).hasContent("b");
    assertThat(folder.toFile().list()).containsExactly("model");
  }
}

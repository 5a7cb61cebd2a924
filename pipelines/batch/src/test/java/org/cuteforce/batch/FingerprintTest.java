package org.cuteforce.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FingerprintTest {
  private static String after(Path folder, String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
    Fingerprint fingerprint = new Fingerprint();
    fingerprint.addFiles(folder);
    return fingerprint.value();
  }

  @Test
  void eachSourceOfAGrammarCountsAndItsTreebanksDoNot(@TempDir Path grammar) throws IOException {
    String first = after(grammar, "ace/config.tdl", "a");
    assertThat(after(grammar, "ace/config.tdl", "a")).isEqualTo(first);
    assertThat(after(grammar, ".git/index", "b")).isEqualTo(first);
    assertThat(after(grammar, "tsdb/gold/relations", "c")).isEqualTo(first);
    assertThat(after(grammar, "ace/config.tdl", "d")).isNotEqualTo(first);
    assertThat(after(grammar, "ace/config.tdl", "a")).isEqualTo(first);
    assertThat(after(grammar, "lexicon.tdl", "")).isNotEqualTo(first);
  }

  @Property(tries = 200, seed = "7")
  void aStampHoldsAnyName(@ForAll @CharRange(from = '\u0001', to = '\u00ff') String name) {
    Stamp stamp = new Stamp("a", "b", "c", name);
    assertThat(Stamp.decode(stamp.encode())).isEqualTo(stamp);
  }
}

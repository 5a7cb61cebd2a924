package org.cuteforce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorpusTest {
  @TempDir Path in;

  private Map<String, String> obstacles(boolean foldsCase, String... names) throws IOException {
    assumeFalse(Layout.probe(in, in, "xmi", Set.of()).foldsCase(), "the input needs both cases");
    for (String name : names) {
      Files.createDirectories(in.resolve(name).getParent());
      Files.createFile(in.resolve(name));
    }
    Layout layout =
        new Layout(in.resolve("out"), "xmi", Set.of("TypeSystem.xml"), foldsCase, false);
    Map<String, String> obstacles = new TreeMap<>();
    try (Corpus corpus = new Corpus(in, name -> true, layout)) {
      for (Document document = corpus.next(); document != null; document = corpus.next()) {
        obstacles.put(document.name(), Objects.toString(document.obstacle(), ""));
      }
    }
    return obstacles;
  }

  @Test
  void whereOutputsIgnoreCaseTheFirstOfTwoRivalsWins() throws IOException {
    assertThat(obstacles(true, "a", "A", "d/x", "D/x", "f.XMI/y", "F", "typesystem.XML/z"))
        .isEqualTo(
            Map.of(
                "A", "",
                "D/x", "",
                "F", "",
                "a", "the output's file system cannot tell it from A; rename one",
                "d", "the output's file system cannot tell it from D; rename one",
                "f.XMI", "the output's file system cannot tell it from F; rename one",
                "typesystem.XML", "the output folder needs its name for another file; rename it"));
  }

  @Test
  void elsewhereBothHaveAnOutput() throws IOException {
    assertThat(obstacles(false, "a", "A")).isEqualTo(Map.of("A", "", "a", ""));
  }

  @Test
  void composedAndDecomposedLettersFoldToOneName() {
    Layout layout = new Layout(in, "xmi", Set.of(), true, true);
    assertThat(layout.fold("CAF\u00c9")).isEqualTo(layout.fold("cafe\u0301"));
  }
}

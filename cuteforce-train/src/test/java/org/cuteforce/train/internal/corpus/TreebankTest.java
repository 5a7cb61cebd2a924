package org.cuteforce.train.internal.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cuteforce.train.corpus.GoldTree;
import org.cuteforce.train.corpus.Treebank;
import org.cuteforce.train.lexicon.Lexicon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TreebankTest {
  private static final Path FIXTURES =
      Path.of(System.getProperty("cuteforce.root"), "src-test-resources");

  @Test
  void everyLeafOfTheFixtureIsTypedAndCoversItsWords() throws IOException {
    Lexicon lexicon = Lexicon.ofGrammar(FIXTURES.resolve("grammar"));
    List<GoldTree> trees = Treebank.read(FIXTURES.resolve("profile"), lexicon);
    assertThat(trees).hasSize(12);
    assertThat(trees)
        .flatExtracting(tree -> tree.derivation().items())
        .allMatch(item -> item.type().endsWith("_le"));
    GoldTree tree = trees.get(3);
    assertThat(tree.derivation().items())
        .extracting(item -> tree.text().substring(item.begin(), item.end()))
        .containsExactly("We", "don't", "sell", "plums", ".");
  }

  @Test
  void aBadDerivationIsReportedWithItsProfileAndItem(@TempDir Path dir) throws IOException {
    for (String table : List.of("relations", "item", "parse")) {
      Files.copy(FIXTURES.resolve("profile").resolve(table), dir.resolve(table));
    }
    Files.writeString(dir.resolve("result"), "2@0@(root_strict (\n");
    assertThatIOException()
        .isThrownBy(() -> Treebank.read(dir, Lexicon.read(List.of(), null)))
        .withMessageStartingWith(dir + ": item 20: bad derivation at character 15");
  }
}

package org.cuteforce.train;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.train.corpus.GoldDependencies;
import org.cuteforce.train.internal.lemma.LemmaTable;

/** Builds the table of lemmas, which the core holds as a resource. Stateless. */
public final class LemmaTraining {
  private LemmaTraining() {}

  /**
   * Returns the table's file.
   *
   * @param wordnet the folder of WordNet's database
   * @param grammar the ERG's folder, for its {@code irregs.tab}
   * @param treebanks CoNLL-U files with lemmas and Penn tags
   */
  public static byte[] train(Path wordnet, Path grammar, List<Path> treebanks) throws IOException {
    StringBuilder record = new StringBuilder("WordNet\nirregs.tab\n");
    List<GoldDependencies> gold = new ArrayList<>();
    for (Path file : treebanks) {
      List<GoldDependencies> sentences = GoldDependencies.read(file);
      gold.addAll(sentences);
      TrainingData.describe(
          "lemmas " + file.getFileName(),
          "sentences",
          sentences.stream().map(one -> one.sentence().text()),
          record);
    }
    return LemmaTable.build(wordnet, grammar.resolve("irregs.tab"), gold)
        .toBytes(record.toString());
  }
}

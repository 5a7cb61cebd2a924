package org.cuteforce.train;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.CuteForce;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.mrs.Semantics;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Tokenizer;
import org.cuteforce.train.corpus.GoldDependencies;
import org.cuteforce.train.internal.corpus.PropBank;
import org.cuteforce.train.internal.role.RoleTrainer;

/** Learns the functions of facts and their confidence, from the default model's. Stateless. */
public final class RoleTraining {
  private RoleTraining() {}

  /**
   * Returns the bytes of a model file that holds only this part.
   *
   * @param propbanks files of sentences with their semantic roles
   * @param treebanks CoNLL-U files with the trees of those sentences, if there are any
   * @param wordnet the folder of WordNet's database
   * @throws IOException if a source is damaged, or holds nothing to learn from
   */
  public static byte[] train(
      List<Path> propbanks, List<Path> treebanks, Path wordnet, long seed, Progress progress)
      throws IOException {
    List<PropBank> gold = PropBank.read(propbanks);
    if (gold.stream().allMatch(sentence -> sentence.propositions().isEmpty())) {
      throw new IOException(propbanks.get(0) + ": no proposition to learn from");
    }
    Map<String, GoldDependencies> trees = new HashMap<>();
    for (Path file : treebanks) {
      GoldDependencies.read(file).forEach(tree -> trees.put(tree.sentence().text(), tree));
    }
    RoleTrainer trainer = new RoleTrainer(wordnet);
    Pipeline parser = CuteForce.load().pipeline();
    Runnable onSentence = new Meter(progress, 1).stage("roles", 1, gold.size());
    for (PropBank sentence : gold) {
      Sheet sheet = parser.run(Sheet.of(Tokenizer.sentence(sentence.text())), Layers.SEMANTICS);
      for (Semantics meaning : sheet.get(Layers.SEMANTICS)) {
        trainer.add(sentence, trees.get(sentence.text()), sheet, meaning.mrs());
      }
      onSentence.run();
    }
    StringBuilder record = new StringBuilder("seed: " + seed + "\nWordNet\n");
    TrainingData.describe("roles", "sentences", gold.stream().map(PropBank::text), record);
    TrainingData.describe(
        "with trees",
        "sentences",
        gold.stream().map(PropBank::text).filter(trees::containsKey),
        record);
    return Parts.NONE.with(ModelParts.ROLES, trainer.train(seed)).toBytes(record.toString());
  }
}

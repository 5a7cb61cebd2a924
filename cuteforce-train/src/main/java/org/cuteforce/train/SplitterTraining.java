package org.cuteforce.train;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.io.internal.file.Lines;
import org.cuteforce.io.internal.file.UserFiles;
import org.cuteforce.profile.Profile;
import org.cuteforce.train.internal.corpus.Conllu;
import org.cuteforce.train.internal.corpus.ConlluSentence;
import org.cuteforce.train.internal.text.EndTrainer;

/** Trains the model of sentence ends, which the core holds as a resource. Stateless. */
public final class SplitterTraining {
  private static final int LONGEST_PARAGRAPH = 1_000_000;

  private SplitterTraining() {}

  /**
   * Returns the model's file.
   *
   * @param profiles profiles whose items are running text
   * @param treebanks CoNLL-U files that mark their paragraphs
   * @param prose plain text, gzipped or not, with a paragraph on each line
   */
  public static byte[] train(List<Path> profiles, List<Path> treebanks, List<Path> prose, long seed)
      throws IOException {
    EndTrainer trainer = new EndTrainer(seed);
    for (Path profile : profiles) {
      trainer.addRunningText(
          Profile.open(profile).sentences().stream().map(Profile.Item::text).toList());
    }
    for (Path treebank : treebanks) {
      List<String> paragraph = new ArrayList<>();
      for (ConlluSentence sentence : Conllu.read(treebank)) {
        if (sentence.startsParagraph()) {
          trainer.addParagraph(paragraph);
          paragraph.clear();
        }
        paragraph.add(sentence.sentence().text());
      }
      trainer.addParagraph(paragraph);
    }
    for (Path file : prose) {
      try (Lines lines = UserFiles.lines(file, LONGEST_PARAGRAPH)) {
        for (String line = lines.next(); line != null; line = lines.next()) {
          trainer.addProse(line);
        }
      }
    }
    return trainer.train().toBytes();
  }
}

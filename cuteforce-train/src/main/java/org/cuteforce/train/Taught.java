package org.cuteforce.train;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.internal.Rejoined;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.lexicon.internal.Words;
import org.cuteforce.model.internal.Index;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.tag.internal.TagCandidates;
import org.cuteforce.text.Sentence;
import org.cuteforce.train.corpus.GoldTree;
import org.cuteforce.train.internal.corpus.Annotation;
import org.cuteforce.train.internal.corpus.Casing;
import org.cuteforce.train.internal.grammar.Example;
import org.cuteforce.train.internal.grammar.Examples;
import org.cuteforce.train.internal.network.Chunks;
import org.cuteforce.train.internal.network.Inventory;
import org.cuteforce.train.internal.network.Sample;
import org.cuteforce.train.internal.network.TreeExample;
import org.cuteforce.train.internal.teach.LabelFile;
import org.cuteforce.train.internal.teach.Labelled;
import org.jspecify.annotations.Nullable;

/**
 * What a student takes from a teacher's labels, which are read a file at a time.
 *
 * @param first the sentences of the first files, which show the classes
 * @param filtered whether the teacher had the grammar, and has marked the trees that unify. Those
 *     are more often right.
 * @param record the line for a model's record
 */
record Taught(List<Path> files, List<Annotation> first, boolean filtered, String record) {
  private static final int FIRST_FILES = 20;

  /** Opens folders of labels; without any, nothing is taught. */
  static Taught read(List<Path> folders) throws IOException {
    if (folders.isEmpty()) {
      return new Taught(List.of(), List.of(), false, "");
    }
    List<Path> files = LabelFile.list(folders);
    List<Labelled> first =
        Chunks.map(
            files.subList(0, Math.min(FIRST_FILES, files.size())),
            1,
            one -> LabelFile.read(one.get(0)),
            share -> {});

    StringBuilder record = new StringBuilder();
    TrainingData.describe("model-labelled", "sentences", LabelFile.texts(files).stream(), record);
    return new Taught(
        files,
        first.stream().map(Labelled::annotation).toList(),
        first.stream().anyMatch(one -> one.derivation().validated()),
        record.toString());
  }

  boolean isEmpty() {
    return files.isEmpty();
  }

  /**
   * Returns a sample for each sentence. Some are shown in another casing, with the same labels.
   *
   * @param grammar a tree that it cannot build is left out; null for no trees at all
   */
  List<Sample> samples(Inventory inventory, Dictionary dictionary, @Nullable Grammar grammar)
      throws IOException {
    return Chunks.map(
        files,
        1,
        file -> {
          TagCandidates candidates =
              grammar == null ? null : new TagCandidates(dictionary, grammar.supertags());
          List<Sample> samples = new ArrayList<>();
          for (Labelled one : LabelFile.read(file.get(0))) {
            Sentence given = one.sentence();
            String text =
                Casing.draw(given).map(casing -> casing.apply(given)).orElse(given.text());
            Sentence sentence = Rejoined.of(new Sentence(text, 0, given.tokens()));
            List<Word> tokens = Words.ofTokens(sentence, dictionary);
            Example gold = grammar == null ? null : example(one, grammar);
            TreeExample tree =
                gold == null || grammar == null || candidates == null
                    ? null
                    : new TreeExample(
                        gold,
                        Words.ofItems(sentence.text(), tokens, gold.spans(), dictionary),
                        candidates,
                        grammar.supertags());
            samples.add(new Sample(tokens, dictionary, tree, inventory.targets(one.annotation())));
          }
          return samples;
        },
        share -> {});
  }

  private @Nullable Example example(Labelled one, Grammar grammar) {
    if (!one.derivation().isSpanning() || (filtered && !one.derivation().validated())) {
      return null;
    }
    return Examples.of(List.of(new GoldTree(one.sentence().text(), one.derivation())), grammar)
        .stream()
        .filter(gold -> gold.readings().stream().allMatch(reading -> reading.tag() != Index.ABSENT))
        .findFirst()
        .orElse(null);
  }
}

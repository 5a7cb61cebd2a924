package org.cuteforce.train;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cuteforce.conllu.ConlluReader;
import org.cuteforce.internal.Rejoined;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Words;
import org.cuteforce.syntax.internal.UniversalTags;
import org.cuteforce.text.Sentence;
import org.cuteforce.train.corpus.GoldDependencies;
import org.cuteforce.train.internal.corpus.Annotation;
import org.cuteforce.train.internal.corpus.Annotation.Depth;
import org.cuteforce.train.internal.corpus.Casing;
import org.cuteforce.train.internal.corpus.NameCorpus;
import org.cuteforce.train.internal.network.Inventory;
import org.cuteforce.train.internal.network.Sample;
import org.cuteforce.train.internal.network.Targets;
import org.cuteforce.ud.ConlluBlock;
import org.cuteforce.ud.UdWord;

/**
 * The gold sentences from which the heads learn.
 *
 * @param sentences each once, with all that the files say of it
 * @param record the sources, one a line
 */
record Corpora(List<Annotation> sentences, String record) {

  /**
   * Reads the files. The first treebank sets the conventions: the others add trees, but no tags,
   * features or lemmas of their own.
   *
   * @param tagged CoNLL-U, of which only the tags are learned
   */
  static Corpora read(List<Path> tagged, List<Path> treebanks, List<Path> names)
      throws IOException {
    StringBuilder record = new StringBuilder();
    List<Annotation> all = new ArrayList<>();
    for (int i = 0; i < treebanks.size(); i++) {
      Depth depth = i == 0 ? Depth.FEATURES : Depth.TREE;
      List<Annotation> trees =
          GoldDependencies.read(treebanks.get(i)).stream()
              .map(tree -> new Annotation(tree.sentence(), tree.words(), depth, List.of()))
              .toList();
      if (trees.isEmpty()) {
        throw new IOException(treebanks.get(i) + ": no sentence to learn from");
      }
      all.addAll(described("dependencies ", treebanks.get(i), trees, record));
    }
    for (Path file : tagged) {
      if (!treebanks.contains(file)) {
        all.addAll(described("tagged ", file, tags(file), record));
      }
    }
    Map<Sentence, Integer> places = new HashMap<>();
    for (int i = 0; i < all.size(); i++) {
      places.putIfAbsent(bare(all.get(i).sentence()), i);
    }
    for (Path file : names) {
      for (Annotation named : described("names ", file, NameCorpus.read(file), record)) {
        Integer place = places.remove(bare(named.sentence()));
        if (place == null) {
          all.add(named);
        } else {
          Annotation tree = all.get(place);
          all.set(
              place, new Annotation(tree.sentence(), tree.words(), tree.depth(), named.marks()));
        }
      }
    }
    return new Corpora(all, record.toString());
  }

  private static Sentence bare(Sentence sentence) {
    return new Sentence(sentence.text(), 0, sentence.tokens());
  }

  private static List<Annotation> described(
      String kind, Path file, List<Annotation> sentences, StringBuilder record) {
    TrainingData.describe(
        kind + file.getFileName(),
        "sentences",
        sentences.stream().map(one -> one.sentence().text()),
        record);
    return sentences;
  }

  /** A missing universal tag is the usual one for the Penn tag. */
  private static List<Annotation> tags(Path file) throws IOException {
    List<Annotation> sentences = new ArrayList<>();
    for (ConlluBlock block : ConlluReader.readAll(file)) {
      List<UdWord> words = new ArrayList<>();
      for (List<String> row : block.tags().isPresent() ? block.words() : List.<List<String>>of()) {
        String xpos = row.get(ConlluBlock.XPOS);
        String upos = row.get(3).equals("_") ? UniversalTags.of(xpos, "") : row.get(3);
        words.add(
            new UdWord(
                block.sentence().form(words.size()), row.get(2), upos, xpos, "", UdWord.ROOT, ""));
      }
      if (!words.isEmpty()) {
        sentences.add(new Annotation(block.sentence(), words, Depth.TAGS, List.of()));
      }
    }
    return sentences;
  }

  /** Returns a sample for each sentence, and for some of them one more in another casing. */
  List<Sample> samples(Inventory inventory, Dictionary dictionary) {
    List<Sample> samples = new ArrayList<>();
    for (Annotation one : sentences) {
      Targets targets = inventory.targets(one);
      Stream.concat(
              Stream.of(one),
              Casing.draw(one.sentence())
                  .map(casing -> one.over(casing.apply(one.sentence())))
                  .stream())
          .map(cased -> Words.ofTokens(Rejoined.of(cased.sentence()), dictionary))
          .forEach(tokens -> samples.add(new Sample(tokens, dictionary, null, targets)));
    }
    return samples;
  }
}

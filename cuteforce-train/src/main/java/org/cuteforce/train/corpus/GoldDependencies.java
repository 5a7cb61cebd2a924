package org.cuteforce.train.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cuteforce.conllu.ConlluReader;
import org.cuteforce.mrs.internal.Partition;
import org.cuteforce.text.Sentence;
import org.cuteforce.ud.ConlluBlock;
import org.cuteforce.ud.UdWord;

/**
 * A sentence of a treebank in Universal Dependencies.
 *
 * @param words a missing Penn tag is {@code _}
 */
public record GoldDependencies(Sentence sentence, List<UdWord> words) {
  /** Reads a file, in which each sentence must be one tree. */
  public static List<GoldDependencies> read(Path file) throws IOException {
    List<GoldDependencies> sentences = new ArrayList<>();
    for (ConlluBlock block : ConlluReader.readAll(file)) {
      sentences.add(of(block, file));
    }
    return sentences;
  }

  /** Reads one block of a file. */
  static GoldDependencies of(ConlluBlock block, Path file) throws IOException {
    List<UdWord> words = new ArrayList<>();
    String place = file + ":" + block.line() + ": in the sentence that starts here, ";
    for (List<String> row : block.words()) {
      if (!row.get(6).matches("[0-9]{1,9}")
          || Integer.parseInt(row.get(6)) > block.sentence().tokens().size()) {
        throw new IOException(
            place + "word " + row.get(0) + " has no word as its head, but " + row.get(6));
      } else if (row.get(3).equals("_") || row.get(7).equals("_")) {
        throw new IOException(place + "word " + row.get(0) + " lacks its UPOS or its relation");
      }
      words.add(
          new UdWord(
              block.sentence().form(words.size()),
              row.get(2),
              row.get(3),
              row.get(4),
              row.get(5).equals("_") ? "" : row.get(5),
              Integer.parseInt(row.get(6)) - 1,
              row.get(7)));
    }
    GoldDependencies sentence = new GoldDependencies(block.sentence(), words);
    if (!sentence.isTree()) {
      throw new IOException(place + "the heads form no tree with one root");
    }
    return sentence;
  }

  private boolean isTree() {
    Partition parts = new Partition(words.size());
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).head() != UdWord.ROOT) {
        parts.join(i, words.get(i).head());
      }
    }
    return words.stream().filter(word -> word.head() == UdWord.ROOT).count() == 1
        && IntStream.range(0, words.size()).allMatch(i -> parts.of(i) == parts.of(0));
  }
}

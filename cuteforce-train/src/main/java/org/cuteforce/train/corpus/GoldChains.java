package org.cuteforce.train.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * A document with its coreference. Immutable.
 *
 * @param trees its sentences, at their offsets in the text, if the corpus has their dependencies
 * @param links its mentions
 * @param coverage what the corpus marks
 */
public record GoldChains(
    String name, String text, List<GoldDependencies> trees, List<Link> links, Coverage coverage) {
  /** A mention, between two offsets in code points, and the number of its entity. */
  public record Link(long from, long to, int entity) {}

  /** What a corpus marks. */
  public enum Coverage {
    /** All that is mentioned twice, as in OntoNotes and GUM. */
    ALL,
    /** Only people, places and the like, as in LitBank. */
    SOME_TYPES,
    /** One pronoun, which is the first link, and two names, as in GAP. */
    ONE_PRONOUN
  }

  /**
   * Reads a file, packed or not. Its name tells its form: {@code .tsv} is GAP's, {@code .conll}
   * that of CoNLL-2012, and any other is CoNLL-U with {@code Entity=} as in CorefUD.
   */
  public static List<GoldChains> read(Path file) throws IOException {
    List<GoldChains> documents = ChainFiles.read(file);
    if (documents.stream().allMatch(document -> document.links().isEmpty())) {
      throw new IOException(file + ": no mention is marked");
    }
    return documents;
  }

  /** Reads the documents of a CoNLL-U file, which may have no mentions. */
  public static List<GoldChains> ofTreebank(Path file) throws IOException {
    return ChainFiles.conllu(file);
  }
}

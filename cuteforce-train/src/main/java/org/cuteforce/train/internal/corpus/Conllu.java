package org.cuteforce.train.internal.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.conllu.ConlluReader;
import org.cuteforce.text.internal.Forms;
import org.cuteforce.ud.ConlluBlock;

/** Reads CoNLL-U files, gzipped or not. */
public final class Conllu {
  private Conllu() {}

  /** Returns the sentences in which every word has a Penn tag. */
  public static List<ConlluSentence> read(Path file) throws IOException {
    List<ConlluSentence> sentences = new ArrayList<>();
    for (ConlluBlock block : ConlluReader.readAll(file)) {
      boolean startsParagraph =
          sentences.isEmpty()
              || block.comments().stream()
                  .anyMatch(comment -> Forms.strip(comment.substring(1)).matches("new(par|doc).*"));
      block
          .tags()
          .ifPresent(
              tags -> sentences.add(new ConlluSentence(block.sentence(), tags, startsParagraph)));
    }
    return sentences;
  }
}

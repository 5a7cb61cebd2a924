package org.cuteforce.ud.internal;

import java.util.List;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.ud.UdWord;

/** Finds dependencies by a sentence's derivation. One worker's: not thread-safe. */
public interface TreeConverter {

  /** Returns a word for each token, given the tokens as the dictionary knows them. */
  List<UdWord> convert(Analysis analysis, List<Word> tokens);
}

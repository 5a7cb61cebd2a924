package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.List;
import org.cuteforce.facts.Span;

/** A span of a view. */
record Offsets(int begin, int end) {
  /** Widens some words to whole tokens, to which INCEpTION anchors its layers. */
  static Offsets of(CasSentence sentence, Span words) {
    List<Token> tokens = sentence.tokensOf(words.begin(), words.end());
    return tokens.isEmpty()
        ? new Offsets(
            sentence.alignment().begin(words.begin()), sentence.alignment().end(words.end()))
        : new Offsets(tokens.get(0).getBegin(), tokens.get(tokens.size() - 1).getEnd());
  }
}

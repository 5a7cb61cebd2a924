package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.cuteforce.derivation.Node;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Sentence;

/**
 * One sentence, both as annotations and as the core's value.
 *
 * @param view the view that holds it
 * @param begin where it begins in the view; the core's offsets count from here
 * @param tokens one annotation for each token of the value
 * @param value the core's value
 */
record CasSentence(JCas view, int begin, List<Token> tokens, Sentence value) {
  /** Reads a span with its tokens; {@code offset} counts the code points before it. */
  static CasSentence of(JCas view, Annotation span, List<Token> tokens, long offset) {
    int begin = span.getBegin();
    List<org.cuteforce.text.Token> spans = new ArrayList<>(tokens.size());
    for (Token token : tokens) {
      spans.add(new org.cuteforce.text.Token(token.getBegin() - begin, token.getEnd() - begin));
    }
    return new CasSentence(view, begin, tokens, new Sentence(span.getCoveredText(), offset, spans));
  }

  int end() {
    return begin + value.text().length();
  }

  /** Returns the tag of each token, all of which must have one. */
  List<String> posTags() throws AnalysisEngineProcessException {
    List<String> tags = new ArrayList<>(tokens.size());
    for (Token token : tokens) {
      POS pos = token.getPos();
      if (pos == null) {
        throw Prerequisites.missing(view, "POS", "CuteForcePosTagger or another POS tagger");
      }
      tags.add(Objects.requireNonNullElse(pos.getPosValue(), ""));
    }
    return tags;
  }

  /** Returns the tokens that a node covers in whole or in part. */
  FSArray<Token> tokensOf(Node node) {
    List<org.cuteforce.text.Token> spans = value.tokens();
    int first = 0;
    int last = spans.size();
    while (first < last) {
      int middle = (first + last) >>> 1;
      if (spans.get(middle).end() <= node.begin()) {
        first = middle + 1;
      } else {
        last = middle;
      }
    }
    while (last < spans.size() && spans.get(last).begin() < node.end()) {
      last++;
    }
    FSArray<Token> covered = new FSArray<>(view, last - first);
    for (int i = first; i < last; i++) {
      covered.set(i - first, tokens.get(i));
    }
    return covered;
  }

  /** Returns a sheet that brings the tokens and their tags. */
  Sheet tagged() throws AnalysisEngineProcessException {
    return Sheet.of(value()).with(Layers.POS_TAGS, posTags());
  }
}

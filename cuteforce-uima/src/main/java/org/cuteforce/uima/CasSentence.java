package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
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
 * @param end where it ends there
 * @param tokens one annotation for each token of the value
 * @param value the core's value
 */
record CasSentence(JCas view, int begin, int end, List<Token> tokens, Sentence value) {
  /** Reads a span with its tokens; {@code offset} counts the code points before it. */
  static CasSentence of(JCas view, Annotation span, List<Token> tokens, long offset) {
    int begin = span.getBegin();
    List<org.cuteforce.text.Token> spans = new ArrayList<>(tokens.size());
    for (Token token : tokens) {
      spans.add(new org.cuteforce.text.Token(token.getBegin() - begin, token.getEnd() - begin));
    }
    return new CasSentence(
        view, begin, span.getEnd(), tokens, new Sentence(span.getCoveredText(), offset, spans));
  }

  /** Returns this sentence with each token spelled as its {@code form} says, where it has one. */
  CasSentence respelled() {
    if (tokens.stream().noneMatch(CasSentence::hasForm)) {
      return this;
    }
    StringBuilder text = new StringBuilder();
    List<org.cuteforce.text.Token> spans = new ArrayList<>(tokens.size());
    int position = begin;
    for (Token token : tokens) {
      int start = text.append(view.getDocumentText(), position, token.getBegin()).length();
      spans.add(
          new org.cuteforce.text.Token(
              start,
              text.append(hasForm(token) ? token.getText() : token.getCoveredText()).length()));
      position = token.getEnd();
    }
    return new CasSentence(
        view,
        begin,
        end,
        tokens,
        new Sentence(
            text.append(view.getDocumentText(), position, end).toString(), value.offset(), spans));
  }

  /** A form such as {@code -LRB-} is only another parser's escape. */
  private static boolean hasForm(Token token) {
    return token.getForm() != null
        && !token.getText().isBlank()
        && !token.getText().equals(token.getCoveredText())
        && !token.getText().matches("-[LR][RSC]B-");
  }

  /** Returns the offset in the view for one in the text of the value. */
  int inView(int offset) {
    return translate(offset, 0, value.tokens()::get, begin, this::covered);
  }

  /** Returns the offset in the text of the value for one in the view. */
  int inValue(int offset) {
    return translate(offset, begin, this::covered, 0, value.tokens()::get);
  }

  private org.cuteforce.text.Token covered(int token) {
    return new org.cuteforce.text.Token(tokens.get(token).getBegin(), tokens.get(token).getEnd());
  }

  /** Keeps an offset's distance from the start of its token, or from the end of the one before. */
  private int translate(
      int offset,
      int start,
      IntFunction<org.cuteforce.text.Token> from,
      int newStart,
      IntFunction<org.cuteforce.text.Token> to) {
    int low = 0;
    int high = tokens.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (from.apply(middle).begin() <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    if (low == 0) {
      return newStart + offset - start;
    }
    org.cuteforce.text.Token own = from.apply(low - 1);
    org.cuteforce.text.Token other = to.apply(low - 1);
    return offset >= own.end()
        ? other.end() + offset - own.end()
        : Math.min(other.end(), other.begin() + offset - own.begin());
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

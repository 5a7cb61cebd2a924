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
import org.cuteforce.layer.Place;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Origin;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Tokenizer;

/**
 * One sentence, both as annotations and as the core's value.
 *
 * @param view the view that holds it
 * @param begin where it begins in the view
 * @param end where it ends there
 * @param tokens one annotation for each token of the value
 * @param value the core's value, without markup and with each token's form
 * @param keepsTokens whether the stages take the tokens as they are, as they do those of markup
 * @param alignment where the value's text stands in the view
 * @param place its document's name, and its number there
 */
record CasSentence(
    JCas view,
    int begin,
    int end,
    List<Token> tokens,
    Sentence value,
    boolean keepsTokens,
    Alignment alignment,
    Place place) {
  /** Reads a span whose text is the alignment's. A token with none of that text is left out. */
  static CasSentence of(
      JCas view,
      Annotation span,
      List<Token> covered,
      long offset,
      Alignment visible,
      Place place) {
    List<Token> tokens = new ArrayList<>(covered.size());
    List<org.cuteforce.text.Token> spans = new ArrayList<>(covered.size());
    int position = 0;
    for (Token token : covered) {
      int begin = Math.max(position, visible.beginInText(token.getBegin()));
      int end = visible.endInText(token.getEnd());
      if (begin < end) {
        tokens.add(token);
        spans.add(new org.cuteforce.text.Token(begin, end));
        position = end;
      }
    }
    Alignment.Respelled spelled = respell(tokens, spans, visible);
    Alignment alignment = spelled.alignment();
    Sentence value =
        new Sentence(
            alignment.text(), offset, spelled.spans(), alignment.origin(view.getDocumentText()));
    return new CasSentence(
        view,
        span.getBegin(),
        span.getEnd(),
        tokens,
        value,
        !visible.isVerbatim(),
        alignment,
        place);
  }

  private static Alignment.Respelled respell(
      List<Token> tokens, List<org.cuteforce.text.Token> spans, Alignment visible) {
    if (tokens.stream().noneMatch(CasSentence::hasForm)) {
      return new Alignment.Respelled(visible, spans);
    }
    List<String> forms = new ArrayList<>(tokens.size());
    for (int i = 0; i < tokens.size(); i++) {
      forms.add(
          hasForm(tokens.get(i))
              ? tokens.get(i).getText()
              : visible.text().substring(spans.get(i).begin(), spans.get(i).end()));
    }
    return visible.respell(spans, forms);
  }

  /** A form such as {@code -LRB-} is only another parser's escape. */
  private static boolean hasForm(Token token) {
    return token.getForm() != null
        && !token.getText().isBlank()
        && !token.getText().equals(token.getCoveredText())
        && !token.getText().matches("-[LR][RSC]B-");
  }

  /** Returns whether each token has a tag. */
  boolean isTagged() {
    return tokens.stream().allMatch(token -> token.getPosValue() != null);
  }

  /** Returns the tag of each token, all of which must have one. */
  List<String> posTags() throws AnalysisEngineProcessException {
    List<String> tags = new ArrayList<>(tokens.size());
    for (Token token : tokens) {
      POS pos = token.getPos();
      if (pos == null) {
        throw Prerequisites.missingTags(view);
      }
      tags.add(Objects.requireNonNullElse(pos.getPosValue(), ""));
    }
    return tags;
  }

  /** Returns the tokens that a node covers in whole or in part. */
  FSArray<Token> tokensOf(Node node) {
    List<Token> found = tokensOf(node.begin(), node.end());
    FSArray<Token> covered = new FSArray<>(view, found.size());
    for (int i = 0; i < found.size(); i++) {
      covered.set(i, found.get(i));
    }
    return covered;
  }

  /** Returns the tokens that a span of the value's text covers in whole or in part. */
  List<Token> tokensOf(int from, int limit) {
    List<org.cuteforce.text.Token> spans = value.tokens();
    int first = 0;
    int last = spans.size();
    while (first < last) {
      int middle = (first + last) >>> 1;
      if (spans.get(middle).end() <= from) {
        first = middle + 1;
      } else {
        last = middle;
      }
    }
    while (last < spans.size() && spans.get(last).begin() < limit) {
      last++;
    }
    return tokens.subList(first, last);
  }

  /** Returns whether the tokens are not those that the HPSG parser was trained on. */
  boolean hasForeignTokens() {
    return !keepsTokens && !Tokenizer.tokenize(value.text()).equals(value.tokens());
  }

  /** Returns a sheet that brings the tokens alone. */
  Sheet sheet() {
    return Sheet.of(value).at(place);
  }

  /** Returns a sheet that brings the tokens and their tags. */
  Sheet tagged() throws AnalysisEngineProcessException {
    return tagged(posTags());
  }

  /** Returns a sheet that brings some tags. Its parser cuts foreign tokens afresh. */
  Sheet tagged(List<String> tags) {
    Sentence read =
        keepsTokens
            ? value
            : new Sentence(value.text(), value.offset(), value.tokens(), Origin.VERBATIM);
    return Sheet.of(read).at(place).with(Layers.POS_TAGS, tags);
  }
}

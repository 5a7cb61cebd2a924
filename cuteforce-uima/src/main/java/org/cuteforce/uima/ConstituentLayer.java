package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.dkpro.core.api.resources.MappingProviderFactory;
import org.jspecify.annotations.Nullable;

/** Writes DKPro's constituents. */
final class ConstituentLayer implements CasLayer {
  /** A node that is yet to be written, with its place under its parent. */
  private record Pending(org.cuteforce.syntax.Constituent node, Constituent parent, int index) {}

  private final TagTypes types;

  ConstituentLayer(Object annotator, @Nullable String mappingLocation) {
    types = types(annotator, mappingLocation);
  }

  static TagTypes types(Object annotator, @Nullable String mappingLocation) {
    return new TagTypes(
        MappingProviderFactory.createConstituentMappingProvider(
            annotator, mappingLocation, "ptb", "en"));
  }

  static void clear(JCas view) {
    OverlayLayer.clearScores(view);
    if (!Prerequisites.isAbsent(view, Constituent.class)) {
      view.removeAllIncludingSubtypes(Constituent.type);
      view.getAnnotationIndex(Token.class).forEach(token -> token.setParent(null));
    }
  }

  @Override
  public List<Layer<?>> needs() {
    return List.of(Layers.CONSTITUENTS);
  }

  @Override
  public void begin(JCas view, @Nullable String model) throws AnalysisEngineProcessException {
    types.configure(view);
    clear(view);
    Tagset.CONSTITUENTS.record(view, CuteForceParser.class, model);
  }

  @Override
  public void write(CasSentence sentence, Sheet sheet) {
    List<Constituent> phrases = new ArrayList<>();
    Deque<Pending> pending = new ArrayDeque<>();
    phrases.add(open(sentence.view(), sheet.constituents(), pending));
    while (!pending.isEmpty()) {
      Pending next = pending.pop();
      if (next.node().isToken()) {
        Token token = sentence.tokens().get(next.node().token());
        token.setParent(next.parent());
        next.parent().setChildren(next.index(), token);
      } else {
        Constituent phrase = open(sentence.view(), next.node(), pending);
        phrase.setParent(next.parent());
        next.parent().setChildren(next.index(), phrase);
        phrases.add(phrase);
      }
    }
    // Offsets come from below, and are set first so that nothing is indexed twice.
    for (int i = phrases.size() - 1; i >= 0; i--) {
      Constituent phrase = phrases.get(i);
      phrase.setBegin(phrase.getChildren(0).getBegin());
      phrase.setEnd(phrase.getChildren(phrase.getChildren().size() - 1).getEnd());
    }
    phrases.forEach(Constituent::addToIndexes);
  }

  private Constituent open(
      JCas view, org.cuteforce.syntax.Constituent node, Deque<Pending> pending) {
    Constituent phrase = (Constituent) view.getCas().createAnnotation(types.of(node.label()), 0, 0);
    phrase.setConstituentType(node.label());
    phrase.setChildren(new FSArray<>(view, node.children().size()));
    for (int i = node.children().size() - 1; i >= 0; i--) {
      pending.push(new Pending(node.children().get(i), phrase, i));
    }
    return phrase;
  }
}

package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.syntax.OverlayNode;
import org.cuteforce.syntax.OverlayTree;
import org.cuteforce.type.OverlayScore;
import org.jspecify.annotations.Nullable;

/** Writes the best overlay tree as DKPro's constituents, with its heads and scores beside them. */
record OverlayLayer(TagTypes types) implements CasLayer {
  /** Removes what an overlay parser wrote, but for the constituents. */
  static void clearScores(JCas view) {
    if (!Prerequisites.isAbsent(view, OverlayScore.class)) {
      view.removeAllIncludingSubtypes(OverlayScore.type);
      view.getAnnotationIndex(Token.class).forEach(token -> token.setSyntacticFunction(null));
    }
  }

  @Override
  public List<Layer<?>> needs() {
    return List.of(Layers.OVERLAY_TREES);
  }

  @Override
  public void begin(JCas view, @Nullable String model) throws AnalysisEngineProcessException {
    types.configure(view);
    ConstituentLayer.clear(view);
    Tagset.OVERLAY_CONSTITUENTS.record(view, CuteForceOverlayParser.class, model);
  }

  @Override
  public void write(CasSentence sentence, Sheet sheet) {
    OverlayTree tree = sheet.get(Layers.OVERLAY_TREES).get(0);
    write(sentence, tree.root(), null, tree.bestParses());
  }

  private Annotation write(
      CasSentence sentence, OverlayNode node, @Nullable Constituent parent, long bestParses) {
    Annotation written =
        node.isToken() ? token(sentence, node, parent) : phrase(sentence, node, parent);
    if (!node.isToken() || !node.verdicts().isEmpty()) {
      OverlayScore score = new OverlayScore(sentence.view(), written.getBegin(), written.getEnd());
      score.setNode(written);
      score.setHead(sentence.tokens().get(node.head()));
      score.setScore(node.score());
      score.setPreference(node.total() - node.score());
      score.setTests(
          node.verdicts().stream()
              .map(v -> (v.score() > 0 ? "+1 " : "-1 ") + v.block() + " " + v.test())
              .collect(Collectors.joining(";")));
      score.setBestParses(bestParses);
      score.addToIndexes();
    }
    return written;
  }

  private static Token token(CasSentence sentence, OverlayNode node, @Nullable Constituent parent) {
    Token token = sentence.tokens().get(node.from());
    token.setParent(parent);
    token.setSyntacticFunction(node.function());
    return token;
  }

  private Constituent phrase(CasSentence sentence, OverlayNode node, @Nullable Constituent parent) {
    JCas view = sentence.view();
    int begin = sentence.tokens().get(node.from()).getBegin();
    int end = sentence.tokens().get(node.to() - 1).getEnd();
    Constituent phrase =
        (Constituent) view.getCas().createAnnotation(types.of(node.category()), begin, end);
    phrase.setConstituentType(node.category());
    phrase.setSyntacticFunction(parent == null ? null : node.function());
    phrase.setParent(parent);
    phrase.setChildren(new FSArray<>(view, node.children().size()));
    phrase.addToIndexes();
    for (int i = 0; i < node.children().size(); i++) {
      phrase.setChildren(i, write(sentence, node.children().get(i), phrase, 0));
    }
    return phrase;
  }
}

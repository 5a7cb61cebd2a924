package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.jcas.JCas;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.dkpro.core.api.lexmorph.pos.POSUtils;
import org.dkpro.core.api.resources.MappingProviderFactory;
import org.jspecify.annotations.Nullable;

/** Writes Penn tags. Those that CuteForceTextReader took from CoNLL-U keep their values. */
final class PosLayer implements CasLayer {
  private final TagTypes types;
  private final boolean superseded;

  /** By the name of the type, since DKPro builds and interns a string each time it is asked. */
  private final Map<String, String> coarseValues = new HashMap<>();

  private boolean given;

  /** With {@code superseded}, it leaves our own tags to a {@link UniversalPosLayer} after it. */
  PosLayer(Object annotator, @Nullable String mappingLocation, boolean superseded) {
    types =
        new TagTypes(
            MappingProviderFactory.createPosMappingProvider(
                annotator, mappingLocation, "ptb", "en"));
    this.superseded = superseded;
  }

  @Override
  public List<Layer<?>> needs() {
    return List.of(Layers.POS_TAGS);
  }

  @Override
  public void begin(JCas view, @Nullable String model) throws AnalysisEngineProcessException {
    types.configure(view);
    given = Tagset.POS_TAGS.isBy(CuteForceTextReader.class, view);
    if (given) {
      return;
    }
    if (!Prerequisites.isAbsent(view, POS.class)) {
      view.removeAllIncludingSubtypes(POS.type);
      view.getAnnotationIndex(Token.class).forEach(token -> token.setPos(null));
    }
    Tagset.POS_TAGS.record(view, CuteForcePosTagger.class, model);
  }

  @Override
  public void write(CasSentence sentence, Sheet sheet) {
    if (given || !superseded) {
      List<String> tags = sheet.posTags();
      for (int i = 0; i < tags.size(); i++) {
        write(sentence.tokens().get(i), tags.get(i));
      }
    }
  }

  private void write(Token token, String tag) {
    if (token.getPos() != null) {
      token.getPos().removeFromIndexes();
    }
    POS pos =
        (POS) token.getCAS().createAnnotation(types.of(tag), token.getBegin(), token.getEnd());
    pos.setPosValue(tag);
    String coarse = coarseValues.get(pos.getType().getName());
    if (coarse == null) {
      POSUtils.assignCoarseValue(pos);
      coarseValues.put(pos.getType().getName(), pos.getCoarseValue());
    } else {
      pos.setCoarseValue(coarse);
    }
    pos.addToIndexes();
    token.setPos(pos);
  }
}

package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.ud.UdWord;
import org.jspecify.annotations.Nullable;

/**
 * Writes the pair of tags that goes with Universal Dependencies, in place of our own Penn tags.
 * Another tagger's get only their coarse value.
 */
final class UniversalPosLayer implements CasLayer {
  private final Map<String, Type> types = new HashMap<>();
  private boolean replaces;

  @Override
  public List<Layer<?>> needs() {
    return List.of(Layers.UD);
  }

  @Override
  public void begin(JCas view, @Nullable String model) {
    types.clear();
    boolean ours =
        Tagset.POS_TAGS.isBy(CuteForcePosTagger.class, view)
            || Tagset.POS_TAGS.isBy(CuteForceUdParser.class, view);
    replaces = ours || Prerequisites.isAbsent(view, POS.class);
    if (ours) {
      // The tokens keep theirs for now, because the parser reads them.
      view.removeAllIncludingSubtypes(POS.type);
    } else if (replaces) {
      Tagset.POS_TAGS.record(view, CuteForceUdParser.class, model);
    }
  }

  @Override
  public void write(CasSentence sentence, Sheet sheet) {
    JCas view = sentence.view();
    List<UdWord> words = sheet.ud();
    for (int i = 0; i < words.size(); i++) {
      Token token = sentence.tokens().get(i);
      UdWord word = words.get(i);
      POS pos = token.getPos();
      if (replaces || pos == null) {
        Type type = types.computeIfAbsent(word.upos(), tag -> typeOf(view, tag));
        pos = (POS) view.getCas().createAnnotation(type, token.getBegin(), token.getEnd());
        pos.addToIndexes();
        token.setPos(pos);
      }
      if (pos.getPosValue() == null) {
        pos.setPosValue(word.xpos());
      }
      pos.setCoarseValue(word.upos());
    }
  }

  private static Type typeOf(JCas view, String tag) {
    String name = TypeNames.POS_TAG + "_" + (tag.equals("CCONJ") ? "CONJ" : tag);
    return Objects.requireNonNullElse(
        view.getTypeSystem().getType(name), view.getCasType(POS.class));
  }
}

package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceChain;
import de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceLink;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.jcas.JCas;
import org.cuteforce.entity.Mention;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.jspecify.annotations.Nullable;

/** Writes each entity that has two mentions or more as one of DKPro's chains. */
final class ChainLayer implements CasLayer {
  /** An entity's last mention, and its link once it has a chain. */
  private record Last(Offsets span, Mention.Kind kind, @Nullable CoreferenceLink link) {}

  private final Map<Integer, Last> entities = new HashMap<>();

  @Override
  public List<Layer<?>> needs() {
    return List.of(Layers.MENTIONS);
  }

  @Override
  public void begin(JCas view, @Nullable String model) {
    entities.clear();
    view.removeAllIncludingSubtypes(CoreferenceChain.type);
    view.removeAllIncludingSubtypes(CoreferenceLink.type);
  }

  @Override
  public void write(CasSentence sentence, Sheet sheet) {
    JCas view = sentence.view();
    for (Mention mention : sheet.mentions()) {
      Offsets span = Offsets.of(sentence, mention.span());
      Last last = entities.get(mention.entity());
      CoreferenceLink link = null;
      if (last != null) {
        CoreferenceLink before = last.link() == null ? beginChain(view, last) : last.link();
        link = link(view, span, mention.kind());
        before.setNext(link);
      }
      entities.put(mention.entity(), new Last(span, mention.kind(), link));
    }
  }

  private static CoreferenceLink beginChain(JCas view, Last first) {
    CoreferenceChain chain = new CoreferenceChain(view);
    chain.setFirst(link(view, first.span(), first.kind()));
    chain.addToIndexes();
    return chain.getFirst();
  }

  private static CoreferenceLink link(JCas view, Offsets span, Mention.Kind kind) {
    CoreferenceLink link = new CoreferenceLink(view, span.begin(), span.end());
    link.setReferenceType(kind.toString());
    link.addToIndexes();
    return link;
  }
}

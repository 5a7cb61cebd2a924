package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.BitSet;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.ud.UdWord;
import org.jspecify.annotations.Nullable;

/** Gives a lemma to each token that has none. One that is there may be a person's, and stays. */
final class LemmaLayer implements CasLayer {
  /** Where the view's own begin, whether or not a token points to them. */
  private final BitSet given = new BitSet();

  @Override
  public List<Layer<?>> needs() {
    return List.of(Layers.UD);
  }

  @Override
  public void begin(JCas view, @Nullable String model) {
    given.clear();
    view.getAnnotationIndex(Lemma.class).forEach(lemma -> given.set(lemma.getBegin()));
  }

  @Override
  public void write(CasSentence sentence, Sheet sheet) {
    List<UdWord> words = sheet.ud();
    for (int i = 0; i < words.size(); i++) {
      Token token = sentence.tokens().get(i);
      if (!given.get(token.getBegin())) {
        Lemma lemma = new Lemma(sentence.view(), token.getBegin(), token.getEnd());
        lemma.setValue(XmlText.fit(words.get(i).lemma()));
        lemma.addToIndexes();
        token.setLemma(lemma);
      }
    }
  }
}

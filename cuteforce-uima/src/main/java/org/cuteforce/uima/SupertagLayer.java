package org.cuteforce.uima;

import java.util.ArrayList;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.tag.SupertaggedItem;
import org.cuteforce.type.Supertag;
import org.jspecify.annotations.Nullable;

/** Writes the supertagger's result, and reads it for a parser that runs by itself. */
final class SupertagLayer implements CasLayer {
  @Override
  public List<Layer<?>> needs() {
    return List.of(Layers.SUPERTAGS);
  }

  @Override
  public void begin(JCas view, @Nullable String model) {
    view.removeAllIncludingSubtypes(Supertag.type);
    Tagset.SUPERTAGS.record(view, CuteForceSupertagger.class, model);
  }

  @Override
  public void write(CasSentence sentence, Sheet sheet) {
    for (SupertaggedItem item : sheet.get(Layers.SUPERTAGS)) {
      LexicalItem best = item.best();
      Supertag tag =
          new Supertag(
              sentence.view(),
              sentence.alignment().begin(best.begin()),
              sentence.alignment().end(best.end()));
      tag.setEntry(best.entry());
      tag.setLexicalType(best.type());
      tag.setLexicalRules(Readings.packRules(best.rules()));
      tag.setAlternatives(Readings.packAlternatives(item.alternatives()));
      tag.setTokens(sentence.tokensOf(best));
      tag.addToIndexes();
    }
  }

  static List<SupertaggedItem> read(CasSentence sentence, List<Supertag> tags) {
    List<SupertaggedItem> items = new ArrayList<>(tags.size());
    for (Supertag tag : tags) {
      int begin = sentence.alignment().beginInText(tag.getBegin());
      int end = sentence.alignment().endInText(tag.getEnd());
      items.add(
          new SupertaggedItem(
              Readings.unpack(
                  begin, end, tag.getEntry(), tag.getLexicalType(), tag.getLexicalRules()),
              Readings.unpackAlternatives(begin, end, tag.getAlternatives())));
    }
    return items;
  }
}

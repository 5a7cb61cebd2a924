package org.cuteforce.uima;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.tag.SupertaggedItem;
import org.cuteforce.type.Supertag;

/** Carries the supertagger's result through the CAS to the parser. */
final class SupertagLayer {
  private SupertagLayer() {}

  static void write(CasSentence sentence, List<SupertaggedItem> items) {
    for (SupertaggedItem item : items) {
      LexicalItem best = item.best();
      Supertag tag =
          new Supertag(
              sentence.view(),
              sentence.place().begin(best.begin()),
              sentence.place().end(best.end()));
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
      int begin = sentence.place().beginInText(tag.getBegin());
      int end = sentence.place().endInText(tag.getEnd());
      items.add(
          new SupertaggedItem(
              Readings.unpack(
                  begin, end, tag.getEntry(), tag.getLexicalType(), tag.getLexicalRules()),
              Readings.unpackAlternatives(begin, end, tag.getAlternatives())));
    }
    return items;
  }
}

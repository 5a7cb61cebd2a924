package org.cuteforce;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.cuteforce.engine.Documents;
import org.cuteforce.find.Match;
import org.cuteforce.find.internal.Shape;
import org.cuteforce.find.internal.WordSieve;
import org.cuteforce.layer.Layer;
import org.cuteforce.layer.Place;
import org.cuteforce.stage.Sheet;

/**
 * Passes on the sentences that have a pattern's words. If those may refer back, the ones before
 * them go along, already marked as having no match, so that they get mentions and no parse. Not
 * thread-safe.
 */
final class Sieve implements Documents {
  /** Earlier sentences wait for one that matters, until they have so many characters. */
  private static final int MAX_WAITING = 1 << 20;

  /** What a shape needs of a sentence and of its document, as places among the words. */
  private record Needs(BitSet lemmas, BitSet names) {}

  private final List<Needs> needs = new ArrayList<>();
  private final WordSieve words;
  private final boolean looksBack;
  private final Layer<List<Match>> matches;
  private final Documents next;
  private final List<Sheet> waiting = new ArrayList<>();
  private final BitSet seen = new BitSet();
  private int size;

  Sieve(List<Shape> shapes, boolean looksBack, Layer<List<Match>> matches, Documents next) {
    List<String> all = new ArrayList<>();
    shapes.forEach(
        one -> needs.add(new Needs(placed(one.lemmas(), all), placed(one.names(), all))));
    words = new WordSieve(all, shapes.stream().anyMatch(Shape::hasStems));
    this.looksBack = looksBack;
    this.matches = matches;
    this.next = next;
  }

  private static BitSet placed(Set<String> words, List<String> all) {
    BitSet places = new BitSet();
    places.set(all.size(), all.size() + words.size());
    all.addAll(words);
    return places;
  }

  @Override
  public boolean wants(String sentence) {
    return looksBack || passes(words.in(sentence));
  }

  @Override
  public void add(Sheet sheet) {
    Place old = sheet.place();
    boolean follows = looksBack && old.follows();
    if (!follows) {
      waiting.clear();
      seen.clear();
      size = 0;
    }
    Sheet placed =
        sheet.at(new Place(old.document(), old.sentence(), !follows, follows, old.serial()));
    BitSet own = words.in(sheet.sentence().text());
    seen.or(own);
    boolean passes = passes(own);
    waiting.add(passes ? placed : placed.with(matches, List.of()));
    size += sheet.sentence().text().length();
    if (passes || (looksBack && size > MAX_WAITING)) {
      waiting.forEach(next::add);
      waiting.clear();
      size = 0;
    }
  }

  private boolean passes(BitSet own) {
    for (Needs one : needs) {
      if (covers(own, one.lemmas()) && covers(seen, one.names())) {
        return true;
      }
    }
    return false;
  }

  private static boolean covers(BitSet have, BitSet needed) {
    for (int i = needed.nextSetBit(0); i >= 0; i = needed.nextSetBit(i + 1)) {
      if (!have.get(i)) {
        return false;
      }
    }
    return true;
  }
}

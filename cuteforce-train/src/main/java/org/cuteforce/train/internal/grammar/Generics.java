package org.cuteforce.train.internal.grammar;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Shape;

/** Learns which generic entries a word of each shape may take. */
final class Generics {
  /** The share of a shape's generic readings that one needs to be offered for a rare word. */
  private static final double RARE_WORD_SHARE = 0.0007;

  /** The same for a frequent word, which can still be a name, a number or a quotation. */
  private static final double FREQUENT_WORD_SHARE = 0.02;

  private final Map<Integer, FormCounts> bySituation = new HashMap<>();
  private final FormCounts allGeneric = new FormCounts();
  private final FormCounts allNative = new FormCounts();

  void observe(DictionaryBuilder.Use use, int count, boolean generic) {
    for (int i = 0; i < (generic ? count : 1); i++) {
      (generic ? allGeneric : allNative).observe(use.tag(), use.entry(), Dictionary.POOLED);
      if (generic) {
        counts(use.shape(), use.italic()).observe(use.tag(), use.entry(), Dictionary.POOLED);
      }
    }
  }

  private FormCounts counts(Shape shape, boolean italic) {
    return bySituation.computeIfAbsent(
        Dictionary.genericIndex(shape, italic, false), unused -> new FormCounts());
  }

  /** Appends a record for each situation, and returns their offsets. */
  int[] append(IntList records) {
    int[] offsets = new int[4 * Shape.values().length];
    for (Shape shape : Shape.values()) {
      for (boolean italic : new boolean[] {false, true}) {
        offsets[Dictionary.genericIndex(shape, italic, false)] =
            append(forRareWord(shape, italic), records);
        Map<Integer, Integer> frequent = new LinkedHashMap<>();
        if (italic || (shape != Shape.LOWER && shape != Shape.SYMBOL)) {
          select(counts(shape, italic), FREQUENT_WORD_SHARE, frequent);
        }
        offsets[Dictionary.genericIndex(shape, italic, true)] = append(frequent, records);
      }
    }
    return offsets;
  }

  /** Returns the entry for each supertag, at least one. */
  private Map<Integer, Integer> forRareWord(Shape shape, boolean italic) {
    Map<Integer, Integer> entries = new LinkedHashMap<>();
    select(counts(shape, italic), RARE_WORD_SHARE, entries);
    select(counts(shape, false), RARE_WORD_SHARE, entries);
    if (shape == Shape.UPPER || shape == Shape.CAPITALIZED) {
      select(counts(Shape.LOWER, false), RARE_WORD_SHARE, entries);
    }
    if (entries.isEmpty()) {
      select(allGeneric, FREQUENT_WORD_SHARE, entries);
    }
    if (entries.isEmpty()) {
      // A treebank without generic entries lends its commonest reading.
      FormCounts.Reading commonest =
          Collections.max(allNative.all(), Comparator.comparingDouble(allNative::share));
      entries.put(commonest.tag, commonest.entry());
    }
    return entries;
  }

  private static void select(FormCounts counts, double share, Map<Integer, Integer> entries) {
    List<FormCounts.Reading> readings = counts.all();
    for (FormCounts.Reading reading : readings) {
      if (counts.share(reading) >= share) {
        entries.putIfAbsent(reading.tag, reading.entry());
      }
    }
  }

  private static int append(Map<Integer, Integer> entries, IntList records) {
    int offset = records.size();
    records.addElements(offset, new int[Dictionary.HEADER]);
    records.set(offset, entries.size());
    entries.forEach(
        (tag, entry) -> {
          records.add(entry.intValue());
          records.add(Dictionary.pack(tag, 0, 0, 0));
        });
    return offset;
  }
}

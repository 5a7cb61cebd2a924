package org.cuteforce.role.internal;

import java.util.Arrays;
import java.util.Map;
import org.cuteforce.model.internal.Hashing;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;

/** WordNet's broad class of each lemma, such as time, place or artifact. Immutable. */
public final class WordClasses {
  private static final int CLASS = 0x3F;

  /** Sorted. Each has the hash of a word, but for the bits of its class. */
  private final int[] entries;

  private WordClasses(int[] entries) {
    this.entries = entries;
  }

  /** Takes the class of each lemma, from 1 to 63. */
  public static WordClasses of(Map<String, Integer> classes) {
    return new WordClasses(
        classes.entrySet().stream()
            .mapToInt(word -> hash(word.getKey()) | word.getValue())
            .sorted()
            .toArray());
  }

  static WordClasses read(ModelInput in) {
    return new WordClasses(in.readInts());
  }

  void write(ModelOutput out) {
    out.write(entries);
  }

  /** Returns the class of a lemma in small letters, or 0. */
  int get(String lemma) {
    int hash = hash(lemma);
    int next = -Arrays.binarySearch(entries, hash) - 1;
    boolean found = next >= 0 && next < entries.length && (entries[next] & ~CLASS) == hash;
    return found ? entries[next] & CLASS : 0;
  }

  private static int hash(String word) {
    return Hashing.fold(Hashing.of(word)) & ~CLASS;
  }
}

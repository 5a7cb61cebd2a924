package org.cuteforce.entity.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cuteforce.model.internal.Hashing;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;

/** What WordNet and plain prose say of nouns, and of the words of names. Immutable. */
public final class Lexicon {
  /** The types that a noun can have. */
  public static final List<String> TYPES = List.of("other", "person", "organization", "location");

  /**
   * Before a word, these make the key of a place beside it, such as that of the subject of a verb.
   */
  public static final String SUBJECT_OF = "<";

  public static final String OBJECT_OF = ">";
  public static final String OWNER_OF = "'";

  private static final List<Gender> GENDERS = List.of(Gender.values());

  /**
   * A word.
   *
   * @param field the number of WordNet's file for its first sense, or 0. For a place beside a word,
   *     how often people rather than things are there, from 1 to 5
   * @param type one of {@link #TYPES}
   * @param traits any of {@link #PERSON} and {@link #GROUP}, for what it may stand for
   * @param gender what its use suggests
   * @param lineage 16 bits each, from the lowest: its first two senses, and the two classes above
   *     the first; 0 for none
   */
  public record Entry(int field, String type, int traits, Gender gender, long lineage) {
    public static final int PERSON = 1;
    public static final int GROUP = 2;
    static final Entry UNKNOWN = new Entry(0, "other", 0, Gender.UNKNOWN, 0);

    /** Returns 4 for a synonym, 3 for a class of the other word, 2 for a kind, 1 for a sister. */
    int kinship(Entry other) {
      if (meets(0, other, 0)) {
        return 4;
      } else if (meets(0, other, 2)) {
        return 3;
      } else if (meets(2, other, 0)) {
        return 2;
      }
      return sense(2) != 0 && sense(2) == other.sense(2) ? 1 : 0;
    }

    private boolean meets(int own, Entry other, int others) {
      for (int i = own; i < own + 2; i++) {
        if (sense(i) != 0
            && (sense(i) == other.sense(others) || sense(i) == other.sense(others + 1))) {
          return true;
        }
      }
      return false;
    }

    int sense(int place) {
      return (char) (lineage >>> (Character.SIZE * place));
    }

    private short packed() {
      return (short)
          (field | TYPES.indexOf(type) << 6 | traits << 8 | GENDERS.indexOf(gender) << 10);
    }
  }

  /** The words' hashes, sorted. */
  private final int[] keys;

  private final short[] classes;
  private final long[] lineages;

  private Lexicon(int[] keys, short[] classes, long[] lineages) {
    if (classes.length != keys.length || lineages.length != keys.length) {
      throw new IllegalArgumentException("expected an entry for each word");
    }
    this.keys = keys;
    this.classes = classes;
    this.lineages = lineages;
  }

  /** Takes the nouns by their lemmas, and the words of names, both in small letters. */
  public static Lexicon of(Map<String, Entry> nouns, Map<String, Entry> names) {
    Map<Integer, Entry> all = new TreeMap<>();
    nouns.forEach((word, entry) -> all.put(key(word, false), entry));
    names.forEach((word, entry) -> all.put(key(word, true), entry));
    short[] classes = new short[all.size()];
    int size = 0;
    for (Entry entry : all.values()) {
      classes[size++] = entry.packed();
    }
    return new Lexicon(
        all.keySet().stream().mapToInt(Integer::intValue).toArray(),
        classes,
        all.values().stream().mapToLong(Entry::lineage).toArray());
  }

  static Lexicon read(ModelInput in) {
    return new Lexicon(in.readInts(), in.readShorts(), in.readLongs());
  }

  void write(ModelOutput out) {
    out.write(keys);
    out.write(classes);
    out.write(lineages);
  }

  Entry noun(String lemma) {
    return get(key(lemma, false));
  }

  Entry name(String word) {
    return get(key(word, true));
  }

  private Entry get(int key) {
    int at = Arrays.binarySearch(keys, key);
    if (at < 0) {
      return Entry.UNKNOWN;
    }
    int bits = classes[at];
    return new Entry(
        bits & 63,
        TYPES.get(bits >> 6 & 3),
        bits >> 8 & 3,
        GENDERS.get(bits >> 10 & 7),
        lineages[at]);
  }

  private static int key(String word, boolean ofName) {
    return Hashing.fold(Hashing.of(word) + (ofName ? 1 : 0));
  }
}

package org.cuteforce.lexicon.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.model.internal.Hashing;
import org.cuteforce.model.internal.Index;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;

/**
 * The supertags that a model knows, each a lexical type with a chain of lexical rules, and the
 * lexical entries. Immutable.
 *
 * <p>Models score a supertag as the sum of three parts, which rare supertags share with common
 * ones: its type, its frame (category and complements) and its inflection (word class and rules).
 * All parts are numbered together, and the types that no supertag has come after them.
 */
public final class Supertags {
  /** The number of parts of a supertag. */
  public static final int PARTS = 3;

  /** The cells of a supertag: its parts, chain, word class, CFG symbol and complement count. */
  public static final int WIDTH = 7;

  private final String[] partNames;
  private final List<List<String>> chains;
  private final int[] table;
  private final int partCount;
  private final Index byName;
  private final String[] entries;
  private final int[] entryTypes;

  /** Takes over the tables. A chain is its rules, separated by spaces. */
  public Supertags(
      String[] partNames,
      String[] chains,
      int[] table,
      int partCount,
      Index byName,
      String[] entries,
      int[] entryTypes) {
    this.partNames = partNames;
    this.chains = new ArrayList<>(chains.length);
    for (String chain : chains) {
      this.chains.add(chain.isEmpty() ? List.of() : List.of(chain.split(" ", -1)));
    }
    this.table = table;
    this.partCount = partCount;
    this.byName = byName;
    this.entries = entries;
    this.entryTypes = entryTypes;
  }

  public static Supertags read(ModelInput in) {
    return new Supertags(
        in.readStrings(),
        in.readStrings(),
        in.readInts(),
        in.readInt(),
        Index.read(in),
        in.readStrings(),
        in.readInts());
  }

  public void write(ModelOutput out) {
    out.write(partNames);
    out.write(chains.stream().map(chain -> String.join(" ", chain)).toArray(String[]::new));
    out.write(table);
    out.write(partCount);
    byName.write(out);
    out.write(entries);
    out.write(entryTypes);
  }

  /** Returns the key under which a supertag is found by name. */
  public static long key(String type, List<String> rules) {
    long key = Hashing.of(type);
    for (String rule : rules) {
      key = Hashing.mix(key) + Hashing.of(rule);
    }
    return key;
  }

  /** Returns the supertag of an item, or {@link Index#ABSENT}. */
  public int find(LexicalItem item) {
    return byName.get(key(item.type(), item.rules()));
  }

  /** Returns a reading of a word as a leaf. */
  public LexicalItem item(Word word, Reading reading) {
    // The grammar anchors a formula, code or a template at the mark that opens it.
    int end = word.opaque ? word.begin + 1 : word.end;
    return new LexicalItem(
        word.begin, end, reading.entry(), typeName(reading.tag()), rules(reading.tag()));
  }

  public int size() {
    return table.length / WIDTH;
  }

  public int partCount() {
    return partCount;
  }

  public int part(int tag, int part) {
    return table[WIDTH * tag + part];
  }

  public int type(int tag) {
    return part(tag, 0);
  }

  public int frame(int tag) {
    return part(tag, 1);
  }

  public int inflection(int tag) {
    return part(tag, 2);
  }

  public String typeName(int tag) {
    return partNames[type(tag)];
  }

  public List<String> rules(int tag) {
    return chains.get(table[WIDTH * tag + 3]);
  }

  public WordClass wordClass(int tag) {
    return WordClass.of(table[WIDTH * tag + 4]);
  }

  /** Returns the tag's symbol in the CFG approximation, counted among lexical symbols. */
  public int symbol(int tag) {
    return table[WIDTH * tag + 5];
  }

  public int complements(int tag) {
    return table[WIDTH * tag + 6];
  }

  public int entryCount() {
    return entries.length;
  }

  /** Returns the name of an entry. Entries are sorted by name. */
  public String entry(int entry) {
    return entries[entry];
  }

  public String entryType(int entry) {
    return partNames[entryTypes[entry]];
  }

  /** Returns the number of an entry, or a negative number. */
  public int findEntry(String name) {
    return Arrays.binarySearch(entries, name);
  }
}

package org.cuteforce.lexicon.internal;

import org.cuteforce.model.internal.Index;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;

/**
 * The readings of each known word form, and the generic readings for each shape. Immutable.
 *
 * <p>All records lie in one array. A record is its size and flags, its word classes, its likeliest
 * supertags, and two cells for each reading: the entry, then the supertag with three priors of five
 * bits. A prior is a class that says how often the treebank read the form that way, in one way of
 * writing it.
 *
 * @param forms the record of each form's key
 * @param generics the record for each {@link #genericIndex}
 */
@SuppressWarnings("ArrayRecordComponent")
public record Dictionary(Index forms, int[] records, int[] generics) {
  /** The prior among occurrences in lower case, or of a symbol that follows white space. */
  public static final int PLAIN = 0;

  /** The prior among capitalized occurrences, or of a symbol that is glued to the word before. */
  public static final int MARKED = 1;

  /** The prior among all occurrences, for places where case says nothing. */
  public static final int POOLED = 2;

  /** The number of prior classes. The last is that of a generic reading offered by shape. */
  public static final int PRIORS = 32;

  /** The record of a form that is not listed. It has no readings. */
  public static final int UNKNOWN = 0;

  /** The flag of a form that starts a longer one, which goes on after a space. */
  public static final int CONTINUES = 1 << 16;

  /** The flag of a form seen so often that its readings are taken as complete. */
  public static final int FREQUENT = 1 << 17;

  /** The cells before a record's first reading. */
  public static final int HEADER = 3;

  private static final int TAG_BITS = 16;
  private static final int PRIOR_BITS = 5;

  public static Dictionary read(ModelInput in) {
    return new Dictionary(Index.read(in), in.readInts(), in.readInts());
  }

  public void write(ModelOutput out) {
    forms.write(out);
    out.write(records);
    out.write(generics);
  }

  /** Returns the second cell of a reading. */
  public static int pack(int tag, int plain, int marked, int pooled) {
    return tag | (plain | marked << PRIOR_BITS | pooled << (2 * PRIOR_BITS)) << TAG_BITS;
  }

  /** Returns the cell with the likeliest supertags of a form in two casings. */
  public static int packLikeliest(int plain, int marked) {
    return (plain + 1) | (marked + 1) << TAG_BITS;
  }

  /** Numbers the situations that have their own generic readings, from 0 to {@code 4 * shapes}. */
  @SuppressWarnings("EnumOrdinal") // The order of the shapes is part of the model format.
  public static int genericIndex(Shape shape, boolean italic, boolean frequent) {
    return 4 * shape.ordinal() + (italic ? 2 : 0) + (frequent ? 1 : 0);
  }

  public int find(long key) {
    return Math.max(UNKNOWN, forms.get(key));
  }

  /** Returns the record of the generic readings that a word may take besides its own. */
  public int generics(Word word) {
    return generics[genericIndex(word.shape, word.italic, has(word.record, FREQUENT))];
  }

  public boolean has(int record, int flag) {
    return (records[record] & flag) != 0;
  }

  public int size(int record) {
    return records[record] & 0xFFFF;
  }

  int classes(int record) {
    return records[record + 1];
  }

  /** Returns the likeliest supertag plus one, or zero for a form without readings. */
  public int likeliest(int record, int casing) {
    return records[record + 2] >>> (casing == MARKED ? TAG_BITS : 0) & 0xFFFF;
  }

  public int entry(int record, int reading) {
    return records[record + HEADER + 2 * reading];
  }

  public int tag(int record, int reading) {
    return records[record + HEADER + 2 * reading + 1] & 0xFFFF;
  }

  public int prior(int record, int reading, int casing) {
    int cell = records[record + HEADER + 2 * reading + 1];
    return cell >>> (TAG_BITS + PRIOR_BITS * casing) & (PRIORS - 1);
  }
}

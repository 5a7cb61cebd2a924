package org.cuteforce.mrs.internal.compose;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;

/**
 * What is known of a variable, packed into a {@code long}: its sort and its properties, each a
 * small number in a field. 0 says nothing. Immutable.
 */
public final class Values {
  /** The field of the sort. Those of an instance follow, and then those of an event. */
  public static final int SORT = 0;

  public static final int FIRST_EVENT_FIELD = 5;
  public static final int FIELDS = 10;
  public static final int BITS = 6;
  public static final int CLASH = -1;

  /** The sorts, by their values. */
  public static final List<String> SORTS = List.of("u", "i", "p", "e", "x", "h");

  static final int INDIVIDUAL = SORTS.indexOf("i");
  static final int EVENT = SORTS.indexOf("e");
  static final int INSTANCE = SORTS.indexOf("x");
  static final int HANDLE = SORTS.indexOf("h");
  private static final int MASK = (1 << BITS) - 1;

  private final short[] meets;
  private final String[] properties;

  /**
   * Takes two tables.
   *
   * @param meets at {@link #place(int, int, int)}, what two values say together, or {@link #CLASH}
   * @param properties at {@link #place(int, int)}, how a value shows, as in {@code PERS 3 NUM sg}
   */
  public Values(short[] meets, String[] properties) {
    if (meets.length != FIELDS << (2 * BITS) || properties.length != FIELDS << BITS) {
      throw new IllegalArgumentException("tables of the wrong size");
    }
    this.meets = meets.clone();
    this.properties = properties.clone();
  }

  static Values read(ModelInput in) {
    return new Values(in.readShorts(), in.readStrings());
  }

  void write(ModelOutput out) {
    out.write(meets);
    out.write(properties);
  }

  public static int place(int field, int value) {
    return field << BITS | value;
  }

  public static int place(int field, int one, int other) {
    return place(field, one) << BITS | other;
  }

  public static int get(long packed, int field) {
    return (int) (packed >>> (field * BITS)) & MASK;
  }

  public static long pack(int field, int value) {
    return (long) value << (field * BITS);
  }

  /** Returns the bits of the fields in a set, which has a bit for each. */
  static long bitsOf(int fields) {
    long bits = 0;
    for (int rest = fields; rest != 0; rest &= rest - 1) {
      bits |= pack(Integer.numberOfTrailingZeros(rest), MASK);
    }
    return bits;
  }

  public int meet(int field, int one, int other) {
    return meets[place(field, one, other)];
  }

  /** Returns what two values say together. Where they clash, the first stands. */
  long meet(long one, long other) {
    long result = one;
    for (long rest = other == 0 ? 0 : one ^ other; rest != 0; ) {
      int field = Long.numberOfTrailingZeros(rest) / BITS;
      long bits = pack(field, MASK);
      int both = meet(field, get(one, field), get(other, field));
      result = both == CLASH ? result : (result & ~bits) | pack(field, both);
      rest &= ~bits;
    }
    return result;
  }

  /** Returns the value that shows as some properties, or 0. */
  long showing(String shown) {
    int place = List.of(properties).indexOf(shown);
    return place < 0 ? 0 : pack(place >> BITS, place & MASK);
  }

  Map<String, String> properties(long packed) {
    Map<String, String> shown = new LinkedHashMap<>();
    int sort = get(packed, SORT);
    int end = sort == EVENT ? FIELDS : sort == HANDLE ? 0 : FIRST_EVENT_FIELD;
    for (int field = sort == EVENT ? FIRST_EVENT_FIELD : 1; field < end; field++) {
      shown.putAll(parse(properties[place(field, get(packed, field))]));
    }
    return shown;
  }

  static Map<String, String> parse(String text) {
    Map<String, String> parsed = new LinkedHashMap<>();
    String[] words = text.split(" ", -1);
    for (int i = 0; i + 1 < words.length; i += 2) {
      parsed.put(words[i], words[i + 1]);
    }
    return parsed;
  }
}

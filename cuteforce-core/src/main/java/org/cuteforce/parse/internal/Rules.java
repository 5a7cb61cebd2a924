package org.cuteforce.parse.internal;

import java.util.Arrays;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;

/** The constructions that a model knows, numbered from 0, with their traits. Immutable. */
@SuppressWarnings("ArrayRecordComponent")
public record Rules(String[] names, int[] traits) {
  /** The rule has two daughters. */
  public static final int BINARY = 1;

  /** The grammar's head is the right daughter. */
  public static final int HEAD_RIGHT = 1 << 1;

  /** The daughter whose word stands for the phrase in features is the right one. */
  public static final int CONTENT_RIGHT = 1 << 2;

  /** The rule attaches a punctuation mark, and leaves the category as it is. */
  public static final int PUNCTUATES = 1 << 3;

  /** The rule leaves the head's valence as it is, as modification and coordination do. */
  public static final int MODIFIES = 1 << 4;

  /** The rule realises, omits or extracts one complement. */
  public static final int TAKES_COMPLEMENT = 1 << 5;

  /** The rule introduces a gap. */
  public static final int OPENS_GAP = 1 << 6;

  /** The rule binds a gap. */
  public static final int CLOSES_GAP = 1 << 7;

  public static Rules read(ModelInput in) {
    return new Rules(in.readStrings(), in.readInts());
  }

  public void write(ModelOutput out) {
    out.write(names);
    out.write(traits);
  }

  public int size() {
    return names.length;
  }

  public String name(int rule) {
    return names[rule];
  }

  public boolean has(int rule, int trait) {
    return (traits[rule] & trait) != 0;
  }

  /** Returns the number of a rule, or -1. */
  public int find(String name) {
    return Arrays.asList(names).indexOf(name);
  }
}

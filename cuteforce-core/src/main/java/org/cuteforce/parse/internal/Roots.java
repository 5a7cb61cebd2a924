package org.cuteforce.parse.internal;

import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;

/**
 * The root condition that the treebank gave most often to each kind of top edge. Immutable.
 *
 * @param choices the name's number for each {@link #index}
 */
@SuppressWarnings("ArrayRecordComponent")
public record Roots(String[] names, int[] choices) {
  public static Roots read(ModelInput in) {
    return new Roots(in.readStrings(), in.readInts());
  }

  public void write(ModelOutput out) {
    out.write(names);
    out.write(choices);
  }

  /** Tells top edges apart by their symbol, and by whether a punctuation mark ends them. */
  public static int index(Edge top) {
    return 2 * top.symbol + (top.mark < 0 ? 0 : 1);
  }

  String of(Edge top) {
    return names[choices[index(top)]];
  }
}

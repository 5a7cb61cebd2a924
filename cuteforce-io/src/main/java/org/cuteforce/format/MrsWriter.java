package org.cuteforce.format;

import org.cuteforce.format.internal.CodePointOffsets;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.SimpleMrs;
import org.cuteforce.text.Sentence;

/** Writes the MRS of a sentence in SimpleMRS, with offsets in code points of its input. */
public final class MrsWriter {
  private MrsWriter() {}

  /** Returns the MRS without a line end. */
  public static String text(Mrs mrs, Sentence sentence, SimpleMrs.Layout layout) {
    CodePointOffsets offsets = new CodePointOffsets(sentence);
    StringBuilder out = new StringBuilder();
    SimpleMrs.write(offsets.placed(mrs), offsets::ofPlaced, layout, out);
    return out.toString();
  }
}

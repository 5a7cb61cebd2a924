package org.cuteforce.mrs;

import java.util.function.IntToLongFunction;

/** SimpleMRS, the notation of ACE, PyDelphin and the treebanks. Stateless and thread-safe. */
public final class SimpleMrs {
  /** What the long form of a predicate ends in. */
  static final String SUFFIX = "_rel";

  /**
   * Where an MRS is broken into lines.
   *
   * @param part what precedes the index, the predications and each kind of constraint
   * @param predication what stands between two predications
   */
  public record Layout(String part, String predication) {
    /** All on one line. */
    public static final Layout LINE = new Layout(" ", " ");
  }

  private SimpleMrs() {}

  /**
   * Reads one MRS, in version 1.0 or 1.1 of the notation. Offsets are taken as they stand; see
   * {@link Mrs#withCharOffsets}. Predicates lose their quotes and {@code _rel}. Roles and the names
   * of properties come out in upper case, and sorts, values and relations in lower case. Surface
   * strings, and links other than character spans, are skipped.
   *
   * @throws MrsSyntaxException if the string is not one MRS
   */
  public static Mrs read(String source) {
    return new SimpleMrsReader(source).read();
  }

  /**
   * Appends an MRS on one line, without a line end. A control character becomes U+FFFD.
   *
   * @param offsets gives the number to write for each offset of a predication
   */
  public static void write(Mrs mrs, IntToLongFunction offsets, StringBuilder out) {
    write(mrs, offsets, Layout.LINE, out);
  }

  /** The same, in a layout. */
  public static void write(Mrs mrs, IntToLongFunction offsets, Layout layout, StringBuilder out) {
    new SimpleMrsWriter(offsets, out).write(mrs, layout);
  }
}

package org.cuteforce.format;

import java.util.Locale;
import java.util.StringJoiner;
import org.cuteforce.derivation.Analysis;

/** The ways to write an analysis. Stateless and thread-safe. */
public enum Format {
  /** The sentence and its derivation, drawn for a person to read. */
  TREE,
  /** One derivation a line, in the notation of [incr tsdb()]. */
  UDF,
  /** UDF with head marks and lexical types. */
  UDX,
  /** One bracketed tree a line, with the labels of the Penn Treebank. */
  PENN,
  /** CoNLL-U, with dependencies labelled by rule. These are not Universal Dependencies. */
  CONLLU,
  /** One JSON object a line. */
  JSON;

  /**
   * Returns the format with a lower-case name, such as {@code udx}.
   *
   * @throws IllegalArgumentException if there is none; the message lists the choices
   */
  public static Format named(String name) {
    StringJoiner choices = new StringJoiner(", ");
    for (Format format : values()) {
      String choice = format.name().toLowerCase(Locale.ROOT);
      if (choice.equals(name)) {
        return format;
      }
      choices.add(choice);
    }
    throw new IllegalArgumentException("unknown format '" + name + "'; choose from " + choices);
  }

  /** Appends the complete output for one sentence, with its line ends, which are {@code \n}. */
  public void write(Analysis analysis, StringBuilder out) {
    switch (this) {
      case TREE -> TreeWriter.write(analysis, false, out);
      case UDF -> UdfWriter.write(analysis, false, out);
      case UDX -> UdfWriter.write(analysis, true, out);
      case PENN -> PennWriter.write(analysis, out);
      case CONLLU -> ConlluWriter.write(analysis, out);
      case JSON -> JsonWriter.write(analysis, out);
    }
  }

  /** Like {@link #write}, but {@link #TREE} is coloured with ANSI escape sequences. */
  public void writeInColour(Analysis analysis, StringBuilder out) {
    if (this == TREE) {
      TreeWriter.write(analysis, true, out);
    } else {
      write(analysis, out);
    }
  }
}

package org.cuteforce.grammar.internal.tdl;

import java.nio.file.Path;
import org.cuteforce.io.GrammarException;
import org.cuteforce.io.internal.file.UserFiles;
import org.cuteforce.text.internal.Excerpt;

/** The text of a file, with line feeds as its line ends. Immutable. */
public record Source(Path file, String text) {
  /** How much of a long line is shown on each side of the caret. */
  private static final int CONTEXT = 100;

  /** Returns the source with plain spaces for all blanks, and with the same offsets. */
  public Source withPlainSpaces() {
    return new Source(file, UserFiles.withPlainSpaces(text));
  }

  /** Returns an error that names the file, the line and the column, and points there. */
  public GrammarException error(int offset, String cause) {
    int start = text.lastIndexOf('\n', offset - 1) + 1;
    int end = text.indexOf('\n', offset);
    int from = Math.max(start, offset - CONTEXT);
    int to = Math.min(end < 0 ? text.length() : end, offset + CONTEXT);
    String line = text.substring(from, to).replaceAll("\\p{Cc}", " ");
    String indent = " ".repeat(text.codePointCount(from, offset));
    return new GrammarException(
        place(offset) + ": " + Excerpt.of(cause) + "\n  " + line + "\n  " + indent + "^");
  }

  /** Returns {@code file:line:column}. */
  public String place(int offset) {
    long line = 1 + text.chars().limit(offset).filter(c -> c == '\n').count();
    int start = text.lastIndexOf('\n', offset - 1) + 1;
    return file + ":" + line + ":" + (text.codePointCount(start, offset) + 1);
  }
}

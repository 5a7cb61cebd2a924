package org.cuteforce.format;

import java.util.List;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.format.internal.Characters;

/** Writes one derivation on one line, in UDF or UDX. */
public final class UdfWriter implements UdfTree.Visitor<RuntimeException> {
  private final boolean extended;
  private final StringBuilder out;
  private String opening = "(";

  private UdfWriter(boolean extended, StringBuilder out) {
    this.extended = extended;
    this.out = out;
  }

  /**
   * Appends the best derivation without a line end, and returns {@code out}.
   *
   * @param extended whether to write UDX, which adds heads and lexical types
   * @param rooted whether a spanning derivation has its root condition on top
   */
  public static StringBuilder write(
      Analysis analysis, boolean extended, boolean rooted, StringBuilder out) {
    UdfTree.walk(analysis, rooted, new UdfWriter(extended, out));
    return out;
  }

  @Override
  public void root(String name) {
    out.append('(').append(name);
    opening = " (";
  }

  @Override
  public void open(UdfTree.Edge edge) {
    out.append(opening).append(edge.id()).append(extended && edge.head() ? " ^" : " ");
    opening = " (";
    out.append(edge.entity());
    if (extended && !edge.type().isEmpty()) {
      out.append('@').append(edge.type());
    }
    if (edge.score().isPresent()) {
      Characters.appendScore(edge.score().getAsDouble(), out.append(' '));
    } else {
      out.append(" 0");
    }
    out.append(' ').append(edge.start()).append(' ').append(edge.end());
  }

  @Override
  public void terminal(String form, int firstId, List<String> tokens) {
    out.append(" (\"").append(form).append('"');
    for (int i = 0; i < tokens.size(); i++) {
      out.append(' ').append(firstId + i).append(" \"").append(tokens.get(i)).append('"');
    }
    out.append(')');
  }

  @Override
  public void close() {
    out.append(')');
  }
}

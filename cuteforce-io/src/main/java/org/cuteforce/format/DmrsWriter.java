package org.cuteforce.format;

import java.util.StringJoiner;
import org.cuteforce.format.internal.CodePointOffsets;
import org.cuteforce.mrs.Dmrs;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Predication;
import org.cuteforce.mrs.Referents;
import org.cuteforce.mrs.Variable;

/** Writes an MRS in SimpleDMRS, without a line end. */
final class DmrsWriter {
  private static final int FIRST_NODE = 10_000;

  /**
   * What would end a symbol. The notation has no quotes for a predicate, so these are written as
   * %XX.
   */
  private static final String SYNTAX = " \"'()/:;<=>[]{}\\";

  private DmrsWriter() {}

  static void write(Mrs mrs, CodePointOffsets offsets, StringBuilder out) {
    Dmrs dmrs = Dmrs.of(mrs);
    out.append("dmrs {");
    if (dmrs.top() != Referents.NONE || dmrs.index() != Referents.NONE) {
      StringJoiner heads = new StringJoiner(" ", " [", "]");
      if (dmrs.top() != Referents.NONE) {
        heads.add("top=" + (FIRST_NODE + dmrs.top()));
      }
      if (dmrs.index() != Referents.NONE) {
        heads.add("index=" + (FIRST_NODE + dmrs.index()));
      }
      out.append(heads);
    }
    for (int i = 0; i < dmrs.nodes().size(); i++) {
      node(dmrs.nodes().get(i), offsets, out.append(' ').append(FIRST_NODE + i));
    }
    for (Dmrs.Link link : dmrs.links()) {
      out.append(' ')
          .append(FIRST_NODE + link.start())
          .append(':')
          .append(link.role())
          .append('/')
          .append(link.post());
      out.append(" -> ").append(FIRST_NODE + link.end()).append(';');
    }
    out.append(" }");
  }

  private static void node(Predication node, CodePointOffsets offsets, StringBuilder out) {
    out.append(" [");
    Symbols.bare(node.predicate(), SYNTAX, out);
    if (node.hasSpan()) {
      out.append('<')
          .append(offsets.at(node.begin()))
          .append(':')
          .append(offsets.end(node.begin(), node.end()))
          .append('>');
    }
    if (node.constant() != null) {
      Symbols.quoted(node.constant(), out.append('('));
      out.append(')');
    }
    Variable own = Referents.introducedBy(node);
    if (own != null) {
      out.append(' ').append(own.sort());
      own.properties()
          .forEach((name, value) -> out.append(' ').append(name).append('=').append(value));
    }
    out.append("];");
  }
}

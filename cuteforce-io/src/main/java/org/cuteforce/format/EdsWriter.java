package org.cuteforce.format;

import java.util.Map;
import org.cuteforce.format.internal.CodePointOffsets;
import org.cuteforce.mrs.Eds;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Predication;
import org.cuteforce.mrs.Referents;

/** Writes an MRS as Elementary Dependencies, in their native notation and without a line end. */
final class EdsWriter {
  /** What would end a symbol. The notation has no quotes for one, so these are written as %XX. */
  private static final String SYNTAX = " :,<([]{}|";

  private EdsWriter() {}

  static void write(Mrs mrs, CodePointOffsets offsets, StringBuilder out) {
    Eds eds = Eds.of(mrs);
    out.append('{').append(eds.top() == Referents.NONE ? "" : eds.nodes().get(eds.top()).id());
    out.append(':');
    for (Eds.Node node : eds.nodes()) {
      Predication predication = node.predication();
      out.append(' ').append(node.id()).append(':');
      Symbols.bare(predication.predicate(), SYNTAX, out);
      if (predication.hasSpan()) {
        out.append('<').append(offsets.at(predication.begin()));
        out.append(':').append(offsets.end(predication.begin(), predication.end())).append('>');
      }
      if (predication.constant() != null) {
        Symbols.quoted(predication.constant(), out.append('('));
        out.append(')');
      }
      if (node.variable() != null) {
        out.append('{').append(node.variable().sort());
        String separator = " ";
        for (Map.Entry<String, String> property : node.properties().entrySet()) {
          out.append(separator).append(property.getKey()).append(' ');
          Symbols.bare(property.getValue(), SYNTAX, out);
          separator = ", ";
        }
        out.append('}');
      }
      out.append('[');
      String separator = "";
      for (Map.Entry<String, Integer> edge : node.edges().entrySet()) {
        out.append(separator).append(edge.getKey()).append(' ');
        out.append(eds.nodes().get(edge.getValue()).id());
        separator = ", ";
      }
      out.append(']');
    }
    out.append('}');
  }
}

package org.cuteforce.format;

import java.util.HexFormat;
import java.util.Map;
import org.cuteforce.format.internal.Characters;
import org.cuteforce.format.internal.CodePointOffsets;
import org.cuteforce.mrs.Eds;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Predication;
import org.cuteforce.mrs.Referents;

/** Writes an MRS as Elementary Dependencies, in their native notation and without a line end. */
final class EdsWriter {
  /** What would end a symbol. The notation has no quotes for one, so these are written as %XX. */
  private static final String SYNTAX = " :,<([]{}|";

  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private EdsWriter() {}

  static void write(Mrs mrs, CodePointOffsets offsets, StringBuilder out) {
    Eds eds = Eds.of(mrs);
    out.append('{').append(eds.top() == Referents.NONE ? "" : eds.nodes().get(eds.top()).id());
    out.append(':');
    for (Eds.Node node : eds.nodes()) {
      Predication predication = node.predication();
      out.append(' ').append(node.id()).append(':');
      symbol(predication.predicate(), out);
      if (predication.hasSpan()) {
        out.append('<').append(offsets.at(predication.begin()));
        out.append(':').append(offsets.at(predication.end())).append('>');
      }
      if (predication.constant() != null) {
        constant(predication.constant(), out);
      }
      if (node.variable() != null) {
        out.append('{').append(node.variable().sort());
        String separator = " ";
        for (Map.Entry<String, String> property : node.properties().entrySet()) {
          out.append(separator).append(property.getKey()).append(' ');
          symbol(property.getValue(), out);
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

  private static void symbol(String text, StringBuilder out) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (SYNTAX.indexOf(c) >= 0) {
        out.append('%').append(HEX.toHexDigits((byte) c));
      } else {
        out.append(Characters.printable(c));
      }
    }
    if (text.isEmpty()) {
      out.append(Characters.REPLACEMENT);
    }
  }

  private static void constant(String text, StringBuilder out) {
    out.append("(\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      out.append(c == '"' || c == '\\' ? "\\" : "").append(Characters.printable(c));
    }
    out.append("\")");
  }
}

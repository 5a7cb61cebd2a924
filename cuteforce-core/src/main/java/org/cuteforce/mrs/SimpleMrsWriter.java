package org.cuteforce.mrs;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** Writes one MRS in SimpleMRS 1.1. Not thread-safe. */
final class SimpleMrsWriter {
  private static final String SYNTAX = "\"':<>[]\\";

  private final IntToLongFunction offsets;
  private final StringBuilder out;

  /** The variables whose properties have been written, which is done at the first mention. */
  private final Set<Name> described = new HashSet<>(64);

  /** How each set of properties is written. Variables with the same mostly share one map. */
  private final IdentityHashMap<Map<String, String>, String> written = new IdentityHashMap<>(16);

  private record Name(String sort, int id) {}

  SimpleMrsWriter(IntToLongFunction offsets, StringBuilder out) {
    this.offsets = offsets;
    this.out = out;
  }

  void write(Mrs mrs, SimpleMrs.Layout layout) {
    out.append('[');
    argument("TOP", mrs.top());
    if (mrs.index() != null) {
      out.append(layout.part()).append("INDEX:");
      variable(mrs.index());
    }
    out.append(layout.part()).append("RELS: <");
    String gap = " ";
    for (Predication predication : mrs.predications()) {
      out.append(gap);
      predication(predication);
      gap = layout.predication();
    }
    out.append(" >").append(layout.part());
    constraints("HCONS: <", mrs.handleConstraints());
    out.append(" >").append(layout.part());
    constraints("ICONS: <", mrs.individualConstraints());
    out.append(" > ]");
  }

  private void predication(Predication predication) {
    String predicate = predication.predicate();
    if (predicate.endsWith(SimpleMrs.SUFFIX)) {
      predicate += SimpleMrs.SUFFIX; // every reader takes one off
    }
    out.append("[ ");
    if (isBare(predicate)) {
      out.append(predicate);
    } else {
      quote(predicate);
    }
    if (predication.hasSpan()) {
      out.append('<').append(offsets.applyAsLong(predication.begin()));
      out.append(':').append(offsets.applyAsLong(predication.end())).append('>');
    } else {
      out.append("<-1:-1>");
    }
    argument("LBL", predication.label());
    if (predication.constant() != null) {
      out.append(" CARG: ");
      quote(predication.constant());
    }
    predication.arguments().forEach(this::argument);
    out.append(" ]");
  }

  private void argument(String role, @Nullable Variable variable) {
    if (variable != null) {
      out.append(' ').append(role).append(':');
      variable(variable);
    }
  }

  private void constraints(String opening, List<Constraint> constraints) {
    out.append(opening);
    for (Constraint constraint : constraints) {
      variable(constraint.left());
      out.append(' ').append(constraint.relation());
      variable(constraint.right());
    }
  }

  private void variable(Variable variable) {
    out.append(' ').append(variable.sort()).append(variable.id());
    if (!variable.properties().isEmpty()
        && described.add(new Name(variable.sort(), variable.id()))) {
      out.append(" [ ").append(variable.sort());
      String known = written.get(variable.properties());
      if (known == null) {
        int start = out.length();
        variable.properties().forEach(this::property);
        written.put(variable.properties(), out.substring(start));
      } else {
        out.append(known);
      }
      out.append(" ]");
    }
  }

  private void property(String name, String value) {
    out.append(' ').append(name).append(": ");
    if (isBare(value)) {
      out.append(value);
    } else {
      quote(value);
    }
  }

  private static boolean isBare(String symbol) {
    for (int i = 0; i < symbol.length(); i++) {
      char c = symbol.charAt(i);
      boolean isPlain = (c >= 'a' && c <= 'z') || c == '_';
      if (!isPlain && (SYNTAX.indexOf(c) >= 0 || Character.isSpaceChar(c) || isControl(c))) {
        return false;
      }
    }
    return !symbol.isEmpty();
  }

  private void quote(String text) {
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      out.append(c == '"' || c == '\\' ? "\\" : "").append(isControl(c) ? '\uFFFD' : c);
    }
    out.append('"');
  }

  private static boolean isControl(char c) {
    return Character.isISOControl(c) || c == 0x2028 || c == 0x2029;
  }
}

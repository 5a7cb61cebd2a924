package org.cuteforce.format;

import java.util.List;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.format.internal.CodePointOffsets;
import org.cuteforce.format.internal.JsonStrings;
import org.cuteforce.format.internal.Provenance;
import org.cuteforce.mrs.Constraint;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Predication;
import org.cuteforce.mrs.Variable;
import org.jspecify.annotations.Nullable;

/** Writes an MRS as one object of DELPH-IN's MRS JSON, without a line end. */
final class MrsJsonWriter {
  private final CodePointOffsets offsets;
  private final StringBuilder out;

  private MrsJsonWriter(CodePointOffsets offsets, StringBuilder out) {
    this.offsets = offsets;
    this.out = out;
  }

  /** Writes the meaning of a derivation. */
  static void write(Mrs mrs, Derivation derivation, CodePointOffsets offsets, StringBuilder out) {
    new MrsJsonWriter(offsets, out).write(mrs, Provenance.isPredicted(derivation));
  }

  private void write(Mrs mrs, boolean predicted) {
    out.append('{');
    variable("top", mrs.top());
    variable("index", mrs.index());
    key("relations").append('[');
    mrs.predications().forEach(this::predication);
    out.append(']');
    key("constraints").append('[');
    constraints(mrs.handleConstraints(), "high", "low");
    constraints(mrs.individualConstraints(), "left", "right");
    out.append(']');
    key("variables").append('{');
    mrs.variables().forEach(this::describe);
    out.append(predicted ? "},\"predicted\":true}" : "}}");
  }

  private void predication(Predication predication) {
    next().append('{');
    string("label", predication.label().name());
    string("predicate", predication.predicate());
    key("arguments").append('{');
    predication.arguments().forEach(this::variable);
    if (predication.constant() != null) {
      string("CARG", predication.constant());
    }
    out.append('}');
    if (predication.hasSpan()) {
      key("lnk").append("{\"from\":").append(offsets.at(predication.begin()));
      key("to").append(offsets.end(predication.begin(), predication.end())).append('}');
    }
    out.append('}');
  }

  private void constraints(List<Constraint> constraints, String left, String right) {
    for (Constraint constraint : constraints) {
      next().append('{');
      string("relation", constraint.relation());
      variable(left, constraint.left());
      variable(right, constraint.right());
      out.append('}');
    }
  }

  private void describe(Variable variable) {
    key(variable.name()).append('{');
    string("type", variable.sort());
    if (!variable.properties().isEmpty()) {
      key("properties").append('{');
      variable.properties().forEach(this::string);
      out.append('}');
    }
    out.append('}');
  }

  private void variable(String key, @Nullable Variable variable) {
    if (variable == null) {
      key(key).append("null");
    } else {
      string(key, variable.name());
    }
  }

  private void string(String key, String value) {
    JsonStrings.append(value, 0, value.length(), key(key));
  }

  private StringBuilder key(String key) {
    JsonStrings.append(key, 0, key.length(), next());
    return out.append(':');
  }

  /** Writes a comma, unless the object or the array has only just been opened. */
  private StringBuilder next() {
    char last = out.charAt(out.length() - 1);
    return last == '{' || last == '[' ? out : out.append(',');
  }
}

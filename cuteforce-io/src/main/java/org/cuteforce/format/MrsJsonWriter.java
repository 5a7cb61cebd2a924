package org.cuteforce.format;

import java.util.List;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.format.internal.CodePointOffsets;
import org.cuteforce.format.internal.Provenance;
import org.cuteforce.mrs.Constraint;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Predication;
import org.cuteforce.mrs.Variable;
import org.jspecify.annotations.Nullable;

/** Writes an MRS as one object of DELPH-IN's MRS JSON, without a line end. */
record MrsJsonWriter(CodePointOffsets offsets, Json json) {
  /** Writes the meaning of a derivation. */
  static void write(Mrs mrs, Derivation derivation, CodePointOffsets offsets, StringBuilder out) {
    new MrsJsonWriter(offsets, new Json(out)).write(mrs, Provenance.isPredicted(derivation));
  }

  private void write(Mrs mrs, boolean predicted) {
    json.open('{').field("top", name(mrs.top())).field("index", name(mrs.index()));
    json.key("relations").open('[');
    mrs.predications().forEach(this::predication);
    json.close(']').key("constraints").open('[');
    constraints(mrs.handleConstraints(), "high", "low");
    constraints(mrs.individualConstraints(), "left", "right");
    json.close(']').key("variables").open('{');
    mrs.variables().forEach(this::describe);
    json.close('}');
    if (predicted) {
      json.field("predicted", true);
    }
    json.close('}');
  }

  private void predication(Predication predication) {
    json.open('{').field("label", predication.label().name());
    json.field("predicate", predication.predicate()).key("arguments").open('{');
    predication.arguments().forEach((role, variable) -> json.anyKey(role).string(variable.name()));
    if (predication.constant() != null) {
      json.field("CARG", predication.constant());
    }
    json.close('}');
    if (predication.hasSpan()) {
      json.key("lnk").open('{').span(offsets, predication.begin(), predication.end()).close('}');
    }
    json.close('}');
  }

  private void constraints(List<Constraint> constraints, String left, String right) {
    for (Constraint constraint : constraints) {
      json.open('{').field("relation", constraint.relation());
      json.field(left, constraint.left().name()).field(right, constraint.right().name()).close('}');
    }
  }

  private void describe(Variable variable) {
    json.anyKey(variable.name()).open('{').field("type", variable.sort());
    if (!variable.properties().isEmpty()) {
      json.key("properties").open('{');
      variable.properties().forEach((name, value) -> json.anyKey(name).string(value));
      json.close('}');
    }
    json.close('}');
  }

  private static @Nullable String name(@Nullable Variable variable) {
    return variable == null ? null : variable.name();
  }
}

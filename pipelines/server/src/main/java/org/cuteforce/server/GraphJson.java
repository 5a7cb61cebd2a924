package org.cuteforce.server;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.mrs.Constraint;
import org.cuteforce.mrs.Dmrs;
import org.cuteforce.mrs.Eds;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Predication;
import org.cuteforce.mrs.Referents;
import org.cuteforce.mrs.Variable;
import org.jspecify.annotations.Nullable;

/** Writes the MRS of a text as EDS or DMRS, in DELPH-IN's JSON, with offsets in code points. */
record GraphJson(String text, JsonGenerator json) {
  private static final int FIRST_NODE = 10_000;

  void eds(Mrs mrs) throws IOException {
    Eds eds = Eds.of(mrs);
    json.writeStartObject();
    json.writeStringField(
        "top", eds.top() == Referents.NONE ? null : eds.nodes().get(eds.top()).id());
    json.writeObjectFieldStart("nodes");
    for (Eds.Node node : eds.nodes()) {
      json.writeObjectFieldStart(node.id());
      predication("label", node.predication());
      if (node.variable() != null) {
        json.writeStringField("type", node.variable().sort());
      }
      if (!node.properties().isEmpty()) {
        object("properties", node.properties());
      }
      Map<String, String> edges = new LinkedHashMap<>();
      node.edges().forEach((role, end) -> edges.put(role, eds.nodes().get(end).id()));
      object("edges", edges);
      json.writeEndObject();
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  void dmrs(Mrs mrs) throws IOException {
    Dmrs dmrs = Dmrs.of(mrs);
    json.writeStartObject();
    node("top", dmrs.top());
    node("index", dmrs.index());
    json.writeArrayFieldStart("nodes");
    for (int i = 0; i < dmrs.nodes().size(); i++) {
      json.writeStartObject();
      node("nodeid", i);
      predication("predicate", dmrs.nodes().get(i));
      Variable own = Referents.introducedBy(dmrs.nodes().get(i));
      if (own != null) {
        Map<String, String> info = new LinkedHashMap<>(own.properties());
        info.put("cvarsort", own.sort());
        object("sortinfo", info);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("links");
    for (Dmrs.Link link : dmrs.links()) {
      json.writeStartObject();
      node("from", link.start());
      node("to", link.end());
      json.writeStringField("rargname", link.role());
      json.writeStringField("post", link.post().name());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void node(String name, int index) throws IOException {
    if (index != Referents.NONE) {
      json.writeNumberField(name, FIRST_NODE + index);
    }
  }

  private void predication(String name, Predication predication) throws IOException {
    json.writeStringField(name, predication.predicate());
    if (predication.hasSpan()) {
      json.writeObjectFieldStart("lnk");
      json.writeNumberField("from", text.codePointCount(0, predication.begin()));
      json.writeNumberField("to", text.codePointCount(0, predication.end()));
      json.writeEndObject();
    }
    if (predication.constant() != null) {
      json.writeStringField("carg", predication.constant());
    }
  }

  private void object(String name, Map<String, String> fields) throws IOException {
    json.writeObjectFieldStart(name);
    for (Map.Entry<String, String> field : fields.entrySet()) {
      json.writeStringField(field.getKey(), field.getValue());
    }
    json.writeEndObject();
  }

  /** Returns an MRS whose variables have no tense, number and the like. */
  static Mrs withoutProperties(Mrs mrs) {
    return new Mrs(
        bareOrNull(mrs.top()),
        bareOrNull(mrs.index()),
        mrs.predications().stream().map(GraphJson::bare).toList(),
        bare(mrs.handleConstraints()),
        bare(mrs.individualConstraints()));
  }

  private static Predication bare(Predication full) {
    Map<String, Variable> arguments = new LinkedHashMap<>(full.arguments());
    arguments.replaceAll((role, variable) -> bare(variable));
    return new Predication(
        full.predicate(), full.label(), arguments, full.constant(), full.begin(), full.end());
  }

  private static List<Constraint> bare(List<Constraint> constraints) {
    return constraints.stream()
        .map(full -> new Constraint(bare(full.left()), full.relation(), bare(full.right())))
        .toList();
  }

  private static Variable bare(Variable full) {
    return new Variable(full.sort(), full.id());
  }

  private static @Nullable Variable bareOrNull(@Nullable Variable full) {
    return full == null ? null : bare(full);
  }
}

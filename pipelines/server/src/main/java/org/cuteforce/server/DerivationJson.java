package org.cuteforce.server;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.cuteforce.format.UdfTree;

/** Writes a derivation in DELPH-IN's JSON, with the ids and vertices that it has in UDX. */
record DerivationJson(JsonGenerator json) implements UdfTree.Visitor<IOException> {
  @Override
  public void root(String name) throws IOException {
    json.writeStartObject();
    json.writeStringField("entity", name);
  }

  @Override
  public void open(UdfTree.Edge edge) throws IOException {
    if (edge.id() > 0 && json.getOutputContext().inObject()) {
      json.writeArrayFieldStart("daughters");
    }
    root(edge.entity());
    json.writeNumberField("id", edge.id());
    json.writeNumberField("score", edge.score().orElse(0));
    json.writeNumberField("start", edge.start());
    json.writeNumberField("end", edge.end());
    if (!edge.type().isEmpty()) {
      json.writeStringField("type", edge.type());
    }
    if (edge.head()) {
      json.writeBooleanField("head", true);
    }
  }

  /** The strings keep their escapes, as they do in PyDelphin, which prints them as they are. */
  @Override
  public void terminal(String form, int firstId, List<String> tokens) throws IOException {
    json.writeStringField("form", form);
    json.writeArrayFieldStart("tokens");
    for (int i = 0; i < tokens.size(); i++) {
      json.writeStartObject();
      json.writeNumberField("id", firstId + i);
      json.writeStringField("tfs", tokens.get(i));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  @Override
  public void close() throws IOException {
    if (json.getOutputContext().inArray()) {
      json.writeEndArray();
    }
    json.writeEndObject();
  }
}

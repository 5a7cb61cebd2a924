package org.cuteforce.server;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns a derivation that we wrote in UDX into DELPH-IN's JSON, so that both have the same ids and
 * vertices.
 */
final class DerivationJson {
  private static final String STRING = "\"(?:[^\"\\\\]++|\\\\.)*+\"";
  private static final Pattern TOKEN = Pattern.compile("(?s) (\\d+) (" + STRING + ")");
  private static final Pattern PART =
      Pattern.compile(
          "(?s)\\((?<id>\\d+) (?<head>\\^)?(?<entity>[^ @]+)(?:@(?<type>[^ ]+))?"
              + " (?<score>[^ ]+) (?<start>\\d+) (?<end>\\d+)"
              + "|\\((?<form>"
              + STRING
              + ")(?<tokens>(?: \\d+ "
              + STRING
              + ")*+)\\)\\)"
              + "|\\((?<root>[^ ]+)"
              + "|\\)");

  private DerivationJson() {}

  static void write(String udx, JsonGenerator json) throws IOException {
    for (Matcher part = PART.matcher(udx); part.find(); ) {
      if (part.group("form") != null) {
        terminal(part, json);
        json.writeEndObject();
      } else if (part.group().equals(")")) {
        json.writeEndArray();
        json.writeEndObject();
      } else {
        if (json.getOutputContext().inObject() && part.start() > 0) {
          json.writeArrayFieldStart("daughters");
        }
        json.writeStartObject();
        node(part, json);
      }
    }
  }

  private static void node(Matcher node, JsonGenerator json) throws IOException {
    if (node.group("root") != null) {
      json.writeStringField("entity", node.group("root"));
      return;
    }
    json.writeStringField("entity", node.group("entity"));
    json.writeNumberField("id", Integer.parseInt(node.group("id")));
    json.writeNumberField("score", Double.parseDouble(node.group("score")));
    json.writeNumberField("start", Integer.parseInt(node.group("start")));
    json.writeNumberField("end", Integer.parseInt(node.group("end")));
    if (node.group("type") != null) {
      json.writeStringField("type", node.group("type"));
    }
    if (node.group("head") != null) {
      json.writeBooleanField("head", true);
    }
  }

  /** The strings keep their escapes, as they do in PyDelphin, which prints them as they are. */
  private static void terminal(Matcher terminal, JsonGenerator json) throws IOException {
    json.writeStringField("form", unquoted(terminal.group("form")));
    json.writeArrayFieldStart("tokens");
    for (Matcher token = TOKEN.matcher(terminal.group("tokens")); token.find(); ) {
      json.writeStartObject();
      json.writeNumberField("id", Integer.parseInt(token.group(1)));
      json.writeStringField("tfs", unquoted(token.group(2)));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static String unquoted(String string) {
    return string.substring(1, string.length() - 1);
  }
}

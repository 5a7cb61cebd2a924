package org.cuteforce.server.http;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * A complete answer that has yet to be sent.
 *
 * @param type its media type
 * @param warnings what the command would have said on standard error
 */
public record Reply(String type, Spool body, List<String> warnings) {
  /** A derivation is as deep as its sentence is long. */
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamWriteConstraints(
              StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
          .build();

  /** Writes the fields of an object. */
  public interface Fields {
    /** Writes them, without the braces. */
    void write(JsonGenerator json) throws IOException;
  }

  /** Returns bytes in UTF-8, of a media type. */
  public static Reply of(String type, byte[] body) {
    return new Reply(type + "; charset=utf-8", Spool.of(body), List.of());
  }

  /** Returns one object of JSON, with a line end. */
  public static Reply json(List<String> warnings, Fields fields) {
    Spool body = new Spool();
    try (JsonGenerator json = JSON.createGenerator(body)) {
      json.writeStartObject();
      fields.write(json);
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (IOException e) {
      body.discard();
      throw new UncheckedIOException(e);
    }
    return new Reply("application/json", body, warnings);
  }
}

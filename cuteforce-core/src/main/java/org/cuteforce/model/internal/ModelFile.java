package org.cuteforce.model.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32C;
import org.cuteforce.model.ModelException;

/**
 * The container of a model: a magic word, the format version, the length and the CRC-32C of the
 * rest, a record of the training data and settings, then named sections.
 */
public final class ModelFile {
  /** The format that this release writes, and the newest that it reads. */
  public static final int VERSION = 1;

  private static final byte[] MAGIC = "CUTEFORC".getBytes(StandardCharsets.US_ASCII);
  private static final int HEADER_SIZE = MAGIC.length + 3 * Integer.BYTES;

  private final String location;
  private final String record;
  private final Map<String, ByteBuffer> sections = new HashMap<>();

  private ModelFile(String location, ModelInput body) {
    this.location = location;
    record = body.readString();
    for (String name : body.readStrings()) {
      sections.put(name, body.readBytes());
    }
  }

  /** Reads and checks a file; {@code location} names it in errors. */
  public static ModelFile read(InputStream in, String location) throws IOException {
    byte[] header = in.readNBytes(HEADER_SIZE);
    if (header.length < HEADER_SIZE
        || !Arrays.equals(header, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
      throw new ModelException(location, "not a CuteForce model");
    }
    ModelInput fields = new ModelInput(ByteBuffer.wrap(header).position(MAGIC.length));
    int version = fields.readInt();
    if (version > VERSION) {
      throw new ModelException(
          location,
          "the model has format version "
              + version
              + ", and this release reads up to "
              + VERSION
              + "; upgrade CuteForce");
    }
    int length = fields.readInt();
    if (version < 1 || length < 0) {
      throw new ModelException(location, "the model is damaged: its header is invalid");
    }
    byte[] body = readBody(in, length);
    if (body.length < length || in.read() >= 0) {
      throw new ModelException(
          location,
          "the model is damaged: it should have " + (HEADER_SIZE + (long) length) + " bytes");
    }
    if (fields.readInt() != checksum(body)) {
      throw new ModelException(location, "the model is damaged: its checksum does not match");
    }
    try {
      return new ModelFile(location, new ModelInput(ByteBuffer.wrap(body)));
    } catch (RuntimeException e) {
      ModelException refusal =
          new ModelException(location, "the model is damaged: its list of sections is invalid");
      refusal.initCause(e);
      throw refusal;
    }
  }

  /** Reads in one piece where the stream vouches for the length, which may itself be damaged. */
  private static byte[] readBody(InputStream in, int length) throws IOException {
    if (in.available() < length) {
      return in.readNBytes(length);
    }
    byte[] body = new byte[length];
    int read = in.readNBytes(body, 0, length);
    return read == length ? body : Arrays.copyOf(body, read);
  }

  /** Returns the bytes of a file that holds the sections in the map's order. */
  public static byte[] toBytes(String record, Map<String, ModelOutput> sections) {
    ModelOutput out = new ModelOutput();
    out.write(record);
    out.write(sections.keySet().toArray(new String[0]));
    for (ModelOutput section : sections.values()) {
      out.write(section.toByteArray());
    }
    byte[] body = out.toByteArray();
    return ByteBuffer.allocate(HEADER_SIZE + body.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(MAGIC)
        .putInt(VERSION)
        .putInt(body.length)
        .putInt(checksum(body))
        .put(body)
        .array();
  }

  /** Returns the record of the data and settings that the model was trained with. */
  public String record() {
    return record;
  }

  /** Returns the names of the sections. */
  public Set<String> sectionNames() {
    return Set.copyOf(sections.keySet());
  }

  /** Opens a section. */
  public ModelInput section(String name) throws ModelException {
    ByteBuffer section = sections.get(name);
    if (section == null) {
      throw new ModelException(location, "the model has no section named " + name);
    }
    return new ModelInput(section);
  }

  private static int checksum(byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes);
    return (int) crc.getValue();
  }
}

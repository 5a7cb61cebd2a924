package org.cuteforce.model.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cuteforce.model.ModelException;

/**
 * The container of a model: a magic word, the format version, the length and the CRC-32C of the
 * rest, a record of the training data and settings, the named sections that it holds itself, and
 * from version 2 on those that it {@linkplain SharedPart shares}. Thread-safe.
 */
public final class ModelFile {
  /** The format that this release writes, and the newest that it reads. */
  public static final int VERSION = 3;

  private static final byte[] MAGIC = "CUTEFORC".getBytes(StandardCharsets.US_ASCII);
  private static final int HEADER_SIZE = MAGIC.length + 3 * Integer.BYTES;

  private final String location;
  private final String record;
  private final List<String> held;
  private final Map<String, ByteBuffer> sections = new ConcurrentHashMap<>();
  private final Map<String, SharedPart> shared = new LinkedHashMap<>();

  private ModelFile(String location, int version, ModelInput body) {
    this.location = location;
    record = body.readString();
    held = List.of(body.readStrings());
    for (String name : held) {
      sections.put(name, body.readBytes());
    }
    for (String name : version < 2 ? new String[0] : body.readStrings()) {
      shared.put(name, new SharedPart(name, body.readInt(), body.readInt()));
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
    byte[] body = Checked.read(in, length);
    if (body.length < length || in.read() >= 0) {
      throw new ModelException(
          location,
          "the model is damaged: it should have " + (HEADER_SIZE + (long) length) + " bytes");
    }
    if (fields.readInt() != Checked.checksum(body)) {
      throw new ModelException(location, "the model is damaged: its checksum does not match");
    }
    try {
      return new ModelFile(location, version, new ModelInput(ByteBuffer.wrap(body)));
    } catch (RuntimeException e) {
      ModelException refusal =
          new ModelException(location, "the model is damaged: its list of sections is invalid");
      refusal.initCause(e);
      throw refusal;
    }
  }

  /** Returns the bytes of a file that holds the sections in the map's order. */
  public static byte[] toBytes(String record, Map<String, ModelOutput> sections) {
    return toBytes(record, sections, List.of());
  }

  /** Returns the bytes of a file that also points to shared parts. */
  public static byte[] toBytes(
      String record, Map<String, ModelOutput> sections, List<SharedPart> shared) {
    ModelOutput out = new ModelOutput();
    out.write(record);
    out.write(sections.keySet().toArray(new String[0]));
    for (ModelOutput section : sections.values()) {
      out.write(section.toByteArray());
    }
    out.write(shared.stream().map(SharedPart::name).toArray(String[]::new));
    for (SharedPart part : shared) {
      out.write(part.length());
      out.write(part.checksum());
    }
    byte[] body = out.toByteArray();
    return ByteBuffer.allocate(HEADER_SIZE + body.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(MAGIC)
        .putInt(VERSION)
        .putInt(body.length)
        .putInt(Checked.checksum(body))
        .put(body)
        .array();
  }

  /** Returns the record of the data and settings that the model was trained with. */
  public String record() {
    return record;
  }

  /** Returns what errors call the file. */
  public String location() {
    return location;
  }

  /** Returns the names of all sections, in order. */
  public List<String> names() {
    List<String> names = new ArrayList<>(held);
    names.addAll(shared.keySet());
    return names;
  }

  /** Returns the parts that it points to. */
  public List<SharedPart> shared() {
    return List.copyOf(shared.values());
  }

  /** Returns whether it holds or shares a section. */
  public boolean has(String name) {
    return holds(name) || shared.containsKey(name);
  }

  boolean holds(String name) {
    return held.contains(name);
  }

  /** Returns the bytes of a section. One that the file holds is given once, and then let go. */
  public ByteBuffer takeBytes(String name) throws IOException {
    ByteBuffer section = sections.remove(name);
    if (section != null) {
      return section;
    }
    SharedPart part = shared.get(name);
    if (part == null) {
      throw new ModelException(location, "the model has no section named " + name);
    }
    return part.read(location);
  }

  /** Opens a section, as {@link #takeBytes} does. */
  public ModelInput take(String name) throws IOException {
    return new ModelInput(takeBytes(name));
  }
}

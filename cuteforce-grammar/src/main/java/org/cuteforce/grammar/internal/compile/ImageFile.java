package org.cuteforce.grammar.internal.compile;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.cuteforce.grammar.internal.tdl.Affix;
import org.cuteforce.grammar.internal.unify.Hierarchy;
import org.cuteforce.grammar.internal.unify.Signature;

/** The bytes of an {@link Image}: a magic word, a version, a checksum, then flat arrays. */
final class ImageFile {
  /** Goes up with any change in the layout, or in what the compiler makes of the same sources. */
  static final int VERSION = 2;

  private static final byte[] MAGIC = "CFGRAMMR".getBytes(StandardCharsets.US_ASCII);
  private static final int VERSION_AT = MAGIC.length;
  private static final int CHECKSUM_AT = VERSION_AT + Integer.BYTES;
  private static final int HEADER = CHECKSUM_AT + Integer.BYTES;

  private ByteBuffer buffer;

  private ImageFile(byte[] bytes) {
    buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  static byte[] toBytes(Image image) {
    ImageFile file = new ImageFile(new byte[1 << 16]);
    file.buffer.put(MAGIC).putInt(VERSION).putInt(0);
    file.write(image);
    file.buffer.putInt(CHECKSUM_AT, checksum(file.buffer.array(), file.buffer.position()));
    return Arrays.copyOf(file.buffer.array(), file.buffer.position());
  }

  /** Reads an image; the exception says in a few words why it cannot. */
  static Image read(byte[] bytes) throws IOException {
    ImageFile file = new ImageFile(bytes);
    if (bytes.length < HEADER || !Arrays.equals(bytes, 0, VERSION_AT, MAGIC, 0, VERSION_AT)) {
      throw new IOException("not the image of a grammar");
    }
    int version = file.buffer.getInt(VERSION_AT);
    if (version < 1 || version > VERSION) {
      throw new IOException(
          "its format is " + version + ", and this release reads up to " + VERSION);
    }
    if (file.buffer.getInt(CHECKSUM_AT) != checksum(bytes, bytes.length)) {
      throw new IOException("damaged: its checksum is wrong");
    }
    file.buffer.position(HEADER);
    try {
      return file.image(version);
    } catch (RuntimeException e) {
      throw new IOException("this release cannot read it", e);
    }
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes, HEADER, length - HEADER);
    return (int) checksum.getValue();
  }

  private void write(Image image) {
    each(
        image.sources().entrySet(),
        source -> {
          write(source.getKey().toString());
          room(Long.BYTES).putLong(source.getValue());
        });
    each(
        image.settings().entrySet(),
        setting -> {
          write(setting.getKey());
          each(setting.getValue(), this::write);
        });
    write(image.signature());
    each(Arrays.asList(image.constraints()), this::write);
    each(image.entries(), this::write);
    each(image.instances(), this::write);
    each(
        image.letterSets().entrySet(),
        set -> {
          write(set.getKey());
          write(set.getValue());
        });
    each(image.irregulars(), this::write);
    write(image.quickCheck());
    write(image.vpm());
    each(
        image.rewriting().entrySet(),
        rules -> {
          write(rules.getKey());
          each(rules.getValue(), this::write);
        });
  }

  private void write(Signature signature) {
    Hierarchy types = signature.types();
    each(range(0, types.size()), type -> write(types.name(type)));
    each(range(0, types.size()), type -> write(types.parents(type)));
    each(range(0, signature.featureCount()), feature -> write(signature.featureName(feature)));
    write(IntStream.range(0, signature.featureCount()).map(signature::introducer).toArray());
    each(range(types.size(), signature.size()), string -> write(signature.name(string)));
  }

  private void write(Image.Entry entry) {
    write(entry.name());
    write(entry.type());
    write(entry.generic() ? 1 : 0);
    each(entry.words(), this::write);
    write(entry.steps());
  }

  private void write(Image.Instance instance) {
    write(instance.name());
    write(instance.arity());
    write(instance.lexical() ? 1 : 0);
    Affix affix = instance.affix();
    write(affix != null && affix.prefix() ? 1 : 0);
    each(affix == null ? List.<String>of() : affix.patterns(), this::write);
    write(instance.frozen());
  }

  private void write(int number) {
    room(Integer.BYTES).putInt(number);
  }

  private void write(int[] numbers) {
    write(numbers.length);
    room(Integer.BYTES * numbers.length).asIntBuffer().put(numbers);
    skip(Integer.BYTES * numbers.length);
  }

  private void write(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    write(bytes.length);
    room(bytes.length).put(bytes);
  }

  private <T> void each(Collection<T> values, Consumer<T> writer) {
    write(values.size());
    values.forEach(writer);
  }

  private static List<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().toList();
  }

  private ByteBuffer room(int size) {
    if (buffer.remaining() < size) {
      byte[] larger = Arrays.copyOf(buffer.array(), 2 * buffer.position() + size);
      buffer = ByteBuffer.wrap(larger).order(buffer.order()).position(buffer.position());
    }
    return buffer;
  }

  private Image image(int version) {
    return new Image(
        map(() -> Path.of(string()), buffer::getLong),
        map(this::string, () -> list(this::string)),
        new Signature(new Hierarchy(strings(), table()), strings(), ints(), strings()),
        table(),
        list(() -> new Image.Entry(string(), buffer.getInt(), flag(), list(this::string), ints())),
        list(this::instance),
        map(this::string, this::string),
        list(this::string),
        ints(),
        string(),
        version == 1 ? Map.of() : map(this::string, () -> list(this::instance)));
  }

  private Image.Instance instance() {
    String name = string();
    int arity = buffer.getInt();
    boolean lexical = flag();
    Affix affix = new Affix(flag(), list(this::string));
    return new Image.Instance(
        name, arity, lexical, affix.patterns().isEmpty() ? null : affix, ints());
  }

  private boolean flag() {
    return buffer.getInt() != 0;
  }

  /** Reads a number of elements. Each takes an {@code int} at least, which bounds the number. */
  private int count() {
    int count = buffer.getInt();
    if (count < 0 || count > buffer.remaining() / Integer.BYTES) {
      throw new BufferUnderflowException();
    }
    return count;
  }

  private int[] ints() {
    int[] numbers = new int[count()];
    buffer.asIntBuffer().get(numbers);
    skip(Integer.BYTES * numbers.length);
    return numbers;
  }

  private int[][] table() {
    return list(this::ints).toArray(int[][]::new);
  }

  private String string() {
    int length = buffer.getInt();
    skip(length);
    return new String(buffer.array(), buffer.position() - length, length, StandardCharsets.UTF_8);
  }

  private String[] strings() {
    return list(this::string).toArray(String[]::new);
  }

  private <T> List<T> list(Supplier<T> reader) {
    int size = count();
    List<T> values = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      values.add(reader.get());
    }
    return values;
  }

  private <K, V> Map<K, V> map(Supplier<K> keys, Supplier<V> values) {
    Map<K, V> map = new LinkedHashMap<>();
    for (int i = count(); i > 0; i--) {
      map.put(keys.get(), values.get());
    }
    return map;
  }

  private void skip(int size) {
    buffer.position(buffer.position() + size);
  }
}

package org.cuteforce.grammar.internal.compile;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.cuteforce.grammar.internal.tdl.Affix;
import org.cuteforce.grammar.internal.unify.Hierarchy;
import org.cuteforce.grammar.internal.unify.Signature;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;

/** The bytes of an {@link Image}: a magic word, a version, a checksum, then flat arrays. */
final class ImageFile {
  /** Goes up with any change in the layout, or in what the compiler makes of the same sources. */
  static final int VERSION = 2;

  private static final byte[] MAGIC = "CFGRAMMR".getBytes(StandardCharsets.US_ASCII);
  private static final int VERSION_AT = MAGIC.length;
  private static final int CHECKSUM_AT = VERSION_AT + Integer.BYTES;
  private static final int HEADER = CHECKSUM_AT + Integer.BYTES;

  private ImageFile() {}

  static byte[] toBytes(Image image) {
    byte[] body = body(image);
    ByteBuffer file = ByteBuffer.allocate(HEADER + body.length).order(ByteOrder.LITTLE_ENDIAN);
    file.put(MAGIC).putInt(VERSION).put(HEADER, body);
    return file.putInt(CHECKSUM_AT, checksum(file.array())).array();
  }

  /** Reads an image; the exception says in a few words why it cannot. */
  static Image read(byte[] bytes) throws IOException {
    if (bytes.length < HEADER || !Arrays.equals(bytes, 0, VERSION_AT, MAGIC, 0, VERSION_AT)) {
      throw new IOException("not the image of a grammar");
    }
    ModelInput in = new ModelInput(ByteBuffer.wrap(bytes).position(VERSION_AT));
    int version = in.readInt();
    if (version < 1 || version > VERSION) {
      throw new IOException(
          "its format is " + version + ", and this release reads up to " + VERSION);
    }
    if (in.readInt() != checksum(bytes)) {
      throw new IOException("damaged: its checksum is wrong");
    }
    try {
      return image(in, version);
    } catch (RuntimeException e) {
      throw new IOException("this release cannot read it", e);
    }
  }

  private static int checksum(byte[] file) {
    CRC32C checksum = new CRC32C();
    checksum.update(file, HEADER, file.length - HEADER);
    return (int) checksum.getValue();
  }

  private static byte[] body(Image image) {
    ModelOutput out = new ModelOutput();
    write(image.sources(), out, out::writeLong);
    write(image.settings(), out, words -> out.writeList(words, out::write));
    write(image.signature(), out);
    out.writeList(Arrays.asList(image.constraints()), out::write);
    out.writeList(image.entries(), entry -> write(entry, out));
    write(image.instances(), out);
    write(image.letterSets(), out, out::write);
    out.writeList(image.irregulars(), out::write);
    out.write(image.quickCheck());
    out.write(image.vpm());
    write(image.rewriting(), out, rules -> write(rules, out));
    return out.toByteArray();
  }

  private static <V> void write(Map<?, V> map, ModelOutput out, Consumer<V> values) {
    out.write(map.size());
    for (Map.Entry<?, V> entry : map.entrySet()) {
      out.write(entry.getKey().toString());
      values.accept(entry.getValue());
    }
  }

  private static void write(Signature signature, ModelOutput out) {
    Hierarchy types = signature.types();
    out.writeList(range(0, types.size()), type -> out.write(types.name(type)));
    out.writeList(range(0, types.size()), type -> out.write(types.parents(type)));
    out.writeList(range(0, signature.featureCount()), i -> out.write(signature.featureName(i)));
    out.write(IntStream.range(0, signature.featureCount()).map(signature::introducer).toArray());
    out.writeList(range(types.size(), signature.size()), i -> out.write(signature.name(i)));
  }

  private static void write(Image.Entry entry, ModelOutput out) {
    out.write(entry.name());
    out.write(entry.type());
    out.write(entry.generic());
    out.writeList(entry.words(), out::write);
    out.write(entry.steps());
  }

  private static void write(List<Image.Instance> instances, ModelOutput out) {
    out.write(instances.size());
    for (Image.Instance instance : instances) {
      out.write(instance.name());
      out.write(instance.arity());
      out.write(instance.lexical());
      Affix affix = instance.affix();
      out.write(affix != null && affix.prefix());
      out.writeList(affix == null ? List.<String>of() : affix.patterns(), out::write);
      out.write(instance.frozen());
    }
  }

  private static List<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().toList();
  }

  private static Image image(ModelInput in, int version) {
    return new Image(
        map(in, Path::of, in::readLong),
        map(in, key -> key, () -> in.readList(in::readString)),
        new Signature(
            new Hierarchy(strings(in), table(in)), strings(in), in.readInts(), strings(in)),
        table(in),
        in.readList(() -> entry(in)),
        in.readList(() -> instance(in)),
        map(in, key -> key, in::readString),
        in.readList(in::readString),
        in.readInts(),
        in.readString(),
        version == 1 ? Map.of() : map(in, key -> key, () -> in.readList(() -> instance(in))));
  }

  private static Image.Entry entry(ModelInput in) {
    return new Image.Entry(
        in.readString(),
        in.readInt(),
        in.readBoolean(),
        in.readList(in::readString),
        in.readInts());
  }

  private static Image.Instance instance(ModelInput in) {
    String name = in.readString();
    int arity = in.readInt();
    boolean lexical = in.readBoolean();
    Affix affix = new Affix(in.readBoolean(), in.readList(in::readString));
    return new Image.Instance(
        name, arity, lexical, affix.patterns().isEmpty() ? null : affix, in.readInts());
  }

  private static int[][] table(ModelInput in) {
    return in.readList(in::readInts).toArray(int[][]::new);
  }

  private static String[] strings(ModelInput in) {
    return in.readList(in::readString).toArray(String[]::new);
  }

  private static <K, V> Map<K, V> map(ModelInput in, Function<String, K> keys, Supplier<V> values) {
    Map<K, V> map = new LinkedHashMap<>();
    for (Map.Entry<String, V> entry : in.readList(() -> Map.entry(in.readString(), values.get()))) {
      map.put(keys.apply(entry.getKey()), entry.getValue());
    }
    return map;
  }
}

package org.cuteforce.model.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import org.cuteforce.model.ModelException;
import org.jspecify.annotations.Nullable;

/**
 * Points to a part on the class path. Its name there follows from its contents, so models that have
 * the same part share one copy.
 *
 * @param name the part's name in its model
 * @param length its size in bytes
 * @param checksum its CRC-32C
 */
public record SharedPart(String name, int length, int checksum) {
  /** Where the artifact {@code cuteforce-model} puts the models and their parts. */
  public static final String FOLDER = "org/cuteforce/models/";

  /** Follows the path of a part that is kept in gzip. */
  public static final String PACKED = ".gz";

  /** Checks that the name leads to no other folder. */
  public SharedPart {
    ModelInput.require(length >= 0, "a length");
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      ModelInput.require(c == ' ' || (c >= 'a' && c <= 'z'), "a name of small letters");
    }
  }

  /** Describes some bytes. */
  public static SharedPart of(String name, byte[] bytes) {
    return new SharedPart(name, bytes.length, Checked.checksum(bytes));
  }

  /** Returns its path under {@link #FOLDER}. */
  public String path() {
    return "parts/" + name.replace(' ', '-') + "-" + HexFormat.of().toHexDigits(checksum) + ".part";
  }

  /** Finds a resource of any jar. On the module path, a class would search only its own. */
  public static @Nullable URL find(String resource) {
    return SharedPart.class.getClassLoader().getResource(resource);
  }

  private @Nullable InputStream open() throws IOException {
    URL plain = find(FOLDER + path());
    if (plain != null) {
      return plain.openStream();
    }
    URL packed = find(FOLDER + path() + PACKED);
    return packed == null ? null : new GZIPInputStream(packed.openStream(), 1 << 16);
  }

  /** Reads and checks the bytes; {@code model} is the location of the file that points here. */
  ByteBuffer read(String model) throws IOException {
    try (InputStream in = open()) {
      if (in == null) {
        throw new ModelException(
            model,
            "its part "
                + path()
                + " is not on the class path; add the artifact"
                + " org.cuteforce:cuteforce-model of the release that the model came with");
      }
      byte[] bytes = Checked.read(in, length);
      if (bytes.length < length || in.read() >= 0 || Checked.checksum(bytes) != checksum) {
        throw new ModelException(model, "its part " + path() + " is damaged");
      }
      return ByteBuffer.wrap(bytes);
    }
  }
}

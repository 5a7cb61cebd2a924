package org.cuteforce.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cuteforce.grammar.Grammar;

/**
 * The image of a grammar in its cache. An input is what follows the list of sources. It gets a
 * sound header and checksum, and an empty list, so that it always counts as current.
 */
final class Images {
  /** The magic word and the version. */
  private static final int START = 12;

  private static final Folder FOLDER = new Folder();
  private static final Path CACHE = FOLDER.path.resolve("cache");
  private static final Path IMAGE;
  private static final byte[] REAL;

  static {
    try {
      Grammars.writeSeeds(FOLDER);
      Grammar.load(FOLDER.path, CACHE, warning -> {});
      try (Stream<Path> files = Files.list(CACHE)) {
        IMAGE = files.findFirst().orElseThrow();
      }
      REAL = Files.readAllBytes(IMAGE);
      // An image that is refused is compiled anew, which now fails at once.
      FOLDER.write("config.tdl", new byte[0]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Images() {}

  static void read(byte[] input) throws IOException {
    byte[] body = ByteBuffer.allocate(Integer.BYTES + input.length).putInt(0).put(input).array();
    ByteBuffer image = ByteBuffer.allocate(START + Integer.BYTES + body.length);
    image.order(ByteOrder.LITTLE_ENDIAN).put(REAL, 0, START).putInt(Models.checksum(body));
    Files.write(IMAGE, image.put(body).array());
    List<String> warnings = new ArrayList<>();
    try {
      Grammar.load(FOLDER.path, CACHE, warnings::add);
    } catch (IOException e) {
      throw new IOException(String.join("\n", warnings), e);
    }
  }
}

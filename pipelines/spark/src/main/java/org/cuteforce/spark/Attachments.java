package org.cuteforce.spark;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.spark.SparkFiles;
import org.cuteforce.engine.Loader;
import org.cuteforce.grammar.Grammar;
import org.cuteforce.overlay.OverlayGrammar;
import org.cuteforce.overlay.Strategy;

/**
 * The files that options name. The driver reads each from its disk and remembers it, so a copy of
 * this object on an executor needs no disk. Not thread-safe.
 */
final class Attachments implements Serializable, Loader {
  private static final long serialVersionUID = 1;

  private final HashMap<String, byte[]> files = new HashMap<>();
  private final HashMap<String, String> folders = new HashMap<>();

  @Override
  public Optional<InputStream> sent(String name) throws IOException {
    return Optional.of(open(name));
  }

  @Override
  public OverlayGrammar networks(OverlayGrammar below, String name) throws IOException {
    return below.with(open(name), name);
  }

  @Override
  public Strategy strategy(String name) throws IOException {
    if (Strategy.names().contains(name)) {
      return Strategy.of(name);
    }
    try {
      return Strategy.read(open(name), name);
    } catch (FileNotFoundException missing) {
      String names = String.join(", ", Strategy.names());
      throw new IOException(
          missing.getMessage() + ", and none of the strategies " + names, missing);
    }
  }

  private InputStream open(String name) throws IOException {
    byte[] content = files.get(name);
    if (content == null) {
      Path file = Path.of(name);
      if (!Files.isRegularFile(file)) {
        throw new FileNotFoundException(
            name + (Files.exists(file) ? ": not a file" : ": no such file"));
      }
      content = Files.readAllBytes(file);
      files.put(name, content);
    }
    return new ByteArrayInputStream(content);
  }

  /**
   * Loads a grammar from where {@code --archives} unpacked it, or else from where the driver has
   * it. Its checkout can hold gigabytes of treebanks, so it is not sent.
   */
  @Override
  public Grammar grammar(String name, Consumer<String> warnings) throws IOException {
    Path root = Path.of(SparkFiles.getRootDirectory()).toAbsolutePath().normalize();
    Path unpacked = root.resolve(name).normalize();
    if (unpacked.startsWith(root) && !unpacked.equals(root) && Files.exists(unpacked)) {
      // The cache goes by path, and this one never comes again.
      return Grammar.compile(unpacked, warnings);
    }
    return Grammar.load(
        Path.of(folders.computeIfAbsent(name, n -> Path.of(n).toAbsolutePath().toString())));
  }
}

package org.cuteforce.grammar.internal.compile;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cuteforce.grammar.internal.tdl.Sources;
import org.cuteforce.io.AtomicFile;

/**
 * A folder with one image for each grammar. It only saves time: whatever is wrong with it costs a
 * warning and a compilation. Any number of threads and processes may share it.
 *
 * @param folder is made when it is needed
 */
public record ImageCache(Path folder, Consumer<String> warnings) {
  /**
   * Returns what a function makes of a grammar's image. That is compiled and stored, unless a
   * current one is here which the function accepts.
   */
  public <T> T load(Path config, Function<Image, T> use) throws IOException {
    // Relative names in the sources resolve from the path as given, so that path is the key.
    String key = config.toAbsolutePath().normalize().toString();
    UUID id = UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8));
    Path file = folder.resolve("grammar-" + id + "-v" + ImageFile.VERSION + ".image");
    if (Files.isRegularFile(file)) {
      try {
        Image image = ImageFile.read(Files.readAllBytes(file));
        if (isCurrent(image)) {
          return use.apply(image);
        }
      } catch (IOException e) {
        warnings.accept(file + ": " + reason(e) + "; compiling the grammar again");
      } catch (RuntimeException e) {
        warnings.accept(file + ": its parts do not fit together; compiling the grammar again");
      }
    }
    Image image = Compiler.compile(config, warnings);
    try {
      Files.createDirectories(folder);
      AtomicFile.write(file, out -> out.write(ImageFile.toBytes(image)));
    } catch (IOException e) {
      warnings.accept(
          folder + ": cannot keep the compiled grammar (" + reason(e) + "); set CUTEFORCE_CACHE");
    }
    return use.apply(image);
  }

  private static String reason(IOException problem) {
    if (problem instanceof FileSystemException failure) {
      return failure.getReason() == null ? "not a folder that can be used" : failure.getReason();
    }
    return String.valueOf(problem.getMessage());
  }

  private static boolean isCurrent(Image image) throws IOException {
    for (Map.Entry<Path, Long> source : image.sources().entrySet()) {
      if (Sources.fingerprint(source.getKey()) != source.getValue()) {
        return false;
      }
    }
    return true;
  }
}

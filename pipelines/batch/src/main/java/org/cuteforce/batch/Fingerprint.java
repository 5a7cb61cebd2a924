package org.cuteforce.batch;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.cuteforce.Model;
import org.cuteforce.engine.Setting;
import org.cuteforce.engine.Settings;
import org.cuteforce.grammar.Grammar;
import org.cuteforce.markup.Markup;
import org.cuteforce.overlay.OverlayParser;
import org.cuteforce.text.Sentence;
import org.cuteforce.type.Derivation;
import org.cuteforce.uima.CuteForceParser;

/** A digest of all that outputs depend on besides their inputs. Not thread-safe. */
public final class Fingerprint {
  private static final int BUFFER_SIZE = 1 << 14;

  /** One class for each jar whose code shapes the outputs. */
  private static final List<Class<?>> PROGRAM =
      List.of(
          Sentence.class,
          Model.class,
          Grammar.class,
          OverlayParser.class,
          Markup.class,
          Derivation.class,
          CuteForceParser.class,
          Batch.class);

  private final StringBuilder parts = new StringBuilder();

  /** Returns a digest of the settings, the files that they name, and CuteForce itself. */
  public static String of(Settings settings) throws IOException {
    Fingerprint fingerprint = new Fingerprint();
    for (Setting<?> setting : Settings.all()) {
      for (String value :
          setting == Settings.THREADS ? List.<String>of() : settings.texts(setting)) {
        fingerprint.add(setting + "=" + value);
        if (setting.isLocation(value)) {
          fingerprint.addFiles(
              setting == Settings.GRAMMAR
                  ? sourcesOf(Path.of(value).toAbsolutePath().normalize())
                  : Path.of(value));
        }
      }
    }
    fingerprint.addProgram(Model.resourceOf("fast"));
    for (Class<?> part : PROGRAM) {
      fingerprint.addProgram(part.getName().replace('.', '/') + ".class");
    }
    return fingerprint.value();
  }

  /** A grammar may be named by its {@code ace/config.tdl}, and then its sources lie above that. */
  private static Path sourcesOf(Path grammar) {
    boolean below = Files.isRegularFile(grammar) || grammar.endsWith("ace");
    Path parent = grammar.getParent();
    return below && parent != null ? sourcesOf(parent) : grammar;
  }

  /** Adds a setting. */
  public void add(String setting) {
    parts.append(ofText(setting));
  }

  /**
   * Adds the contents of a file, or the names and contents of the files below a folder. Hidden
   * files, profiles and the outputs of a batch lie beside sources without being any.
   */
  public void addFiles(Path top) throws IOException {
    Set<Path> files = new TreeSet<>();
    Files.walkFileTree(
        top,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes unused) {
            boolean aside =
                isHidden(folder)
                    || OutputFolder.isOne(folder)
                    || Files.exists(folder.resolve("relations"));
            return aside && !folder.equals(top)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            boolean counts = file.equals(top) || !isHidden(file);
            if (counts && attributes.isRegularFile() && Files.isReadable(file)) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException unused) {
            return FileVisitResult.CONTINUE; // Whoever needs the file reports it.
          }
        });
    for (Path file : files) {
      add(top.relativize(file).toString());
      parts.append(ofFile(file));
    }
  }

  /** Adds the jar, or the folder of classes, that a resource on the class path is in. */
  public void addProgram(String resource) throws IOException {
    URL url = Fingerprint.class.getResource("/" + resource);
    if (url == null) {
      return;
    }
    try {
      if (url.openConnection() instanceof JarURLConnection jar) {
        addFiles(Path.of(jar.getJarFileURL().toURI()));
      } else {
        addFiles(Path.of(url.toURI().resolve("../".repeat(resource.split("/", -1).length - 1))));
      }
    } catch (URISyntaxException e) {
      throw new IOException(url + ": cannot be read", e);
    }
  }

  /** Returns the digest of what was added so far. */
  public String value() {
    return ofText(parts.toString());
  }

  private static boolean isHidden(Path path) {
    return String.valueOf(path.getFileName()).startsWith(".");
  }

  static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  static String finish(MessageDigest digest) {
    return HexFormat.of().formatHex(digest.digest());
  }

  static String ofText(String text) {
    MessageDigest digest = newDigest();
    digest.update(text.getBytes(StandardCharsets.UTF_8));
    return finish(digest);
  }

  static String ofFile(Path file) throws IOException {
    MessageDigest digest = newDigest();
    try (InputStream in = Files.newInputStream(file)) {
      byte[] buffer = new byte[BUFFER_SIZE];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        digest.update(buffer, 0, count);
      }
    }
    return finish(digest);
  }
}

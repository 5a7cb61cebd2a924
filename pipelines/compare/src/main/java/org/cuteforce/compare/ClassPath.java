package org.cuteforce.compare;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The jars and folders of the parsers that are not built in. Not thread-safe. */
public final class ClassPath {
  /** How to get the optional module. */
  public static final String BUILD_CORENLP =
      "CoreNLP is not built. It is under the GPL, and a download of 900 MB. To add it, run this"
          + " in a checkout of CuteForce: mvn -Pcorenlp -pl pipelines/corenlp package -DskipTests";

  /** Names another folder for the module's build than the one beside the command's. */
  private static final String CORENLP_TARGET = "cuteforce.corenlp";

  private final List<URL> entries = new ArrayList<>();
  private final Class<?> command;

  /** Starts an empty class path. In a checkout, CoreNLP is built beside the command's module. */
  public ClassPath(Class<?> command) {
    this.command = command;
  }

  /** Adds a class path in Java's notation, where {@code DIR/*} is all the jars of a folder. */
  public void add(String classPath) throws IOException {
    for (String entry : classPath.strip().split(File.pathSeparator, -1)) {
      if (entry.endsWith("*")) {
        try (Stream<Path> files = Files.list(Path.of(entry.substring(0, entry.length() - 1)))) {
          for (Path jar : files.filter(f -> f.toString().endsWith(".jar")).sorted().toList()) {
            add(jar);
          }
        }
      } else if (!entry.isEmpty()) {
        add(Path.of(entry));
      }
    }
  }

  private void add(Path entry) throws IOException {
    if (!Files.exists(entry)) {
      throw new NoSuchFileException(entry.toString());
    }
    entries.add(entry.toUri().toURL());
  }

  /** Adds the CoreNLP module, with its jars where Maven keeps them. Says whether it is built. */
  public boolean addCoreNlp() throws IOException {
    Path target = coreNlpTarget();
    int before = entries.size();
    try {
      add(target.resolve("cuteforce-corenlp.jar"));
      add(Files.readString(target.resolve("classpath")));
      return true;
    } catch (NoSuchFileException notBuilt) {
      entries.subList(before, entries.size()).clear();
      return false;
    }
  }

  private Path coreNlpTarget() throws IOException {
    String chosen = System.getProperty(CORENLP_TARGET);
    if (chosen != null) {
      return Path.of(chosen);
    }
    try {
      URL jar = command.getProtectionDomain().getCodeSource().getLocation();
      return Path.of(jar.toURI()).resolve("../../../corenlp/target").normalize();
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  /** The command's own classes come first, so that all parsers share UIMA and the CAS types. */
  URLClassLoader open() {
    return new URLClassLoader(entries.toArray(URL[]::new), ClassPath.class.getClassLoader());
  }
}

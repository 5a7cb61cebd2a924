package org.cuteforce.compare;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.util.TypeSystemUtil;
import org.cuteforce.io.AtomicFile;
import org.xml.sax.SAXException;

/** Saves the CAS as XMI, with its type system beside it. Stateless and thread-safe. */
public final class SavedViews {
  /** UIMA follows references by recursion, and a long sentence is a long chain of them. */
  private static final long STACK_BYTES = 512L << 20;

  private interface Content {
    void writeTo(OutputStream out) throws SAXException, IOException;
  }

  private SavedViews() {}

  /** Refuses, before any time is spent, a place that cannot be written or that holds an input. */
  public static void check(Path xmi, List<Path> inputs) throws IOException {
    Path folder = xmi.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new IOException(xmi + ": its folder is missing, or cannot be written");
    }
    for (Path file : List.of(xmi, typeSystem(xmi))) {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new IOException(file + ": not a regular file");
      }
      for (Path input : inputs) {
        if (Files.exists(file)
            && Files.exists(input)
            && (Files.isSameFile(file, input) || isTreeIn(file, input))) {
          throw new IOException(file + ": an input, which would be overwritten");
        }
      }
    }
  }

  private static boolean isTreeIn(Path file, Path folder) throws IOException {
    return !file.toString().matches(".*\\.xm[il]")
        && file.toRealPath().startsWith(folder.toRealPath());
  }

  private static Path typeSystem(Path xmi) {
    return Path.of(xmi.toString().replaceFirst("\\.xmi$", "") + ".typesystem.xml");
  }

  static void write(CAS cas, Path xmi) throws IOException {
    replace(
        typeSystem(xmi),
        out -> TypeSystemUtil.typeSystem2TypeSystemDescription(cas.getTypeSystem()).toXML(out));
    replace(xmi, out -> XmiCasSerializer.serialize(cas, out));
  }

  private static void replace(Path file, Content content) throws IOException {
    FutureTask<Path> task =
        new FutureTask<>(
            () -> {
              AtomicFile.write(file, out -> write(content, out));
              return file;
            });
    new Thread(null, task, "xmi", STACK_BYTES).start();
    try {
      task.get();
    } catch (ExecutionException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new IOException(file + ": " + cause.getMessage(), cause);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException(file + ": interrupted", e);
    }
  }

  private static void write(Content content, OutputStream out) throws IOException {
    try {
      content.writeTo(out);
    } catch (SAXException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}

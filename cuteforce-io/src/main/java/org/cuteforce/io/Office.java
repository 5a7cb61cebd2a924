package org.cuteforce.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.cuteforce.io.internal.Bytes;

/**
 * Takes the text out of PDF and office files. The artifact {@code cuteforce-office} provides it.
 * Thread-safe.
 */
public interface Office {
  /**
   * What a file holds.
   *
   * @param text a document's paragraphs with blank lines between them, or a sheet as CSV
   */
  record Contents(Reader text, boolean isTable) {}

  /**
   * Reads a whole file.
   *
   * @param isHeader takes a row, and so tells which sheet of a workbook is meant
   * @param warnings takes one-line messages, which start with the name
   * @throws IOException if it is damaged, encrypted, without text or past a limit; the message
   *     starts with the name
   */
  Contents read(
      InputStream bytes, String name, Predicate<List<String>> isHeader, Consumer<String> warnings)
      throws IOException;

  /** Returns whether a stream opens as such a file does. It consumes nothing. */
  static boolean opens(BufferedInputStream in) throws IOException {
    for (String start : List.of("%PDF-", "PK\003\004", "{\\rtf", "\320\317\021\340")) {
      if (Bytes.startsWith(in, start)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the reader, which the file with a name needs. */
  static Office find(String name) throws IOException {
    return ServiceLoader.load(Office.class, Office.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new IOException(
                    name
                        + ": not text: it is a PDF or an office document, which needs the artifact"
                        + " org.cuteforce:cuteforce-office"));
  }
}

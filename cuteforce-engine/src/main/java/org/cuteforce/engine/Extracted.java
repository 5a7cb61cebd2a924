package org.cuteforce.engine;

import java.io.BufferedReader;
import org.cuteforce.io.Office;

/** The text of a PDF or office file, which knows its kind, whatever the file's name says. */
final class Extracted extends BufferedReader {
  final InputKind kind;

  Extracted(Office.Contents contents) {
    super(contents.text());
    kind = contents.isTable() ? InputKind.CSV : InputKind.TEXT;
  }
}

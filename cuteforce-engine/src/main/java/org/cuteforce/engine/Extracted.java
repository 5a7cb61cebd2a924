package org.cuteforce.engine;

import org.cuteforce.io.Office;
import java.io.BufferedReader;
/** The text of a PDF or office file, which knows its kind, whatever the file's name says. */
final class Extracted extends BufferedReader {
  final InputKind kind;

  Extracted(Office.Contents contents) {
    super(contents.text());
    kind = contents.isTable() ? InputKind.CSV : InputKind.TEXT;
  }
}

package org.cuteforce.engine;

import java.util.List;
import java.util.Locale;
import org.cuteforce.io.Packing;

/** How to read an input. */
public enum InputKind {
  /** By the extension of its name, or else by a start that leaves no doubt, or else as text. */
  AUTO(),
  /** As prose. */
  TEXT("txt", "text"),
  /** As a web page. */
  HTML("html", "htm", "xhtml"),
  /** As CommonMark, with GitHub's extensions. */
  MARKDOWN("md", "markdown"),
  /** As a message or a mailbox. */
  MAIL("eml", "mbox"),
  /** As SRT or WebVTT. */
  SUBTITLES("srt", "vtt"),
  /** As CoNLL-U or CoNLL-U Plus, whose sentences, tokens, Penn tags and comments are kept. */
  CONLLU("conllu", "conllup", "cupt"),
  /** As XML, of which the text between the tags is read. */
  XML("xml"),
  /** As a table with commas, or with semicolons. */
  CSV("csv"),
  /** As a table with tabs. */
  TSV("tsv", "tab"),
  /** As a table in a JSON array, or in JSON Lines. */
  JSON("json"),
  /** The same as {@link #JSON}. */
  JSONL("jsonl", "ndjson"),
  /** As a workbook of Excel, of which one sheet is a table. */
  XLSX("xlsx", "xlsm"),
  /** As PDF, docx, odt, RTF or EPUB, whichever its bytes are. */
  OFFICE("pdf", "docx", "odt", "rtf", "epub");

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
  private final List<String> extensions;

  InputKind(String... extensions) {
    this.extensions = List.of(extensions);
  }

  /** Returns the extensions of such files, in small letters and without the dot. */
  public List<String> extensions() {
    return extensions;
  }

  /** Returns how to read an input with a name, if its start says nothing. */
  public InputKind of(String name) {
    InputKind named = named(name);
    return named == AUTO ? TEXT : named;
  }

  /** The same, but {@link #AUTO} if the name leaves it open. */
  InputKind named(String name) {
    String extension = extension(name);
    for (InputKind kind : values()) {
      if (this == AUTO && kind.extensions.contains(extension)) {
        return kind;
      }
    }
    return this;
  }

  /** Returns whether such an input has rows, each of which is a document. */
  public boolean isTable() {
    return this == CSV || this == TSV || this == JSON || this == JSONL || this == XLSX;
  }

  /** Returns whether a name has the extension of a kind that is read, or none at all. */
  public static boolean isUsual(String name) {
    return AUTO.named(name) != AUTO || extension(name).isEmpty();
  }

  /** Returns what follows the last dot in the name of an unpacked file, in small letters. */
  static String extension(String name) {
    String plain = Packing.unpackedName(name);
    int dot = plain.lastIndexOf('.');
    boolean isOwn = dot > Math.max(plain.lastIndexOf('/'), plain.lastIndexOf('\\'));
    return isOwn ? plain.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
  }
}

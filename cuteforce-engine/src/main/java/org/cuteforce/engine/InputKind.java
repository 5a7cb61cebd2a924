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
  CONLLU("conllu", "conllup", "cupt");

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
    String plain = Packing.unpackedName(name);
    int dot = plain.lastIndexOf('.');
    String extension = dot < 0 ? "" : plain.substring(dot + 1).toLowerCase(Locale.ROOT);
    for (InputKind kind : values()) {
      if (this == AUTO && kind.extensions.contains(extension)) {
        return kind;
      }
    }
    return this;
  }
}

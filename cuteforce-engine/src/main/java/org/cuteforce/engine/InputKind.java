package org.cuteforce.engine;

import java.util.List;
import java.util.Locale;

/** How to read an input. */
public enum InputKind {
  /** By the extension of its name; as text if that says nothing. */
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
  /** As CoNLL-U, whose sentences, tokens, Penn tags and comments are kept. */
  CONLLU("conllu");

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
  private final List<String> extensions;

  InputKind(String... extensions) {
    this.extensions = List.of(extensions);
  }

  /** Returns the extensions of such files, in small letters and without the dot. */
  public List<String> extensions() {
    return extensions;
  }

  /** Returns how to read an input with a name. */
  public InputKind of(String name) {
    if (this != AUTO) {
      return this;
    }
    int dot = name.lastIndexOf('.');
    String extension = dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    for (InputKind kind : values()) {
      if (kind.extensions.contains(extension)) {
        return kind;
      }
    }
    return TEXT;
  }
}

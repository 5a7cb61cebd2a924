package org.cuteforce.engine;

import java.util.Locale;

/** How to read an input. */
public enum InputKind {
  /** By the extension of its name; as text if that says nothing. */
  AUTO,
  /** As prose. */
  TEXT,
  /** As CoNLL-U, whose sentences, tokens, Penn tags and comments are kept. */
  CONLLU;

  /** Returns how to read an input with a name. */
  public InputKind of(String name) {
    return this != AUTO ? this : name.toLowerCase(Locale.ROOT).endsWith(".conllu") ? CONLLU : TEXT;
  }
}

package org.cuteforce.format.internal.draw;

import java.util.List;

/** A tree as the layout takes it. Its components are those of the public {@code Drawing}. */
public record Sketch(
    String label, String note, String hover, Tone tone, int head, List<Sketch> children) {
  /** A node's class in the style sheet. */
  public enum Tone {
    PHRASE,
    LEXICAL,
    GOOD,
    BAD,
    MARKED
  }

  /** Returns a leaf. */
  public static Sketch word(String form) {
    return new Sketch(form, "", "", Tone.LEXICAL, -1, List.of());
  }
}

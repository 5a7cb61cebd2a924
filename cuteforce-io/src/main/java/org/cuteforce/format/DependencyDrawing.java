package org.cuteforce.format;

import java.util.List;
import org.cuteforce.format.internal.draw.Arcs;
import org.cuteforce.format.internal.draw.Sketch;
import org.cuteforce.format.internal.draw.Svg;

/**
 * Any dependencies, ready to be drawn as arcs over their words. They need not form a tree. All
 * strings are plain text. Immutable.
 */
public record DependencyDrawing(List<Word> words) {
  /**
   * A word with its tag above it.
   *
   * @param hover what pointing at the tag shows, in lines; may be empty
   * @param head the index of the word that it depends on, or negative for none
   * @param marked whether the tag and the arc to it are something to look at
   */
  public record Word(
      String form, String tag, String hover, int head, String relation, boolean marked) {}

  /** Checks that each head is a word. */
  public DependencyDrawing {
    words = List.copyOf(words);
    for (Word word : words) {
      if (word.head >= words.size()) {
        throw new IllegalArgumentException(
            "the head of " + word.form + " is at " + word.head + ", among " + words.size());
      }
    }
  }

  /**
   * Appends one line with an {@code svg} element, which can stand alone or inside a page. Words
   * that do not fit the width, in pixels, go on in further rows.
   */
  public void write(int width, StringBuilder out) {
    Svg.write(new Arcs(words.stream().map(DependencyDrawing::shown).toList()), width, true, out);
    out.append('\n');
  }

  private static Arcs.Word shown(Word word) {
    Sketch.Tone tone = word.marked ? Sketch.Tone.MARKED : Sketch.Tone.PHRASE;
    return new Arcs.Word(word.form, word.tag, word.hover, word.head, word.relation, tone);
  }
}

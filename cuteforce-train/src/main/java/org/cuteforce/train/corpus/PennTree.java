package org.cuteforce.train.corpus;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.cuteforce.syntax.Constituent;

/**
 * A gold tree in the style of the Penn Treebank. Immutable.
 *
 * @param tags one for each word
 * @param brackets the phrases, each after those that it holds
 */
public record PennTree(List<String> words, List<String> tags, List<Bracket> brackets) {
  /** A phrase from one word up to, and without, another. */
  public record Bracket(String label, int from, int to) {}

  /** Copies the lists. */
  public PennTree {
    words = List.copyOf(words);
    tags = List.copyOf(tags);
    brackets = List.copyOf(brackets);
  }

  /** Returns a parser's tree as words and brackets. */
  public static PennTree of(Constituent root) {
    List<String> words = new ArrayList<>();
    List<String> tags = new ArrayList<>();
    List<Bracket> brackets = new ArrayList<>();
    // A tree may be too deep for recursion. A bracket on the stack closes its phrase.
    Deque<Object> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (next instanceof Bracket open) {
        brackets.add(new Bracket(open.label, open.from, words.size()));
      } else if (next instanceof Constituent word && word.isToken()) {
        words.add(word.form());
        tags.add(word.label());
      } else if (next instanceof Constituent phrase) {
        pending.push(new Bracket(phrase.label(), words.size(), words.size()));
        for (int i = phrase.children().size() - 1; i >= 0; i--) {
          pending.push(phrase.children().get(i));
        }
      }
    }
    return new PennTree(words, tags, brackets);
  }

  /** Returns the words with spaces between them, which is a parser's input. */
  public String text() {
    return String.join(" ", words);
  }

  /**
   * Returns whether a code point is a letter or a numeral of any kind, which spans are counted in.
   */
  public static boolean isAlphanumeric(int codePoint) {
    int type = Character.getType(codePoint);
    return Character.isLetterOrDigit(codePoint)
        || type == Character.LETTER_NUMBER
        || type == Character.OTHER_NUMBER;
  }
}

package org.cuteforce.format.internal.draw;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The room that a node and all below it take, in pixels. A node stands straight above its head, so
 * a line of heads leads down to its word. Words share a baseline.
 */
final class Box {
  static final int LABEL_HEIGHT = 18;
  static final int NOTE_HEIGHT = 12;
  static final int WORD_HEIGHT = 22;
  static final int ROOF_HEIGHT = 26;

  /** How far below a label the line to its other children runs. */
  static final int RAIL = 7;

  private static final int GAP = 8;
  private static final int MAX_CHARACTERS = 32;
  private static final int MAX_CHARACTERS_IN_STUB = 9;

  final Sketch node;
  final List<Box> children;
  final String label;
  final String note;

  /** What this stands for, if it is the stub of a phrase that is drawn elsewhere. */
  final @Nullable Box part;

  /** The extent on each side of the label's centre. */
  final int left;

  final int right;

  /** From the bottom of the words to the top of the note. */
  final int height;

  /** Where each child's centre is, from this one's. */
  final int[] offsets;

  /** The outermost words, apart from punctuation. */
  private final String firstWord;

  private final String lastWord;

  /** How many leaves there are in all, before the first word, and after the last. */
  private final int leaves;

  private final int before;
  private final int after;

  Box(Sketch node, List<Box> children) {
    this(node, children, null);
  }

  private Box(Sketch node, List<Box> children, @Nullable Box part) {
    this.node = node;
    this.children = children;
    this.part = part;
    label = Markup.shorten(node.label(), MAX_CHARACTERS);
    note = Markup.shorten(node.note(), MAX_CHARACTERS);
    int count = children.size();
    offsets = new int[count];
    int half = Math.max(labelWidth(), width(note, 5.8)) / 2 + GAP / 2;
    int top = LABEL_HEIGHT + (note.isEmpty() ? 0 : NOTE_HEIGHT);
    if (count == 0) {
      firstWord = part == null ? label : part.firstWord;
      lastWord = part == null ? label : part.lastWord;
      leaves = part == null ? 1 : part.leaves;
      before = part == null ? 0 : part.before;
      after = part == null ? 0 : part.after;
      left = Math.max(part == null ? 0 : half, wordWidth() / 2 + GAP / 2);
      right = left;
      height = WORD_HEIGHT + (part == null ? 0 : ROOF_HEIGHT + top);
      return;
    }
    List<Box> worded = children.stream().filter(child -> !child.isPunctuation()).toList();
    worded = worded.isEmpty() ? children : worded;
    Box first = worded.get(0);
    Box last = worded.get(worded.size() - 1);
    firstWord = first.firstWord;
    lastWord = last.lastWord;
    leaves = leaves(children);
    before = leaves(children.subList(0, children.indexOf(first))) + first.before;
    after = leaves(children.subList(children.lastIndexOf(last) + 1, count)) + last.after;
    int tallest = children.get(0).height;
    for (int i = 1; i < count; i++) {
      offsets[i] = offsets[i - 1] + children.get(i - 1).right + children.get(i).left;
      tallest = Math.max(tallest, children.get(i).height);
    }
    int centre = node.head() < 0 ? middle(offsets) : offsets[node.head()];
    for (int i = 0; i < count; i++) {
      offsets[i] -= centre;
    }
    left = Math.max(half, children.get(0).left - offsets[0]);
    right = Math.max(half, children.get(count - 1).right + offsets[count - 1]);
    height = tallest + (count > 1 ? 2 * RAIL + 2 : children.get(0).isWord() ? 2 : RAIL) + top;
  }

  private static int leaves(List<Box> boxes) {
    return boxes.stream().mapToInt(box -> box.leaves).sum();
  }

  /** Returns the middle of a row, or a child's place so near it that a branch would only wobble. */
  private static int middle(int[] places) {
    int middle = places[places.length - 1] / 2;
    return Arrays.stream(places)
        .filter(x -> Math.abs(x - middle) <= 3 * RAIL)
        .findFirst()
        .orElse(middle);
  }

  /** Returns a stand-in for this phrase: its label, over a roof and its outermost words. */
  Box stub() {
    return new Box(node, List.of(), this);
  }

  boolean isWord() {
    return children.isEmpty() && part == null;
  }

  private boolean isPunctuation() {
    return firstWord.codePoints().noneMatch(Character::isLetterOrDigit);
  }

  int width() {
    return left + right;
  }

  /**
   * Returns the text on the baseline, under a leaf or a stub. In a stub, each word is a whole one
   * of the phrase, and an ellipsis stands for at least one more.
   */
  String words() {
    int count = leaves - before - after;
    if (part == null || count == 1) {
      return firstWord;
    } else if (firstWord.length() + lastWord.length() < MAX_CHARACTERS_IN_STUB) {
      return firstWord + (count == 2 ? " " : " … ") + lastWord;
    }
    return firstWord.length() > MAX_CHARACTERS_IN_STUB + 2 ? "…" : firstWord + " …";
  }

  int labelWidth() {
    return width(label, node.tone() == Sketch.Tone.LEXICAL ? 6.1 : 6.7) + 10;
  }

  int wordWidth() {
    return wordWidth(words());
  }

  /** The reader's font is not known, so this errs on the wide side. */
  static int wordWidth(String text) {
    return text.codePoints().map(Box::advance).sum();
  }

  private static int advance(int c) {
    if (c >= 0x1100 && (c < 0x1E00 || c > 0x2027)) {
      return 18;
    } else if ("mwMW@%…—".indexOf(c) >= 0) {
      return 15;
    }
    return "iljtfrI.,:;'!|() ".indexOf(c) >= 0 ? 6 : Character.isUpperCase(c) ? 12 : 9;
  }

  static int width(String monospaced, double advance) {
    return (int) Math.ceil(advance * monospaced.codePoints().map(c -> c < 0x2E80 ? 1 : 2).sum());
  }
}

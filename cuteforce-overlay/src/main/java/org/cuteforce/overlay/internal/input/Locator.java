package org.cuteforce.overlay.internal.input;

import java.util.Arrays;
import java.util.List;

/**
 * The paper's locator phase: it looks over the chunks once, so that tests can look around in
 * constant time. All positions have an answer; where there is no such word, it is a stand-in.
 */
public final class Locator {
  public final Pairs brackets;
  public final Pairs quotes;

  private final Word beginning = Word.standIn(0, Fact.BEGINNING);
  private final Word[] words;
  private final Word[] before;
  private final Word[] leftNoun;
  private final Word[] leftVerb;
  private final Word[] rightNoun;
  private final int[] leftComma;
  private final int[] rightComma;

  /** Takes the likeliest words after and before each position of a lattice, which has no marks. */
  public Locator(List<Word> starting, List<Word> ending) {
    this(starting, ending, new Pairs(starting.size()), new Pairs(starting.size()));
  }

  /** The words that start at each position end with the stand-in for the end. */
  Locator(List<Word> starting, List<Word> ending, Pairs brackets, Pairs quotes) {
    this.brackets = brackets;
    this.quotes = quotes;
    words = starting.toArray(Word[]::new);
    before = ending.toArray(Word[]::new);
    leftNoun = new Word[words.length];
    leftVerb = new Word[words.length];
    leftComma = new int[words.length];
    rightComma = new int[words.length];
    Arrays.fill(leftNoun, beginning);
    Arrays.fill(leftVerb, beginning);
    leftComma[0] = -1;
    for (int i = 1; i < words.length; i++) {
      Word word = before[i - 1];
      boolean nominal = word.chunk.equals("NP");
      leftNoun[i] = endsNounChunk(word) ? word : leftNoun[word.from];
      leftVerb[i] = !nominal && word.tag.startsWith("VB") ? word : leftVerb[word.from];
      leftComma[i] = word.has(Fact.AFTER_COMMA) ? word.from : leftComma[word.from];
    }
    rightComma[words.length - 1] = words.length;
    rightNoun = words.clone();
    for (int i = words.length - 2; i >= 0; i--) {
      rightNoun[i] = endsNounChunk(words[i]) ? words[i] : rightNoun[words[i].to];
      rightComma[i] = words[i + 1].has(Fact.AFTER_COMMA) ? i + 1 : rightComma[i + 1];
    }
  }

  private static boolean endsNounChunk(Word word) {
    return word.chunk.equals("NP") && word.has(Fact.ENDS_CHUNK);
  }

  /** Returns the stand-in before the first word. */
  public Word beginning() {
    return beginning;
  }

  /** Returns the likeliest word that starts at a position. */
  public Word after(int position) {
    return words[position];
  }

  /** Returns the likeliest word that ends at a position. */
  public Word before(int position) {
    return position == 0 ? beginning : before[position - 1];
  }

  /** Returns the nearest head of a noun chunk on the left, which is a possible attachment point. */
  public Word leftNoun(int position) {
    return leftNoun[position];
  }

  /** Returns the nearest verb on the left, which is a possible attachment point. */
  public Word leftVerb(int position) {
    return leftVerb[position];
  }

  /** Returns the nearest head of a noun chunk on the right, such as a preposition's object. */
  public Word rightNoun(int position) {
    return rightNoun[position];
  }

  /** Returns the nearest position on the left that has a comma, or -1. */
  public int leftComma(int position) {
    return leftComma[position];
  }

  /** Returns the nearest position on the right that has a comma, or one past the end. */
  public int rightComma(int position) {
    return rightComma[position];
  }
}

package org.cuteforce.tag.internal;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Shape;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.lexicon.internal.Words;
import org.cuteforce.model.internal.Atoms;
import org.cuteforce.model.internal.Hashing;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.Scorer;

/**
 * Turns tagged tokens into the grammar's lexical items. It cuts unknown hyphenated tokens into
 * pieces, then lets a linear model join pieces: those that the dictionary lists together ({@code as
 * well as}, {@code don't}), those with no space between them, and a number with its fraction. One
 * worker's: not thread-safe.
 */
public final class ItemFinder {
  /** The most pieces in an item. */
  private static final int MAX_LENGTH = 7;

  private static final int MAX_UNLISTED_LENGTH = 3;
  private static final int[] JOIN = {0};

  private final Dictionary dictionary;
  private final Atoms<SpanAtom> atoms = new Atoms<>(SpanAtom.class);
  private final Scorer scorer;

  /** The key and the dictionary record of the run of each length from the current piece. */
  private final long[] keys = new long[MAX_LENGTH + 1];

  private final int[] records = new int[MAX_LENGTH + 1];

  /** Whether the last search for runs met the end of the pieces. */
  private boolean cutShort;

  /** Creates the scratch memory for a model over {@link SpanAtom}s, which has one class. */
  public ItemFinder(LinearModel model, Dictionary dictionary) {
    this.dictionary = dictionary;
    scorer = new Scorer(model);
  }

  /** Returns the items of a sentence. */
  public List<Word> find(String text, List<Word> tokens) {
    List<Word> pieces = new ArrayList<>(tokens.size());
    for (Word token : tokens) {
      cut(text, token, pieces);
    }
    List<Word> items = new ArrayList<>(pieces.size());
    for (int start = 0; start < pieces.size(); ) {
      start += join(text, pieces, start, items);
    }
    return items;
  }

  /** Adds the pieces of a token. */
  public void cut(String text, Word token, List<Word> pieces) {
    int hyphen = token.record == Dictionary.UNKNOWN ? prefixEnd(text, token) : -1;
    if (hyphen < 0) {
      pieces.add(token);
    } else {
      pieces.add(Words.span(token, text, token.begin, hyphen, dictionary));
      pieces.add(Words.span(token, text, hyphen, hyphen + 1, dictionary));
      pieces.add(Words.span(token, text, hyphen + 1, token.end, dictionary));
    }
  }

  /** Returns the offset of the hyphen in a token such as {@code anti-takeover}, or else -1. */
  private static int prefixEnd(String text, Word token) {
    int hyphen = token.form.indexOf('-');
    if (hyphen < 1 || hyphen + 1 == token.form.length()) {
      return -1;
    }
    for (int i = 0; i < token.form.length(); i++) {
      char c = token.form.charAt(i);
      boolean fits =
          i < hyphen
              ? Character.isLetter(c) && c == text.charAt(token.begin + i)
              : i == hyphen || Character.isLetterOrDigit(c);
      if (!fits) {
        return -1;
      }
    }
    int offset = token.begin + hyphen;
    return Character.getType(text.charAt(offset)) == Character.DASH_PUNCTUATION ? offset : -1;
  }

  /** Adds the item that starts at a piece, and returns its length in pieces. */
  public int join(String text, List<Word> pieces, int start, List<Word> items) {
    int best = 1;
    int bestScore = 0;
    for (int rest = lengths(pieces, start); rest != 0; rest &= rest - 1) {
      int length = Integer.numberOfTrailingZeros(rest);
      int score = score(pieces, start, length);
      if (score > bestScore) {
        best = length;
        bestScore = score;
      }
    }
    Word first = pieces.get(start);
    items.add(Words.span(first, text, first.begin, pieces.get(start + best - 1).end, dictionary));
    return best;
  }

  /** Returns whether later pieces can no longer change the item at {@code start}. */
  public boolean isDecided(List<Word> pieces, int start) {
    int lengths = lengths(pieces, start);
    int longest = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(lengths);
    // The search for runs must have ended by itself, and a run is judged by two pieces after it.
    return !cutShort && (lengths == 0 || start + longest + 2 <= pieces.size());
  }

  /** Returns the set of lengths above one that an item at {@code start} could have, as bits. */
  public int lengths(List<Word> pieces, int start) {
    Word first = pieces.get(start);
    long key = first.key;
    int record = first.record;
    boolean unbroken = true;
    int lengths = 0;
    cutShort = false;
    for (int length = 2; length <= MAX_LENGTH; length++) {
      if (start + length > pieces.size()) {
        cutShort = true;
        break;
      }
      Word last = pieces.get(start + length - 1);
      boolean glued = last.glued;
      boolean fraction = length == 2 && first.shape == Shape.NUMBER && isFraction(last);
      if (!glued && !fraction && !dictionary.has(record, Dictionary.CONTINUES)) {
        break;
      } else if (first.opaque || last.opaque) {
        break;
      }
      key = Word.extendKey(glued ? key : Hashing.next(key, ' '), last.form);
      record = dictionary.find(key);
      keys[length] = key;
      records[length] = record;
      unbroken &= glued;
      boolean wordLike =
          unbroken
              && length <= MAX_UNLISTED_LENGTH
              && first.shape != Shape.SYMBOL
              && last.shape != Shape.SYMBOL;
      if (dictionary.size(record) > 0 || wordLike || fraction) {
        lengths |= 1 << length;
      }
    }
    return lengths;
  }

  private static boolean isFraction(Word word) {
    return word.shape == Shape.NUMBER && word.form.indexOf('/') > 0;
  }

  /** Scores one of the {@link #lengths} last computed. A single piece scores zero. */
  public int score(List<Word> pieces, int start, int length) {
    int patterns = 0;
    int tags = 0;
    for (int i = start; i < start + length; i++) {
      patterns = Hashing.pair(patterns, pieces.get(i).pattern);
      tags = Hashing.pair(tags, pieces.get(i).pos);
    }
    Word left = Word.at(pieces, start - 1);
    Word right = Word.at(pieces, start + length);
    atoms.set(SpanAtom.KIND, dictionary.size(records[length]) > 0 ? -length : length);
    atoms.set(SpanAtom.FORM, Hashing.fold(keys[length]));
    atoms.set(SpanAtom.PATTERNS, patterns);
    atoms.set(SpanAtom.TAGS, tags);
    atoms.set(SpanAtom.LIKELIEST, dictionary.likeliest(records[length], Dictionary.PLAIN));
    atoms.set(SpanAtom.FIRST_WORD, pieces.get(start).id);
    atoms.set(SpanAtom.SECOND_WORD, pieces.get(start + 1).id);
    atoms.set(SpanAtom.LAST_WORD, pieces.get(start + length - 1).id);
    atoms.set(SpanAtom.L1_WORD, left.id);
    atoms.set(SpanAtom.L1_POS, left.pos);
    atoms.set(SpanAtom.R1_WORD, right.id);
    atoms.set(SpanAtom.R1_POS, right.pos);
    atoms.set(SpanAtom.R1_GLUED, right.glued ? 1 : 0);
    atoms.set(SpanAtom.R2_POS, Word.at(pieces, start + length + 1).pos);
    return scorer.score(atoms, JOIN, 1)[0];
  }

  /** Returns the features of the last span scored, for a learner. */
  public Scorer scorer() {
    return scorer;
  }
}

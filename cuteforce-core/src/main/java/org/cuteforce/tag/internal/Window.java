package org.cuteforce.tag.internal;

import java.util.List;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.model.internal.Atoms;

/** Reads the atoms that depend only on the spelling of a word and of its neighbours. */
final class Window {
  private Window() {}

  /** Describes the word at {@code index}, two words to its left and two to its right. */
  static void describe(List<Word> words, int index, Atoms<WordAtom> atoms) {
    Word word = words.get(index);
    atoms.set(WordAtom.WORD, word.id);
    atoms.set(WordAtom.PATTERN, word.pattern);
    atoms.set(WordAtom.SUFFIX1, word.suffix(1));
    atoms.set(WordAtom.SUFFIX2, word.suffix(2));
    atoms.set(WordAtom.SUFFIX3, word.suffix(3));
    atoms.set(WordAtom.SUFFIX4, word.suffix(4));
    atoms.set(WordAtom.PREFIX1, word.prefix(1));
    atoms.set(WordAtom.PREFIX2, word.prefix(2));
    atoms.set(WordAtom.PREFIX3, word.prefix(3));
    atoms.set(WordAtom.CLASSES, word.classes);
    atoms.set(WordAtom.LIKELIEST, word.likeliest);

    Word left = Word.at(words, index - 1);
    Word farLeft = Word.at(words, index - 2);
    atoms.set(WordAtom.L1_WORD, left.id);
    atoms.set(WordAtom.L1_PATTERN, left.pattern);
    atoms.set(WordAtom.L1_SUFFIX3, left.suffix(3));
    atoms.set(WordAtom.L1_POS, left.pos);
    atoms.set(WordAtom.L2_WORD, farLeft.id);
    atoms.set(WordAtom.L2_POS, farLeft.pos);

    Word right = Word.at(words, index + 1);
    Word farRight = Word.at(words, index + 2);
    atoms.set(WordAtom.GLUED, (word.glued ? 2 : 0) + (right.glued ? 1 : 0));
    atoms.set(WordAtom.R1_WORD, right.id);
    atoms.set(WordAtom.R1_PATTERN, right.pattern);
    atoms.set(WordAtom.R1_SUFFIX3, right.suffix(3));
    atoms.set(WordAtom.R1_CLASSES, right.classes);
    atoms.set(WordAtom.R1_LIKELIEST, right.likeliest);
    atoms.set(WordAtom.R2_WORD, farRight.id);
    atoms.set(WordAtom.R2_CLASSES, farRight.classes);
    atoms.set(WordAtom.R2_LIKELIEST, farRight.likeliest);
  }
}

package org.cuteforce.train.internal.grammar;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Reading;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.lexicon.internal.Words;
import org.cuteforce.model.internal.Index;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.text.Tokenizer;

/**
 * A gold tree in the model's terms.
 *
 * @param sentence the text, with our own tokens
 * @param spans the lexical items
 * @param readings each item's gold reading
 * @param transitions what builds the tree, with every ACTIVE taking reading 0
 * @param root the root condition
 * @param fold the part of the treebank that it belongs to, for jackknifing
 */
public record Example(
    Sentence sentence,
    List<Token> spans,
    List<Reading> readings,
    IntList transitions,
    String root,
    int fold) {
  private static final Dictionary NO_WORDS =
      new Dictionary(Index.of(new long[0]), new int[Dictionary.HEADER], new int[0]);

  /** Returns the lexical items as words that no dictionary knows. */
  List<Word> plainItems() {
    return Words.ofTokens(new Sentence(sentence.text(), 0, spans), NO_WORDS);
  }

  /** Returns the same tree over a text whose characters are mapped one by one. */
  public Example recased(IntUnaryOperator mapping) {
    Sentence recased = Tokenizer.sentence(Examples.recase(sentence.text(), mapping));
    return new Example(recased, spans, readings, transitions, root, fold);
  }
}

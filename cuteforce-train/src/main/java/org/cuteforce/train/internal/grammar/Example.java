package org.cuteforce.train.internal.grammar;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.cuteforce.lexicon.internal.Reading;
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

  /** Returns the same tree over a text whose characters are mapped one by one. */
  public Example recased(IntUnaryOperator mapping) {
    Sentence recased = Tokenizer.sentence(Examples.recase(sentence.text(), mapping));
    return new Example(recased, spans, readings, transitions, root, fold);
  }
}

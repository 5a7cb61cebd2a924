package org.cuteforce.train.internal.tag;

import java.util.List;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.lexicon.internal.Words;
import org.cuteforce.train.internal.grammar.Example;

/**
 * An example as the pipeline would see it if it were new text: with predicted POS tags, and looked
 * up in a dictionary that never saw its fold.
 *
 * @param gold the gold tree
 * @param dictionary the dictionary without the tree's fold
 * @param tokens the tagged tokens
 */
public record TaggedExample(Example gold, Dictionary dictionary, List<Word> tokens) {
  /** Looks an example up. Its tokens get their tags once the network is trained. */
  public static TaggedExample of(Example gold, Dictionary dictionary) {
    return new TaggedExample(gold, dictionary, Words.ofTokens(gold.sentence(), dictionary));
  }

  public String text() {
    return gold.sentence().text();
  }

  /** Returns the words for the gold items. */
  public List<Word> items() {
    return Words.ofItems(text(), tokens, gold.spans(), dictionary);
  }

  /** Returns new words for the tokens, looked up in another dictionary. */
  public List<Word> tokensIn(Dictionary other) {
    List<Word> known = Words.ofTokens(gold.sentence(), other);
    for (int i = 0; i < known.size(); i++) {

      known.get(i).context = tokens.get(i).context;
    }
    return known;
  }
}

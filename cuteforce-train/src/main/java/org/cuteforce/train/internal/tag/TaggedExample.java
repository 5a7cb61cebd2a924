package org.cuteforce.train.internal.tag;

import java.util.List;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.lexicon.internal.Words;
import org.cuteforce.tag.internal.LinearPosTagger;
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
  /** Tags an example. */
  public static TaggedExample of(Example gold, Dictionary dictionary, LinearPosTagger tagger) {
    List<Word> tokens = Words.ofTokens(gold.sentence(), dictionary);
    tagger.tag(tokens);
    return new TaggedExample(gold, dictionary, tokens);
  }

  public String text() {
    return gold.sentence().text();
  }

  /** Returns new words for the gold items, which the caller may tag. */
  public List<Word> items() {
    List<Word> items = Words.ofItems(text(), tokens, gold.spans(), dictionary);
    items.replaceAll(Word::copy);
    return items;
  }

  /** Returns new words for the gold items, looked up in another dictionary. */
  public List<Word> itemsIn(Dictionary other) {
    List<Word> known = Words.ofTokens(gold.sentence(), other);
    for (int i = 0; i < known.size(); i++) {
      known.get(i).pos = tokens.get(i).pos;
      known.get(i).context = tokens.get(i).context;
    }
    return Words.ofItems(text(), known, gold.spans(), other);
  }
}

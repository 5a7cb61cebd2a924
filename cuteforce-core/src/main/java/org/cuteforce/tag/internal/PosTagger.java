package org.cuteforce.tag.internal;

import java.util.List;
import org.cuteforce.lexicon.internal.Word;

/** Gives tokens their Penn tags. One worker's: not thread-safe. */
public interface PosTagger {

  /** Returns the tags. A word's {@link Word#pos} is one more than the place of its tag. */
  List<String> tags();

  /** Tags those of a sentence's tokens that have no tag yet. */
  void complete(List<Word> tokens);

  /** Returns how many tokens to the right a tag depends on, if the model is incremental. */
  int lookAhead();

  /** Returns the names of the words' tags. */
  default List<String> names(List<Word> words) {
    String[] names = new String[words.size()];
    for (int i = 0; i < names.length; i++) {
      names[i] = tags().get(words.get(i).pos - 1);
    }
    return List.of(names);
  }
}

package org.cuteforce.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.train.corpus.PennTree;

/**
 * Joins a treebank's words as a writer would. A parser that learned from running text takes "does
 * n't" for two words and "well - known" for a dash, and would be scored on what no one wrote.
 */
final class PennSpacing {
  private static final Pattern TO_THE_LEFT =
      Pattern.compile("[,;:!?%)\\]}”]|\\.|''|n['’]t|['’](?:s|d|m|ll|re|ve)");
  private static final Pattern TO_THE_RIGHT = Pattern.compile("[(\\[{$“]|``");

  private PennSpacing() {}

  /** Returns the text, with the tree's words as its tokens. */
  static Sentence join(PennTree tree) {
    StringBuilder text = new StringBuilder();
    List<Token> words = new ArrayList<>();
    boolean joined = true;
    for (int i = 0; i < tree.words().size(); i++) {
      String word = tree.words().get(i);
      String tag = tree.tags().get(i);
      // Only its tag says which way a hyphen, a plain quote or an apostrophe leans.
      joined |=
          tag.matches("HYPH|''|POS")
              || TO_THE_LEFT.matcher(word.toLowerCase(Locale.ROOT)).matches();
      text.append(joined ? "" : " ");
      words.add(new Token(text.length(), text.length() + word.length()));
      text.append(word);
      joined = tag.matches("HYPH|``") || TO_THE_RIGHT.matcher(word).matches();
    }
    return new Sentence(text.toString(), 0, words);
  }
}

package org.cuteforce.tag;

import java.util.List;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;

/** Finds a sentence's lexical items and their lexical types. CuteForce's own is thread-safe. */
public interface Supertagger {
  /**
   * Returns the items from left to right.
   *
   * <p>The tokens and tags may come from any tool. Where a token is not cut as CuteForce would cut
   * it, or its tag is not a Penn tag, CuteForce's own supertagger cuts and tags it afresh.
   *
   * @param posTags one tag for each token
   */
  List<SupertaggedItem> tag(Sentence sentence, List<String> posTags);

  /**
   * Tags items that are already found.
   *
   * @param posTags one tag for each token
   * @param spans the items' spans, in order and without overlap
   */
  List<SupertaggedItem> tag(Sentence sentence, List<String> posTags, List<Token> spans);
}

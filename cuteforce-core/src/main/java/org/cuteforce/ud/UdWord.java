package org.cuteforce.ud;

/**
 * What Universal Dependencies says of one token, in the conventions of the English Web Treebank.
 * Immutable.
 *
 * @param form the token as it is written
 * @param lemma its dictionary form
 * @param upos its universal part of speech, such as {@code AUX}
 * @param xpos its Penn tag
 * @param features as in CoNLL-U, such as {@code Number=Sing|Person=3}; empty if it has none
 * @param head the index of its head among the tokens, from 0, or {@link #ROOT}
 * @param relation such as {@code nsubj:pass}
 */
public record UdWord(
    String form,
    String lemma,
    String upos,
    String xpos,
    String features,
    int head,
    String relation) {
  /** The head of the one word that depends on no other. */
  public static final int ROOT = -1;

  /** Returns its form. */
  @Override
  public String toString() {
    return form;
  }
}

package org.cuteforce.ud.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.cuteforce.ud.UdWord;

/**
 * A dependency tree, for questions about its words. Where a question takes names, they are
 * alternatives with spaces between them. Immutable.
 */
public final class Dependents {
  public final int root;

  private final List<UdWord> words;
  private final int[] heads;
  private final List<List<Integer>> dependents;

  public Dependents(List<UdWord> words) {
    this(words, words.stream().mapToInt(UdWord::head).toArray());
  }

  private Dependents(List<UdWord> words, int[] heads) {
    this.words = words;
    this.heads = heads;
    dependents = Stream.<List<Integer>>generate(ArrayList::new).limit(words.size()).toList();
    int top = 0;
    for (int i = 0; i < heads.length; i++) {
      if (heads[i] == UdWord.ROOT) {
        top = i;
      } else {
        dependents.get(heads[i]).add(i);
      }
    }
    root = top;
  }

  /**
   * Returns the tree with each arc that crosses another moved up, until every phrase is in one
   * piece.
   */
  public Dependents projective() {
    int[] lifted = heads.clone();
    for (boolean moved = true; moved; ) {
      moved = false;
      for (int word = 0; word < lifted.length; word++) {
        if (word != root && crosses(lifted, word)) {
          lifted[word] = lifted[lifted[word]];
          moved = true;
        }
      }
    }
    return new Dependents(words, lifted);
  }

  private static boolean crosses(int[] heads, int word) {
    int head = heads[word];
    for (int between = Math.min(word, head) + 1; between < Math.max(word, head); between++) {
      int above = between;
      while (above != head && above != UdWord.ROOT) {
        above = heads[above];
      }
      if (above != head) {
        return true;
      }
    }
    return false;
  }

  /** Returns a word's dependents, from left to right. */
  public List<Integer> of(int word) {
    return dependents.get(word);
  }

  /** Returns the word that one depends on; for the root, itself. */
  public int head(int word) {
    return word == root ? word : heads[word];
  }

  public String form(int word) {
    return words.get(word).form();
  }

  public String tag(int word) {
    return words.get(word).xpos();
  }

  /** Returns whether a word has one of some relations, with any subtype unless one is named. */
  public boolean is(int word, String relations) {
    String relation = words.get(word).relation();
    int colon = relation.indexOf(':');
    return among(relation, relations)
        || (colon > 0 && among(relation.substring(0, colon), relations));
  }

  /** Returns whether a word has one of some universal or Penn tags. */
  public boolean isTagged(int word, String tags) {
    return among(words.get(word).upos(), tags) || among(tag(word), tags);
  }

  public boolean isLemma(int word, String lemmas) {
    return among(words.get(word).lemma(), lemmas);
  }

  public boolean has(int word, String relations) {
    return has(word, other -> is(other, relations));
  }

  public boolean has(int word, IntPredicate wanted) {
    return of(word).stream().anyMatch(wanted::test);
  }

  /** Returns whether a word has no dependents but those with some relations. */
  public boolean hasOnly(int word, String relations) {
    return !has(word, other -> !is(other, relations));
  }

  /** Returns whether a word asks or relates, or a word before it in its phrase does. */
  public boolean isWh(int word) {
    return tag(word).startsWith("W")
        || (!has(word, "nsubj cop")
            && has(
                word,
                other -> other < word && is(other, "det amod nmod:poss advmod") && isWh(other))
            && !isTagged(word, "VERB AUX"));
  }

  private static boolean among(String name, String names) {
    for (int at = names.indexOf(name);
        at >= 0 && !name.isEmpty();
        at = names.indexOf(name, at + 1)) {
      int end = at + name.length();
      if ((at == 0 || names.charAt(at - 1) == ' ')
          && (end == names.length() || names.charAt(end) == ' ')) {
        return true;
      }
    }
    return false;
  }
}

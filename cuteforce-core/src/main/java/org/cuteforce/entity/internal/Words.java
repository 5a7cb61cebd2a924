package org.cuteforce.entity.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cuteforce.facts.Span;
import org.cuteforce.text.Sentence;
import org.cuteforce.ud.UdWord;

/** A sentence's tree, with the ways down it. A word is its index, and {@link #NONE} is none. */
final class Words {
  static final int NONE = UdWord.ROOT;

  private final Sentence sentence;
  private final List<UdWord> words;
  private final String[] forms;
  private final int[] firstChild;
  private final int[] nextSibling;
  private final int[] depths;

  /** The first and the last word under each. */
  private final int[] firsts;

  private final int[] lasts;

  Words(Sentence sentence, List<UdWord> words) {
    this.sentence = sentence;
    this.words = words;
    int size = words.size();
    forms = new String[size];
    firstChild = new int[size];
    nextSibling = new int[size];
    depths = new int[size];
    firsts = new int[size];
    Arrays.setAll(firsts, i -> i);
    lasts = firsts.clone();
    Arrays.fill(firstChild, NONE);
    int[] downwards = new int[size];
    int count = 0;
    for (int i = size - 1; i >= 0; i--) {
      forms[i] = words.get(i).form().toLowerCase(Locale.ROOT);
      if (head(i) == NONE) {
        downwards[count++] = i;
      } else {
        nextSibling[i] = firstChild[head(i)];
        firstChild[head(i)] = i;
      }
    }
    for (int i = 0; i < count; i++) {
      for (int child = firstChild[downwards[i]]; child != NONE; child = nextSibling[child]) {
        depths[child] = depths[downwards[i]] + 1;
        downwards[count++] = child;
      }
    }
    for (int i = count - 1; i >= 0; i--) {
      int word = downwards[i];
      if (head(word) != NONE) {
        firsts[head(word)] = Math.min(firsts[head(word)], firsts[word]);
        lasts[head(word)] = Math.max(lasts[head(word)], lasts[word]);
      }
    }
  }

  /** Returns the words of a list with white space between them. */
  static Set<String> set(String list) {
    return Set.of(list.strip().split("\\s+", -1));
  }

  int size() {
    return forms.length;
  }

  UdWord get(int word) {
    return words.get(word);
  }

  /** Returns a word in small letters, or nothing beyond the sentence. */
  String form(int word) {
    return has(word) ? forms[word] : "";
  }

  String lemma(int word) {
    return has(word) ? words.get(word).lemma().toLowerCase(Locale.ROOT) : "";
  }

  String tag(int word) {
    return has(word) ? words.get(word).xpos() : "";
  }

  String upos(int word) {
    return has(word) ? words.get(word).upos() : "";
  }

  String relation(int word) {
    return has(word) ? words.get(word).relation() : "";
  }

  private boolean has(int word) {
    return word >= 0 && word < forms.length;
  }

  int head(int word) {
    return word == NONE ? NONE : words.get(word).head();
  }

  int depth(int word) {
    return depths[word];
  }

  int firstUnder(int word) {
    return firsts[word];
  }

  int lastUnder(int word) {
    return lasts[word];
  }

  int firstChild(int word) {
    return word == NONE ? NONE : firstChild[word];
  }

  int nextSibling(int word) {
    return nextSibling[word];
  }

  /** Returns the first dependent whose relation begins so. */
  int child(int word, String relation) {
    int child = firstChild(word);
    while (child != NONE && !relation(child).startsWith(relation)) {
      child = nextSibling[child];
    }
    return child;
  }

  /** Returns the word of a run that is highest in the tree, and if possible no punctuation. */
  int top(int first, int end) {
    int top = first;
    for (int i = first + 1; i < end; i++) {
      boolean isMark = upos(i).equals("PUNCT");
      if (isMark == upos(top).equals("PUNCT") ? depths[i] < depths[top] : !isMark) {
        top = i;
      }
    }
    return top;
  }

  boolean isCapitalized(int word) {
    return Character.isUpperCase(words.get(word).form().charAt(0));
  }

  /** Returns whether no space stands between a word and the next. */
  boolean touchesNext(int word) {
    return has(word)
        && has(word + 1)
        && sentence.tokens().get(word).end() == sentence.tokens().get(word + 1).begin();
  }

  Span span(int first, int end) {
    return Span.of(
        sentence.text(),
        sentence.tokens().get(first).begin(),
        sentence.tokens().get(end - 1).end());
  }
}

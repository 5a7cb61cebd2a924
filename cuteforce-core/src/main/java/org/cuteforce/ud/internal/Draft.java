package org.cuteforce.ud.internal;

import java.util.List;
import java.util.Locale;
import org.cuteforce.lemma.internal.ListedLemmas;
import org.cuteforce.text.Sentence;
import org.cuteforce.ud.UdWord;

/** The columns of a sentence, which one step after another fills in. Not thread-safe. */
public final class Draft {
  /** The spellings, as the taggers see them. */
  public final String[] forms;

  public final String[] upos;
  public final String[] xpos;
  public final String[] features;
  public final String[] relations;

  /** The root is its own head. */
  public final int[] heads;

  /** Starts from a tree. */
  public Draft(String[] forms, int[] heads) {
    this.forms = forms;
    this.heads = heads;
    upos = new String[forms.length];
    xpos = new String[forms.length];
    features = new String[forms.length];
    relations = new String[forms.length];
  }

  int size() {
    return forms.length;
  }

  boolean isRoot(int token) {
    return heads[token] == token;
  }

  String lower(int token) {
    return token < 0 || token >= forms.length ? "" : forms[token].toLowerCase(Locale.ROOT);
  }

  /** Returns the first child whose relation begins so, or -1. It lies within an arc's reach. */
  int child(int head, String relation) {
    int end = Math.min(size(), head + ArcScorer.REACH + 1);
    for (int token = ArcScorer.first(head); token < end; token++) {
      if (heads[token] == head && token != head && relations[token].startsWith(relation)) {
        return token;
      }
    }
    return -1;
  }

  /**
   * Adds the finished words to those of a sentence. A later stretch hangs from the first one's
   * root.
   */
  public void addTo(List<UdWord> words, Sentence sentence, ListedLemmas lemmas) {
    int start = words.size();
    int root = 0;
    while (root < start && words.get(root).head() != UdWord.ROOT) {
      root++;
    }
    for (int i = 0; i < size(); i++) {
      boolean hangs = isRoot(i) && start > 0;
      words.add(
          new UdWord(
              sentence.form(start + i),
              Lemmas.of(this, i, lemmas),
              upos[i],
              xpos[i],
              features[i],
              hangs ? root : isRoot(i) ? UdWord.ROOT : start + heads[i],
              !hangs ? relations[i] : upos[i].equals("PUNCT") ? "punct" : "parataxis"));
    }
  }
}

package org.cuteforce.train.internal.ud;

import org.cuteforce.train.corpus.GoldDependencies;
import org.cuteforce.ud.UdWord;

/** What the learners take from a gold sentence. */
final class Targets {
  private Targets() {}

  static String pair(GoldDependencies gold, int token) {
    return gold.words().get(token).upos() + " " + gold.words().get(token).xpos();
  }

  static int[] heads(GoldDependencies gold) {
    return gold.words().stream().mapToInt(UdWord::head).toArray();
  }

  /** Returns the heads, with each arc that is not projective lifted until it is. */
  static int[] projectiveHeads(GoldDependencies gold) {
    int[] heads = heads(gold);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int token = 0; token < heads.length; token++) {
        if (heads[token] != UdWord.ROOT && !isProjective(heads, token)) {
          heads[token] = heads[heads[token]];
          changed = true;
        }
      }
    }
    return heads;
  }

  private static boolean isProjective(int[] heads, int token) {
    for (int between = Math.min(token, heads[token]) + 1;
        between < Math.max(token, heads[token]);
        between++) {
      int above = between;
      while (above != UdWord.ROOT && above != heads[token]) {
        above = heads[above];
      }
      if (above == UdWord.ROOT) {
        return false;
      }
    }
    return true;
  }
}

package org.cuteforce.ud.internal;

import java.util.ArrayList;
import java.util.List;

/** Attaches anew the marks whose arcs cross another, which Universal Dependencies forbids. */
final class Punctuation {

  private Punctuation() {}

  /** Takes the scores of {@link ArcScorer}. No mark has a child. */
  static void untangle(Draft draft, float[][] scores) {
    int[] heads = draft.heads;
    List<Integer> loose = new ArrayList<>();
    for (int token = 0; token < heads.length; token++) {
      if (draft.relations[token].equals("punct") && crosses(heads, token, heads[token])) {
        loose.add(token);
      }
    }
    loose.forEach(token -> heads[token] = -1);
    for (int token : loose) {
      heads[token] = bestHead(draft, token, scores[token]);
    }
  }

  private static int bestHead(Draft draft, int mark, float[] scores) {
    int first = ArcScorer.first(mark);
    int best = -1;
    for (int head = first; head < first + scores.length; head++) {
      if ((best < 0 || scores[head - first] > scores[best - first])
          && !draft.relations[head].equals("punct")
          && !crosses(draft.heads, mark, head)) {
        best = head;
      }
    }
    // Only a long row of marks has no word within reach.
    return best >= 0 ? best : draft.relations.length == 1 ? mark : nearestWord(draft, mark);
  }

  private static int nearestWord(Draft draft, int mark) {
    for (int step = 1; ; step++) {
      for (int token : new int[] {mark - step, mark + step}) {
        if (token >= 0 && token < draft.size() && !draft.relations[token].equals("punct")) {
          return token;
        }
      }
    }
  }

  /** Returns whether an arc would cross another, or pass over the root. A loose mark has none. */
  private static boolean crosses(int[] heads, int dependent, int head) {
    int left = Math.min(dependent, head);
    int right = Math.max(dependent, head);
    if (right - left < 2) {
      return false;
    }
    int end = Math.min(heads.length, right + ArcScorer.REACH);
    for (int token = ArcScorer.first(left); token < end; token++) {
      int other = heads[token];
      boolean leaves = other < left || other > right || other == token;
      boolean enters = other > left && other < right;
      if (other >= 0
          && ((token > left && token < right)
              ? leaves
              : (token != left && token != right && enters))) {
        return true;
      }
    }
    return false;
  }
}

package org.cuteforce.name.internal;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.encoder.internal.Encoder;
import org.cuteforce.encoder.internal.Encoding;
import org.cuteforce.head.internal.Heads;
import org.cuteforce.lexicon.internal.Words;
import org.cuteforce.name.Name;
import org.cuteforce.network.internal.Projection;

/**
 * Finds the likeliest names in a sentence. A token's class is 0 outside a name, and for each type
 * there is one class that opens a name and one that continues it. One worker's: not thread-safe.
 */
public final class NameReader {
  /** The class of a token that is in no name. */
  public static final int OUTSIDE = 0;

  private final List<String> types;
  private final Encoder encoder;
  private final Projection hidden;
  private final Projection classes;

  /** Creates the scratch memory for heads that know names. */
  public NameReader(Heads heads) {
    types = heads.classes().names();
    encoder = new Encoder(heads.encoder());
    hidden = heads.projection(Heads.NAME_CLUES);
    classes = heads.projection(Heads.NAMES);
  }

  /** Returns the class of the first token of a name. */
  public static int opening(int type) {
    return 2 * type + 1;
  }

  /** Returns the class of its other tokens. */
  public static int continuing(int type) {
    return 2 * type + 2;
  }

  /** Returns the number of classes. */
  public static int classCount(int types) {
    return 2 * types + 1;
  }

  /** Returns the names in order. */
  public List<Name> read(Encoding tokens) {
    List<Name> names = new ArrayList<>();
    for (int start = 0; start < tokens.words().size(); start += Words.STRETCH) {
      float[][] vectors = encoder.stretch(tokens, start);
      int[] path = bestPath(classes.apply(hidden.rectified(vectors)), classCount(types.size()));
      for (int first = 0, end = 1; first < path.length; first = end++) {
        if (path[first] != OUTSIDE) {
          int type = (path[first] - 1) / 2;
          while (end < path.length && path[end] == continuing(type)) {
            end++;
          }
          names.add(new Name(start + first, start + end, types.get(type)));
        }
      }
    }
    return List.copyOf(names);
  }

  /**
   * Returns the best classes in which only an open name is continued. The scores become those of
   * the best path to each class.
   */
  static int[] bestPath(float[][] scores, int count) {
    for (int token = 0; token < scores.length; token++) {
      float[] own = scores[token];
      float[] before = scores[Math.max(0, token - 1)];
      // Taking the best off keeps the sums small, however long the sentence.
      float best = token == 0 ? 0 : before[Projection.best(before, count)];
      for (int inside = 2; inside < count; inside += 2) {
        own[inside] +=
            token == 0
                ? Float.NEGATIVE_INFINITY
                : Math.max(before[inside - 1], before[inside]) - best;
      }
    }
    int[] path = new int[scores.length];
    for (int token = scores.length - 1, next = OUTSIDE; token >= 0; next = path[token--]) {
      float[] own = scores[token];
      boolean isContinued = next != OUTSIDE && next % 2 == 0;
      path[token] =
          isContinued ? (own[next] > own[next - 1] ? next : next - 1) : Projection.best(own, count);
    }
    return path;
  }
}

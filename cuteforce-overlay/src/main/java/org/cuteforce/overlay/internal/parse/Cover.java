package org.cuteforce.overlay.internal.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.cuteforce.overlay.internal.input.BasicChunk;
import org.cuteforce.overlay.internal.input.Input;
import org.cuteforce.overlay.internal.input.Reference;

/** Finds the best row of phrases, chunks and words for a sentence that has no full parse. */
public final class Cover {
  /** What one more piece costs, in points of preference. */
  private static final int PIECE = 1;

  private Cover() {}

  /**
   * Returns the pieces from left to right.
   *
   * @param phrases the phrases that start at a position, in order of merit where all else is equal
   */
  public static List<Parse> of(Input input, IntFunction<List<Path>> phrases) {
    List<List<Reference>> candidates = new ArrayList<>();
    for (int position = 0; position < input.end(); position++) {
      List<Reference> here = new ArrayList<>(phrases.apply(position));
      for (BasicChunk chunk : input.chunks().get(position)) {
        if (!chunk.secondOpinion) {
          here.add(chunk);
        }
      }
      here.add(input.locator().after(position));
      candidates.add(here);
    }
    int[] merit = new int[input.end() + 1];
    Reference[] first = new Reference[input.end()];
    for (int position = input.end() - 1; position >= 0; position--) {
      merit[position] = Integer.MIN_VALUE;
      for (Reference piece : candidates.get(position)) {
        int total = piece.score - PIECE + merit[piece.to];
        if (total > merit[position]
            || (total == merit[position] && piece.to > first[position].to)) {
          merit[position] = total;
          first[position] = piece;
        }
      }
    }
    List<Parse> pieces = new ArrayList<>();
    for (int position = 0; position < input.end(); position = first[position].to) {
      pieces.add(Parse.best(first[position]));
    }
    return pieces;
  }
}

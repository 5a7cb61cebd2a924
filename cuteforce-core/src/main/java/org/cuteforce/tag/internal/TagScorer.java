package org.cuteforce.tag.internal;

import org.cuteforce.lexicon.internal.Reading;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.model.internal.Atoms;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.Scorer;

/**
 * Scores a few supertags in one context. Each is the sum of its parts and of one class of evidence
 * from an earlier step, such as its prior in the dictionary. One worker's: not thread-safe.
 */
public final class TagScorer {
  /** The classes that make up one candidate's score. */
  public static final int WIDTH = Supertags.PARTS + 1;

  private final Supertags supertags;
  private final Scorer scorer;

  /** The classes of all candidates, without repeats, and a mark on each. */
  private final int[] distinct;

  private final boolean[] marked;
  private final int[] classes;
  private final int[] tags;
  private int distinctCount;
  private int count;

  /** Creates the scratch memory for a model whose classes are the parts, then the evidence. */
  public TagScorer(LinearModel model, Supertags supertags) {
    this.supertags = supertags;
    scorer = new Scorer(model);
    distinct = new int[model.weights().classCount()];
    marked = new boolean[distinct.length];
    tags = new int[supertags.size() + Reading.MAX_RETRY_COUNT];
    classes = new int[WIDTH * tags.length];
  }

  /** Forgets the candidates. */
  public void clear() {
    for (int i = 0; i < distinctCount; i++) {
      marked[distinct[i]] = false;
    }
    distinctCount = 0;
    count = 0;
  }

  /** Adds a candidate. */
  public void add(int tag, int evidence) {
    for (int part = 0; part < WIDTH; part++) {
      int column =
          part < Supertags.PARTS ? supertags.part(tag, part) : supertags.partCount() + evidence;
      classes[WIDTH * count + part] = column;
      if (!marked[column]) {
        marked[column] = true;
        distinct[distinctCount++] = column;
      }
    }
    tags[count++] = tag;
  }

  /** Returns the candidate with a supertag, or -1. */
  public int indexOf(int tag) {
    if (marked[supertags.type(tag)]) {
      for (int i = 0; i < count; i++) {
        if (tags[i] == tag) {
          return i;
        }
      }
    }
    return -1;
  }

  /** Scores all candidates. */
  public void run(Atoms<?> atoms) {
    scorer.score(atoms, distinct, distinctCount);
  }

  public int count() {
    return count;
  }

  public int tag(int candidate) {
    return tags[candidate];
  }

  /** Returns a candidate's score from the last {@link #run}. */
  public int score(int candidate) {
    int[] scores = scorer.scores;
    int i = WIDTH * candidate;
    return scores[classes[i]]
        + scores[classes[i + 1]]
        + scores[classes[i + 2]]
        + scores[classes[i + 3]];
  }

  /** Returns one of a candidate's {@link #WIDTH} classes, for a learner. */
  public int column(int candidate, int part) {
    return classes[WIDTH * candidate + part];
  }

  /** Returns the features of the last run, for a learner. */
  public Scorer scorer() {
    return scorer;
  }
}

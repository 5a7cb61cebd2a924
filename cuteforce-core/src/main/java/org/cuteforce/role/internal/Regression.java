package org.cuteforce.role.internal;

import java.nio.ByteBuffer;
import org.cuteforce.model.internal.Atoms;
import org.cuteforce.model.internal.Index;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;
import org.cuteforce.model.internal.Templates;

/** A logistic regression, whose scores are logarithms of odds. Immutable. */
public final class Regression {
  /** The stored weight that stands for a score of 1. */
  public static final int UNIT = 32;

  private final Templates templates;
  private final int classes;
  private final Index rows;
  private final byte[] weights;

  /** Takes a row of weights for each feature, with a weight for each class. */
  public Regression(Templates templates, int classes, Index rows, byte[] weights) {
    this.templates = templates;
    this.classes = classes;
    this.rows = rows;
    this.weights = weights.clone();
  }

  static Regression read(ModelInput in) {
    Templates templates = new Templates(RoleAtom.class, in.readString());
    int classes = in.readInt();
    Index rows = Index.read(in);
    ByteBuffer stored = in.readBytes();
    byte[] weights = new byte[stored.remaining()];
    stored.get(weights);
    return new Regression(templates, classes, rows, weights);
  }

  void write(ModelOutput out) {
    out.write(templates.table());
    out.write(classes);
    rows.write(out);
    out.write(weights);
  }

  /** Returns the features that some templates find in a fact. */
  public static long[] keys(Templates templates, Atoms<RoleAtom> atoms) {
    long[] keys = new long[templates.size()];
    templates.extract(atoms, templates.newHashes(), keys);
    return keys;
  }

  /** Returns what scores facts for one thread. */
  Scorer scorer() {
    return new Scorer();
  }

  /** The scratch memory. Not thread-safe. */
  final class Scorer {
    private final long[] hashes = templates.newHashes();
    private final long[] keys = new long[templates.size()];
    private final int[] found = new int[keys.length];

    /** Returns the score of each class, in {@link #UNIT}s. */
    int[] scores(Atoms<RoleAtom> atoms) {
      templates.extract(atoms, hashes, keys);
      int count = rows.getAll(keys, found);
      int[] scores = new int[classes];
      // Both models have an even number of classes.
      for (int own = 0; own < classes; own += 2) {
        int score = 0;
        int next = 0;
        for (int i = 0; i < count; i++) {
          score += weights[found[i] * classes + own];
          next += weights[found[i] * classes + own + 1];
        }
        scores[own] = score;
        scores[own + 1] = next;
      }
      return scores;
    }
  }
}

package org.cuteforce.chunk.internal;

import java.util.Arrays;
import org.cuteforce.model.internal.Atoms;
import org.cuteforce.model.internal.Scorer;
import org.cuteforce.tag.internal.Word;
import org.jspecify.annotations.Nullable;

/**
 * Labels the words of one sentence by Viterbi search. It keeps the best path to each label, and
 * only those within reach of the best of all, which at most words is one or two. Not thread-safe.
 */
public final class ChunkSearch {
  private static final int UNREACHED = Integer.MIN_VALUE;

  private final Atoms<ChunkAtom> atoms = new Atoms<>(ChunkAtom.class);
  private final ChunkWord[] words;
  private final int[] afterNouns;
  private final int types;
  private final int reach;
  private final Scorer window;
  private final Scorer history;
  private final int[] allLabels;
  private final int[] legal;

  /** For each label, the score of the best path to it, and the path that this one extends. */
  private final int[] scores;

  private final Path[] sources;
  private final Path[] beam;
  private int beamSize;

  /** Prepares the search of a sentence. */
  public ChunkSearch(ChunkModel model, ChunkWord[] words) {
    this.words = words;
    types = model.types().size();
    reach = model.reach();
    window = new Scorer(model.window());
    history = new Scorer(model.history());
    allLabels = new int[Labels.count(types)];
    Arrays.setAll(allLabels, label -> label);
    legal = new int[allLabels.length];
    scores = new int[allLabels.length];
    sources = new Path[allLabels.length];
    beam = new Path[allLabels.length];
    afterNouns = new int[words.length];
    for (int i = words.length - 2; i >= 0; i--) {
      afterNouns[i] = words[i + 1].nominal() ? afterNouns[i + 1] : words[i + 1].pos();
    }
  }

  /** Returns the best labels. */
  public int[] best() {
    return best(null, 0);
  }

  /** Returns the best labels when each of {@code gold} loses a margin, as a learner needs. */
  public int[] best(int @Nullable [] gold, int margin) {
    beam[0] = Path.START;
    beamSize = 1;
    for (int i = 0; i < words.length; i++) {
      describe(i);
      int[] own = window.score(atoms, allLabels, allLabels.length);
      if (gold != null) {
        own[gold[i]] -= margin;
      }
      prune(i, expand(i, own));
    }
    int best = 0;
    while (beam[best].deficit > 0) {
      best++;
    }
    return beam[best].labels(words.length);
  }

  /** Finds the best path to each label of a word, and returns the best score. */
  private int expand(int index, int[] own) {
    Arrays.fill(scores, UNREACHED);
    int best = UNREACHED;
    for (int b = 0; b < beamSize; b++) {
      Path path = beam[b];
      int count = Labels.following(path.label, types, index == words.length - 1, legal);
      describe(path);
      int[] added = history.score(atoms, legal, count);
      for (int i = 0; i < count; i++) {
        int label = legal[i];
        int score = own[label] + added[label] - path.deficit;
        if (score > scores[label]) {
          scores[label] = score;
          sources[label] = path;
          best = Math.max(best, score);
        }
      }
    }
    return best;
  }

  private void prune(int index, int best) {
    beamSize = 0;
    for (int label = 0; label < scores.length; label++) {
      if (scores[label] >= best - reach) {
        beam[beamSize++] = sources[label].extend(words, index, label, best - scores[label]);
      }
    }
  }

  /** Returns a word's features that no path changes, for a learner. The array is reused. */
  public long[] windowFeatures(int index) {
    describe(index);
    window.extract(atoms);
    return window.keys;
  }

  /** Returns a word's features after a path, for a learner. The array is reused. */
  public long[] historyFeatures(int index, Path path) {
    describe(index);
    describe(path);
    history.extract(atoms);
    return history.keys;
  }

  private void describe(int index) {
    Word word = words[index].spelling();
    atoms.set(ChunkAtom.WORD, word.id);
    atoms.set(ChunkAtom.POS, words[index].pos());
    atoms.set(ChunkAtom.PATTERN, word.pattern);
    atoms.set(ChunkAtom.SUFFIX2, word.suffix(2));
    atoms.set(ChunkAtom.SUFFIX3, word.suffix(3));
    atoms.set(ChunkAtom.PREFIX4, word.prefix(4));
    atoms.set(ChunkAtom.AFTER_NOUNS, afterNouns[index]);

    ChunkWord left = at(index - 1);
    atoms.set(ChunkAtom.L1_WORD, left.id());
    atoms.set(ChunkAtom.L1_POS, left.pos());
    atoms.set(ChunkAtom.L1_PATTERN, left.spelling().pattern);
    atoms.set(ChunkAtom.L1_SUFFIX2, left.spelling().suffix(2));
    atoms.set(ChunkAtom.L2_WORD, at(index - 2).id());
    atoms.set(ChunkAtom.L2_POS, at(index - 2).pos());

    ChunkWord right = at(index + 1);
    atoms.set(ChunkAtom.R1_WORD, right.id());
    atoms.set(ChunkAtom.R1_POS, right.pos());
    atoms.set(ChunkAtom.R1_PATTERN, right.spelling().pattern);
    atoms.set(ChunkAtom.R1_SUFFIX2, right.spelling().suffix(2));
    atoms.set(ChunkAtom.R2_WORD, at(index + 2).id());
    atoms.set(ChunkAtom.R2_POS, at(index + 2).pos());
    atoms.set(ChunkAtom.R3_POS, at(index + 3).pos());
  }

  private void describe(Path path) {
    atoms.set(ChunkAtom.LABEL, path.label);
    atoms.set(ChunkAtom.FIRST_WORD, at(path.first).id());
    atoms.set(ChunkAtom.FIRST_POS, at(path.first).pos());
    atoms.set(ChunkAtom.BEFORE, path.before);
    atoms.set(ChunkAtom.BEFORE_WORD, at(path.first - 1).id());
  }

  private ChunkWord at(int index) {
    return ChunkWord.at(words, index);
  }
}

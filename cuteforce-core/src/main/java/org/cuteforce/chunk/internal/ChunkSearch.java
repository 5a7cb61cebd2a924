package org.cuteforce.chunk.internal;

import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.model.internal.Atoms;
import org.cuteforce.model.internal.Scorer;

/**
 * Labels the words of one sentence by Viterbi search, which keeps the best path to each label. Time
 * goes into looking features up, so a filter with few features first rules labels out, and paths
 * far behind the best are dropped. Most words are then left with nothing to decide. Not
 * thread-safe.
 */
public final class ChunkSearch {
  private static final int UNREACHED = Integer.MIN_VALUE;

  private final Atoms<ChunkAtom> atoms = new Atoms<>(ChunkAtom.class);
  private final ChunkWord[] words;
  private final int[] afterNouns;
  private final ChunkModel model;
  private final Scorer filter;
  private final Scorer window;
  private final Scorer history;

  /** The labels that the current word may get. */
  private final int[] candidates;

  /** Those of them that may follow one path. */
  private final int[] legal;

  /** By label, the score of the best path to it, and the path that this one extends. */
  private final int[] scores;

  private final int[] zeros;
  private final Path[] sources;
  private final Path[] beam;
  private int beamSize;

  /** Prepares the search of a sentence. */
  public ChunkSearch(ChunkModel model, ChunkWord[] words) {
    this.model = model;
    this.words = words;
    filter = new Scorer(model.filter());
    window = new Scorer(model.window());
    history = new Scorer(model.history());
    int labels = Labels.count(model.types().size());
    candidates = new int[labels];
    legal = new int[labels];
    scores = new int[labels];
    zeros = new int[labels];
    sources = new Path[labels];
    beam = new Path[labels];
    afterNouns = new int[words.length];
    for (int i = words.length - 2; i >= 0; i--) {
      afterNouns[i] = words[i + 1].nominal() ? afterNouns[i + 1] : words[i + 1].pos();
    }
  }

  /** Returns the best labels. */
  public int[] best() {
    start();
    for (int i = 0; i < words.length; i++) {
      describe(i);
      int count = shortlist(listCandidates(i));
      // With one label to go to, the window would add the same to all paths.
      advance(i, count, count == 1 ? zeros : window.score(atoms, candidates, count));
    }
    return finish();
  }

  /** Returns the best labels when each of {@code gold} loses a margin, without the filter. */
  public int[] rival(int[] gold, int margin) {
    start();
    for (int i = 0; i < words.length; i++) {
      describe(i);
      int count = listCandidates(i);
      int[] own = window.score(atoms, candidates, count);
      own[gold[i]] -= margin;
      advance(i, count, own);
    }
    return finish();
  }

  private void start() {
    beam[0] = Path.START;
    beamSize = 1;
  }

  private int[] finish() {
    int best = 0;
    while (beam[best].deficit > 0) {
      best++;
    }
    return beam[best].labels(words.length);
  }

  /** Lists the labels that may follow some path, and returns how many. */
  private int listCandidates(int index) {
    int types = model.types().size();
    boolean isFinal = index == words.length - 1;
    int count = 0;
    for (int b = 0; b < beamSize; b++) {
      if (!repeatsChoices(b)) {
        count = Labels.following(beam[b].label, types, isFinal, candidates, count);
      }
    }
    return count;
  }

  /** Whether the same labels may follow a path as follow one before it in the beam. */
  private boolean repeatsChoices(int path) {
    for (int b = 0; b < path; b++) {
      if (Labels.openType(beam[b].label) == Labels.openType(beam[path].label)) {
        return true;
      }
    }
    return false;
  }

  /** Keeps the candidates that the filter thinks possible, and returns how many: at least one. */
  private int shortlist(int count) {
    int[] rough = filter.score(atoms, candidates, count);
    int best = UNREACHED;
    for (int i = 0; i < count; i++) {
      best = Math.max(best, rough[candidates[i]]);
    }
    int least = best - model.filterReach();
    int kept = 0;
    for (int i = 0; i < count; i++) {
      candidates[kept] = candidates[i];
      kept += rough[candidates[i]] >= least ? 1 : 0;
    }
    return kept;
  }

  /** Extends the beam by a word, whose window scores are {@code own}. */
  private void advance(int index, int count, int[] own) {
    if (count == 1 && beamSize == 1) {
      beam[0] = beam[0].extend(words, index, candidates[0], 0);
      return;
    }
    for (int i = 0; i < count; i++) {
      scores[candidates[i]] = UNREACHED;
    }
    int best = UNREACHED;
    for (int b = 0; b < beamSize; b++) {
      best = Math.max(best, expand(beam[b], count, own));
    }
    beamSize = 0;
    for (int i = 0; i < count; i++) {
      int label = candidates[i];
      if (best - scores[label] <= model.reach()) {
        beam[beamSize++] = sources[label].extend(words, index, label, best - scores[label]);
      }
    }
  }

  /** Offers a path to each candidate that may follow it, and returns its best score. */
  private int expand(Path path, int candidateCount, int[] own) {
    int count = 0;
    for (int i = 0; i < candidateCount; i++) {
      legal[count] = candidates[i];
      count += Labels.mayFollow(path.label, candidates[i]) ? 1 : 0;
    }
    if (count == 0) {
      return UNREACHED;
    }
    describe(path);
    int[] added = history.score(atoms, legal, count);
    int best = UNREACHED;
    for (int i = 0; i < count; i++) {
      int label = legal[i];
      int score = own[label] + added[label] - path.deficit;
      best = Math.max(best, score);
      if (score > scores[label]) {
        scores[label] = score;
        sources[label] = path;
      }
    }
    return best;
  }

  /** Returns the filter's features and scores of some labels for a word, for a learner. */
  public Scorer filter(int index, int[] labels) {
    describe(index);
    filter.score(atoms, labels, labels.length);
    return filter;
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
    atoms.set(ChunkAtom.FIRST_POS, at(path.first).pos());
    atoms.set(ChunkAtom.BEFORE, path.before);
  }

  private ChunkWord at(int index) {
    return ChunkWord.at(words, index);
  }
}

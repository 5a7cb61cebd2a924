package org.cuteforce.ud.internal;

import java.util.Arrays;
import java.util.List;
import org.cuteforce.head.internal.Classes;
import org.cuteforce.head.internal.Heads;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.LogSum;
import org.cuteforce.network.internal.Projection;
import org.cuteforce.network.internal.Rows;

/**
 * Gives each token of a tree the likeliest tags and relation that are {@linkplain Validity valid}
 * together, from the root down. Where a head can have only one child of a kind, the surest one gets
 * it. A child that a function word cannot have goes to that word's head. One worker's: not
 * thread-safe.
 */
final class Labeller {
  /** What a head has among its children so far. */
  private static final int SUBJECT = 1;

  private static final int OBJECT = 2;
  private static final int COPULA = 4;

  private final Kernels kernels;
  private final Classes classes;
  private final List<String> universalTags;
  private final List<String> pennTags;

  /** The relations without their subtypes, and what each makes its head have. */
  private final String[] kinds;

  private final int[] supplies;
  private final int fixed;
  private final Projection dependents;
  private final Projection heads;
  private final Projection relations;
  private final Projection moved;
  private final Rows arcs;
  private final float[][] ends = new float[2][];

  /** A sentence in the making. */
  final class Labels {
    final Draft draft;

    /** Each token's pair of tags, and the hidden layer over its arc. */
    final int[] pairs;

    final float[][] hidden;

    private final float[][] pairScores;
    private final float[][] asDependent;
    private final float[][] asHead;
    private final float[][] scores;
    private final int[] favourites;
    private final String[] kindOf;
    private final int[] has;

    /** The relation that was last set. */
    private int chosen;

    private Labels(Draft draft, float[][] vectors, float[][] pairScores) {
      this.draft = draft;
      this.pairScores = pairScores;
      pairs = new int[draft.size()];
      favourites = new int[pairs.length];
      kindOf = new String[pairs.length];
      has = new int[pairs.length];
      asDependent = dependents.apply(vectors);
      asHead = heads.apply(vectors);
      hidden = Arrays.copyOf(arcs.reserve(pairs.length), pairs.length);
      for (int token = 0; token < pairs.length; token++) {
        join(token);
      }
      scores = relations.apply(hidden);
      Arrays.setAll(favourites, token -> Projection.best(scores[token], kinds.length));
    }

    private void join(int token) {
      ends[0] = asDependent[token];
      ends[1] = asHead[draft.heads[token]];
      kernels.sum(ends, 2, 0, hidden[token]);
    }

    /** Returns the tag that a token counts as if it opens a fixed expression, or else nothing. */
    String externalTag(int token) {
      return opensFixed(token) ? Validity.externalTag(draft.upos[token], kindOf[token]) : "";
    }

    private boolean opensFixed(int token) {
      int next = token + 1;
      return next < pairs.length && draft.heads[next] == token && favourites[next] == fixed;
    }

    /** Returns the tokens by their depth, and at each depth the surest of its relation first. */
    private long[] order() {
      long[] order = new long[pairs.length];
      int[] depths = new int[pairs.length];
      for (int token = 0; token < order.length; token++) {
        float[] own = scores[token];
        float doubt = LogSum.of(own, kinds.length) - own[favourites[token]];
        order[token] =
            (long) depth(token, depths) << 47
                | (long) Float.floatToIntBits(Math.max(0, doubt)) << Short.SIZE
                | token;
      }
      Arrays.sort(order);
      return order;
    }

    private int depth(int token, int[] known) {
      int steps = 0;
      int above = token;
      for (; !draft.isRoot(above) && known[above] == 0; above = draft.heads[above]) {
        steps++;
      }
      known[token] = known[above] + steps;
      return known[token];
    }

    private void label(int token) {
      while (!draft.isRoot(token)
          && !Validity.governs(kindOf[draft.heads[token]], kinds[favourites[token]])) {
        draft.heads[token] = draft.heads[draft.heads[token]];
        join(token);
        float[] anew = moved.apply(new float[][] {hidden[token]})[0];
        System.arraycopy(anew, 0, scores[token], 0, anew.length);
        favourites[token] = Projection.best(anew, kinds.length);
      }
      int pair = Projection.best(pairScores[token], universalTags.size());
      int relation = favourites[token];
      boolean isValid = isValid(token, pair, relation);
      set(token, pair, relation);
      if (!isValid) {
        choose(token);
      }
      if (!draft.isRoot(token)) {
        has[draft.heads[token]] |= supplies[chosen];
      }
    }

    private void choose(int token) {
      float best = Float.NEGATIVE_INFINITY;
      for (int pair = 0; pair < universalTags.size(); pair++) {
        for (int relation = 0; relation < kinds.length; relation++) {
          float score = pairScores[token][pair] + scores[token][relation];
          if (score > best && isValid(token, pair, relation)) {
            best = score;
            set(token, pair, relation);
          }
        }
      }
    }

    private void set(int token, int pair, int relation) {
      pairs[token] = pair;
      chosen = relation;
      draft.upos[token] = universalTags.get(pair);
      draft.xpos[token] = pennTags.get(pair);
      kindOf[token] = draft.isRoot(token) ? "root" : kinds[relation];
      draft.relations[token] = draft.isRoot(token) ? "root" : classes.relations().get(relation);
    }

    private boolean isValid(int token, int pair, int relation) {
      String upos = universalTags.get(pair);
      String kind = draft.isRoot(token) ? "root" : kinds[relation];
      if (upos.equals("AUX")) {
        String lemma = classes.lemmas().lemma(draft.forms[token], classes.pairs().get(pair));
        if (kind.equals("cop") ? !lemma.equals("be") : !Validity.isAuxiliary(lemma)) {
          return false;
        }
      }
      if (draft.isRoot(token)) {
        return true;
      }
      String external = opensFixed(token) ? Validity.externalTag(upos, kind) : "";
      return Validity.fits(external.isEmpty() ? upos : external, kind)
          && suits(draft.heads[token], token, relation);
    }

    private boolean suits(int head, int token, int relation) {
      String kind = kinds[relation];
      return (has[head] & supplies[relation] & (SUBJECT | OBJECT)) == 0
          && Validity.governs(kindOf[head], kind)
          && (head < token || !Validity.isRightward(kind))
          && (relation != fixed || !draft.upos[head].equals("PROPN"))
          && (!kind.equals("obl")
              || (has[head] & (SUBJECT | COPULA)) != 0
              || !Validity.isNominal(draft.upos[head], kindOf[head]));
    }
  }

  Labeller(Heads model) {
    kernels = model.encoder().kernels();
    classes = model.classes();
    universalTags = classes.universalTags();
    pennTags = classes.pennTags();
    kinds = classes.relations().stream().map(name -> name.split(":", 2)[0]).toArray(String[]::new);
    supplies = classes.relations().stream().mapToInt(Labeller::supply).toArray();
    fixed = classes.relations().indexOf("fixed");
    dependents = model.projection(Heads.DEPENDENT);
    heads = model.projection(Heads.HEAD);
    relations = model.projection(Heads.RELATIONS);
    moved = model.projection(Heads.RELATIONS);
    arcs = new Rows(model.network().get(Heads.DEPENDENT).rows());
  }

  private static int supply(String relation) {
    if (relation.startsWith("subj", 1)) {
      return relation.endsWith(":outer") ? COPULA : SUBJECT;
    }
    return relation.equals("obj") ? OBJECT : relation.equals("cop") ? COPULA : 0;
  }

  /** Fills in the tags and the relations. The result lasts until the next call. */
  Labels label(Draft draft, float[][] vectors, float[][] pairScores) {
    Labels labels = new Labels(draft, vectors, pairScores);
    for (long place : labels.order()) {
      labels.label((int) place & 0xFFFF);
    }
    return labels;
  }
}

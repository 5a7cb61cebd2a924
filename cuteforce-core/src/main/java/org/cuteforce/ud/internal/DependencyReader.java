package org.cuteforce.ud.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cuteforce.encoder.internal.Encoder;
import org.cuteforce.encoder.internal.Encoding;
import org.cuteforce.head.internal.Classes;
import org.cuteforce.head.internal.Heads;
import org.cuteforce.lexicon.internal.Words;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.Network;
import org.cuteforce.network.internal.Projection;
import org.cuteforce.text.Sentence;
import org.cuteforce.ud.UdWord;
import org.jspecify.annotations.Nullable;

/** Reads a valid tree with all its columns off a sentence's vectors. One worker's. */
public final class DependencyReader {
  /** The nats by which a pair of tags is preferred if it has the Penn tag that the caller gave. */
  private static final float TRUST = 2;

  private final Kernels kernels;
  private final Classes classes;
  private final List<String> pennTags;
  private final Encoder encoder;
  private final Projection pairs;
  private final @Nullable Projection syntax;
  private final ArcScorer arcs;
  private final Labeller labeller;

  /** For each pair of tags, the rows of the features that it may have. */
  private final float[][][] featureRows;

  private final float[] products;
  private final float[] strands = Kernels.newStrands();

  /** Creates the scratch memory for heads that parse. */
  public DependencyReader(Heads heads) {
    kernels = heads.encoder().kernels();
    classes = heads.classes();
    pennTags = classes.pennTags();
    encoder = new Encoder(heads.encoder());
    pairs = heads.projection(Network.PAIRS);
    syntax = heads.network().has(Heads.SYNTAX) ? heads.projection(Heads.SYNTAX) : null;
    arcs = new ArcScorer(heads);
    labeller = new Labeller(heads);
    float[][] rows =
        classes.features().isEmpty()
            ? new float[0][]
            : heads.network().get(Heads.FEATURES).toRows();
    featureRows =
        classes.featuresOfPair().stream()
            .map(own -> Arrays.stream(own).mapToObj(row -> rows[row]).toArray(float[][]::new))
            .toArray(float[][][]::new);
    products = new float[rows.length];
  }

  /**
   * Returns a word for each token.
   *
   * @param tags a Penn tag for each, from any tagger
   */
  public List<UdWord> read(Sentence sentence, Encoding tokens, List<String> tags) {
    List<UdWord> words = new ArrayList<>(tokens.words().size());
    for (int start = 0; start < tokens.words().size(); start += Words.STRETCH) {
      float[][] vectors = encoder.stretch(tokens, start);
      float[][] pairScores = pairs.apply(vectors);
      String[] forms = new String[vectors.length];
      for (int i = 0; i < forms.length; i++) {
        forms[i] = tokens.words().get(start + i).form;
        prefer(tags.get(start + i), pairScores[i]);
      }
      read(forms, syntax == null ? vectors : syntax.rectified(vectors), pairScores)
          .addTo(words, sentence, classes.lemmas());
    }
    return Collections.unmodifiableList(words);
  }

  private void prefer(String tag, float[] scores) {
    if (!pennTags.get(Projection.best(scores, pennTags.size())).equals(tag)) {
      for (int pair = 0; pair < pennTags.size(); pair++) {
        scores[pair] += pennTags.get(pair).equals(tag) ? TRUST : 0;
      }
    }
  }

  private Draft read(String[] forms, float[][] vectors, float[][] pairScores) {
    float[][] scores = arcs.score(vectors);
    Draft draft = new Draft(forms, Arborescence.of(scores));
    Labeller.Labels labels = labeller.label(draft, vectors, pairScores);
    Punctuation.untangle(draft, scores);
    for (int token = 0; token < forms.length; token++) {
      String features = features(labels.pairs[token], labels.hidden[token]);
      String external = labels.externalTag(token);
      draft.features[token] = external.isEmpty() ? features : with(features, "ExtPos=" + external);
    }
    Agreement.enforce(draft);
    return draft;
  }

  private String features(int pair, float[] hidden) {
    int count = pair < featureRows.length ? featureRows[pair].length : 0;
    if (count > 1) {
      kernels.dots(hidden, featureRows[pair], count, strands, products);
    }
    return count == 0
        ? ""
        : classes
            .features()
            .get(classes.featuresOfPair().get(pair)[Projection.best(products, count)]);
  }

  private static String with(String features, String more) {
    return Stream.concat(Arrays.stream(features.split("\\|", -1)), Stream.of(more))
        .filter(feature -> !feature.isEmpty())
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .collect(Collectors.joining("|"));
  }
}

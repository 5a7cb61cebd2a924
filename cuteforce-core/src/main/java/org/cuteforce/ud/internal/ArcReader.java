package org.cuteforce.ud.internal;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.encoder.internal.Encoder;
import org.cuteforce.encoder.internal.Encoding;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.lexicon.internal.Words;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.ud.UdWord;

/** Finds tags and dependencies with an {@link ArcNetwork}. One worker's: not thread-safe. */
public final class ArcReader {
  private final ArcNetwork network;
  private final Encoder encoder;
  private final float[] strands = new float[Kernels.STRANDS];

  /** Creates the scratch memory. */
  public ArcReader(ArcNetwork network) {
    this.network = network;
    encoder = new Encoder(network.encoder);
  }

  /** Reads some sentences, whose tokens have their contexts. */
  public List<Skeleton> read(List<List<Word>> sentences) {
    List<Encoding> encodings = encoder.encode(sentences);
    List<Skeleton> all = new ArrayList<>(sentences.size());
    for (List<Word> sentence : sentences) {
      List<Word> tokens = Words.copies(sentence);
      encoder.attach(encodings.get(all.size()), tokens);
      Skeleton whole = new Skeleton(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
      for (int start = 0; start < tokens.size(); start += Words.STRETCH) {
        extend(
            whole,
            encoder.vectors(tokens.subList(start, Math.min(tokens.size(), start + Words.STRETCH))));
      }
      all.add(whole);
    }
    return all;
  }

  /** Adds a stretch, whose tree hangs from the root of the first. */
  private void extend(Skeleton whole, float[][] vectors) {
    int start = whole.heads().size();
    int root = whole.heads().indexOf(UdWord.ROOT);
    for (float[] scores : network.apply(ArcNetwork.PAIRS, vectors)) {
      whole.pairs().add(best(scores, network.pairs));
    }
    int[] heads = Arborescence.of(scoreArcs(vectors), ArcNetwork.REACH);
    float[][] hidden = network.apply(ArcNetwork.DEPENDENT, vectors);
    float[][] asHead = network.apply(ArcNetwork.HEAD, vectors);
    for (int token = 0; token < heads.length; token++) {
      network.kernels.sum(new float[][] {hidden[token], asHead[heads[token]]}, 2, 0, hidden[token]);
    }
    float[][] scores = network.apply(ArcNetwork.RELATIONS, hidden);
    for (int token = 0; token < heads.length; token++) {
      boolean isTop = heads[token] == token;
      whole.heads().add(!isTop ? start + heads[token] : start == 0 ? UdWord.ROOT : root);
      whole
          .relations()
          .add(!isTop ? best(scores[token], network.relations) : start == 0 ? "root" : "parataxis");
    }
  }

  /** Returns for each token the scores of the heads within its reach, from the leftmost on. */
  private float[][] scoreArcs(float[][] vectors) {
    float[][] seekers = network.apply(ArcNetwork.SEEKER, vectors);
    float[][] offers = network.apply(ArcNetwork.OFFER, vectors);
    float[][] scores = new float[vectors.length][];
    for (int token = 0; token < scores.length; token++) {
      int first = Math.max(0, token - ArcNetwork.REACH);
      scores[token] = new float[Math.min(scores.length, token + ArcNetwork.REACH + 1) - first];
      for (int i = 0; i < scores[token].length; i++) {
        float[] distance = network.distances[ArcNetwork.distance(token, first + i)];
        scores[token][i] =
            network.kernels.dot(seekers[token], offers[first + i], strands)
                + network.kernels.dot(seekers[token], distance, strands);
      }
    }
    return scores;
  }

  private static String best(float[] scores, List<String> names) {
    int best = 0;
    for (int i = 1; i < names.size(); i++) {
      best = scores[i] > scores[best] ? i : best;
    }
    return names.get(best);
  }
}

package org.cuteforce.train.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.model.internal.Index;
import org.cuteforce.model.internal.Templates;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.Network;
import org.cuteforce.network.internal.Tensor;
import org.cuteforce.ud.UdWord;
import org.cuteforce.ud.internal.ArcNetwork;
import org.cuteforce.ud.internal.TokenAtom;

/** Trains an {@link ArcNetwork}. Not thread-safe. */
public final class ArcNetworkTrainer {
  /** The large model's. */
  public static final EncoderDesign DESIGN =
      new EncoderDesign(192, 1536, List.of(), 2, 128, 0.25f, 6);

  private static final int WORD_ROWS = 4000;
  private static final int ARC_WIDTH = 192;
  private static final int RELATION_WIDTH = 128;
  private static final int BATCH_WORDS = 500;
  private static final float RATE = 0.002f;

  /** A sentence whose words have their contexts. */
  public record Example(List<Word> words, Dictionary dictionary, List<UdWord> gold)
      implements TrainingExample {}

  private final List<Example> examples;
  private final EncoderLearner encoder;
  private final List<String> pairs;
  private final List<String> relations;
  final Map<String, Parameter> parameters;
  final Softmax softmax;
  private final Tape tape;

  /** Numbers the features and the classes, and draws the first weights. */
  public ArcNetworkTrainer(
      List<Example> examples, Supertags supertags, EncoderDesign design, long seed) {
    this.examples = examples;
    encoder =
        new EncoderLearner(
            design, Vocabulary.ofWords(examples, supertags, false, WORD_ROWS), supertags);
    List<UdWord> words = examples.stream().flatMap(example -> example.gold.stream()).toList();
    pairs = words.stream().map(ArcNetworkTrainer::pair).distinct().toList();
    relations =
        Stream.concat(
                Stream.of("dep"),
                words.stream().filter(word -> word.head() != UdWord.ROOT).map(UdWord::relation))
            .distinct()
            .toList();
    SplittableRandom random = new SplittableRandom(seed);
    parameters = design.parameters(encoder.features().size(), random);
    EncoderDesign.addLayer(ArcNetwork.PAIRS, pairs.size(), design.width(), parameters, random);
    EncoderDesign.addLayer(ArcNetwork.SEEKER, ARC_WIDTH, design.width(), parameters, random);
    EncoderDesign.addLayer(ArcNetwork.OFFER, ARC_WIDTH, design.width(), parameters, random);
    parameters.put(
        ArcNetwork.DISTANCES, Parameter.table(ArcNetwork.DISTANCE_COUNT, ARC_WIDTH, 0.01, random));
    EncoderDesign.addLayer(
        ArcNetwork.DEPENDENT, RELATION_WIDTH, design.width(), parameters, random);
    EncoderDesign.addLayer(ArcNetwork.HEAD, RELATION_WIDTH, design.width(), parameters, random);
    EncoderDesign.addLayer(
        ArcNetwork.RELATIONS, relations.size(), RELATION_WIDTH, parameters, random);
    tape = new Tape(parameters, Kernels.best());
    softmax = new Softmax(tape.kernels);
  }

  private static String pair(UdWord word) {
    return word.upos() + " " + word.xpos();
  }

  /** Trains, and returns the result, with a byte for each weight or with all four. */
  public ArcNetwork train(Schedule schedule, boolean rounded) throws IOException {
    schedule.run(examples, this::learn, parameters.values(), BATCH_WORDS, RATE);
    Map<String, Tensor> tensors = new LinkedHashMap<>();
    parameters.forEach((name, parameter) -> tensors.put(name, parameter.toTensor()));
    Network network =
        new Network(
            encoder.features().rows(),
            new Templates(TokenAtom.class, ""),
            Index.of(new long[0]),
            tensors);
    return new ArcNetwork(
        rounded ? network.rounded() : network,
        pairs,
        relations,
        examples.get(0).dictionary,
        encoder.supertags());
  }

  /** Adds the gradient of one batch, whose longest sentence comes first. */
  void learn(List<Example> batch, SplittableRandom random) {
    Signal vectors = encoder.encode(batch, tape, random);
    int[] starts = TrainingExample.starts(batch);
    IntList heads = new IntArrayList();
    for (int sentence = 0; sentence < batch.size(); sentence++) {
      for (UdWord word : batch.get(sentence).gold) {
        heads.add(word.head() == UdWord.ROOT ? heads.size() : starts[sentence] + word.head());
      }
    }
    learnArcs(vectors, starts, heads);
    Signal tags = tape.dense(ArcNetwork.PAIRS, vectors);
    Signal ends = tape.dense(ArcNetwork.DEPENDENT, vectors);
    tape.addRows(tape.dense(ArcNetwork.HEAD, vectors), heads, ends);
    Signal labels =
        tape.dense(
            ArcNetwork.RELATIONS, tape.rectify(ends, encoder.design().dropout() / 2, random));
    int row = 0;
    for (Example example : batch) {
      for (UdWord word : example.gold) {
        softmax.choose(
            tags.values[row], pairs.size(), pairs.indexOf(pair(word)), 0, tags.gradient[row]);
        if (word.head() != UdWord.ROOT) {
          softmax.choose(
              labels.values[row],
              relations.size(),
              relations.indexOf(word.relation()),
              0,
              labels.gradient[row]);
        }
        row++;
      }
    }
    tape.backward();
  }

  private void learnArcs(Signal vectors, int[] starts, IntList heads) {
    Signal seekers = tape.dense(ArcNetwork.SEEKER, vectors);
    Signal offers = tape.dense(ArcNetwork.OFFER, vectors);
    Signal distances =
        tape.embed(
            ArcNetwork.DISTANCES,
            IntList.of(IntStream.range(0, ArcNetwork.DISTANCE_COUNT).toArray()),
            1);
    for (int sentence = 0; sentence + 1 < starts.length; sentence++) {
      int[] candidates = IntStream.range(starts[sentence], starts[sentence + 1]).toArray();
      for (int token : candidates) {
        int[] lengths = new int[candidates.length];
        Arrays.setAll(lengths, i -> ArcNetwork.distance(token, candidates[i]));
        float[] scores = new float[candidates.length];
        float[] gradient = new float[candidates.length];
        softmax.ask(seekers, token, offers, candidates, scores);
        softmax.ask(seekers, token, distances, lengths, scores);
        softmax.choose(scores, scores.length, heads.getInt(token) - starts[sentence], 0, gradient);
        softmax.answer(seekers, token, offers, candidates, gradient);
        softmax.answer(seekers, token, distances, lengths, gradient);
      }
    }
  }
}

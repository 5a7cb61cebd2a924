package org.cuteforce.train.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cuteforce.encoder.internal.Pooling;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.network.internal.Network;
import org.cuteforce.parse.internal.Configuration;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.LinearOracle;
import org.cuteforce.parse.internal.Slots;
import org.cuteforce.parse.internal.StateFeatures;
import org.cuteforce.parse.internal.Transition;
import org.cuteforce.tag.internal.TagCandidates;

/** Learns the supertags of the lexical items, and the parser's transitions. Not thread-safe. */
final class ParserHead implements Head {
  /**
   * The weight of the loss that keeps the probabilities of a state's transitions adding up to one.
   */
  static final float PULL = 0.05f;

  private final Design design;
  private final Grammar grammar;
  private final Vocabulary states;
  private final StateFeatures features;
  private final IdentityHashMap<Dictionary, TagCandidates> candidates = new IdentityHashMap<>();

  ParserHead(Design design, Grammar grammar, Vocabulary states) {
    this.design = design;
    this.grammar = grammar;
    this.states = states;
    features = new StateFeatures(design.stateTemplates(), grammar.supertags());
  }

  @Override
  public void addTo(Parameters all, int width) {
    int parts = grammar.supertags().partCount();
    all.layer(Network.QUERY, design.query(), width);
    all.table(Network.TAGS, parts + Dictionary.PRIORS, design.query(), 0.05);
    all.table(Network.STATES, states.size(), design.hidden(), 0.05);
    for (int slot = 0; slot < Slots.COUNT; slot++) {
      all.weights(Network.slot(slot), design.hidden(), width, 0.5);
    }
    all.scores(Network.TRANSITIONS, LinearOracle.columns(grammar.rules()) + 1, design.hidden());
    all.table(Network.READINGS, parts, design.hidden(), 0.01);
  }

  @Override
  public boolean learnsFrom(Sample sample) {
    return sample.tree() != null;
  }

  private static TreeExample tree(Sample sample) {
    return Objects.requireNonNull(sample.tree());
  }

  @Override
  public void learn(Batch batch) {
    Tape tape = batch.tape();
    int[] starts = Sample.starts(batch.samples(), sample -> tree(sample).items.size());
    Signal vectors = pool(batch, starts);
    TagChoices choices = new TagChoices(tape, grammar.supertags(), batch.softmax());
    for (Sample sample : batch.samples()) {
      TreeExample example = tree(sample);
      TagCandidates offered =
          candidates.computeIfAbsent(
              sample.dictionary(), known -> new TagCandidates(known, grammar.supertags()));
      for (int i = 0; i < example.tags.length; i++) {
        offered.collect(example.items.get(i), i);
        choices.add(offered, example.targets[i]);
      }
    }
    choices.learnTags(tape.rectify(tape.dense(Network.QUERY, vectors), 0, batch.random()));
    Stacks stacks = new Stacks(tape, features, states.rows(), vectors, starts);
    IntList wanted = new IntArrayList();
    BitSet unary = new BitSet();
    IntList takers = new IntArrayList();
    for (int sentence = 0; sentence < batch.samples().size(); sentence++) {
      TreeExample example = tree(batch.samples().get(sentence));
      int start = starts[sentence];
      int[] guesses = new int[example.tags.length];
      Arrays.setAll(guesses, i -> choices.guess(start + i, example.tags[i]));
      for (Configuration state : example.states(guesses, grammar)) {
        int transition = example.transitions.getInt(state.steps());
        if (Transition.kind(transition) == Transition.ACTIVE) {
          takers.add(wanted.size());
        }
        unary.set(wanted.size(), Transition.kind(transition) == Transition.UNIT);
        wanted.add(LinearOracle.column(transition));
        stacks.add(state, sentence);
      }
    }
    Signal hidden = tape.rectify(stacks.takeSums(), design.encoder().dropout() / 2, batch.random());
    choices.learnRevisions(hidden, takers);
    learnTransitions(batch, hidden, wanted, unary);
  }

  /** Returns the vectors of the lexical items, as {@link Pooling} makes them. */
  private static Signal pool(Batch batch, int[] starts) {
    int[] firsts = new int[starts[starts.length - 1]];
    int[] lasts = new int[firsts.length];
    for (int sentence = 0, row = 0; sentence < batch.samples().size(); sentence++) {
      Sample sample = batch.samples().get(sentence);
      int first = 0;
      for (Word item : tree(sample).items) {
        first = Pooling.first(sample.tokens(), first, item);
        firsts[row] = batch.starts()[sentence] + first;
        lasts[row++] = batch.starts()[sentence] + Pooling.last(sample.tokens(), first, item);
      }
    }
    Signal tokens = batch.vectors();
    Signal items = batch.tape().zeros(firsts.length, tokens.width());
    batch.tape().copyHalves(tokens, 0, lasts, 0, items);
    batch.tape().copyHalves(tokens, tokens.width() / 2, firsts, 1, items);
    return items;
  }

  /**
   * Learns each state's transition, and by the last output whether that is a unary rule. Few
   * outputs have a gradient worth passing back, so that takes no product of matrices.
   */
  private void learnTransitions(Batch batch, Signal hidden, IntList wanted, BitSet unary) {
    Tape tape = batch.tape();
    Softmax softmax = batch.softmax();
    Parameter weights = tape.get(Network.TRANSITIONS);
    Parameter bias = tape.get(Network.bias(Network.TRANSITIONS));
    float[][] scores = tape.arena.take(hidden.size(), weights.width());
    tape.kernels.matrix(weights.values).addProducts(hidden.values, scores, scores.length);
    Signal answers = tape.zeros(weights.width(), hidden.width());
    Tape.transpose(weights.values, answers.values);
    int gate = LinearOracle.columns(grammar.rules());
    int[] all = IntStream.rangeClosed(0, gate).toArray();
    float[] gradient = new float[weights.width()];
    for (int state = 0; state < scores.length; state++) {
      tape.kernels.add(1, bias.values[0], scores[state]);
      softmax.choose(scores[state], gate, wanted.getInt(state), PULL, gradient);
      gradient[gate] = softmax.affirm(scores[state][gate], unary.get(state));
      tape.kernels.add(1, gradient, bias.gradient(0));
      softmax.answer(hidden, state, answers, all, gradient);
    }
    float[][] byInput =
        Tape.transpose(answers.gradient, tape.arena.take(hidden.width(), weights.width()));
    for (int row = 0; row < byInput.length; row++) {
      tape.kernels.add(1, byInput[row], weights.gradient(row));
    }
  }
}

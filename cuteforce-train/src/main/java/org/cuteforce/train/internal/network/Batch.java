package org.cuteforce.train.internal.network;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cuteforce.network.internal.Network;
import org.cuteforce.parse.internal.Slots;

/**
 * Sentences of one length, as numbers for an {@link Autograd}. Words and gaps are numbered by their
 * position first, and then by their sentence.
 */
public final class Batch {
  public final int length;
  public final int sentences;

  /** The features of each word. */
  public final Bag words;

  /** The features of each state on the way to the gold trees. */
  public final Bag states;

  /** For each slot, its place in each state. The number after the last word's stands for none. */
  public final List<LongList> slots = new ArrayList<>();

  /** The gold transition in each state. */
  public final LongList transitions = new LongArrayList();

  /** The supertags and priors that occur, as the query sees them and as the oracle does. */
  public final Bag tags;

  public final Bag readings;

  /** The words that have a choice of supertags. */
  public final List<Choice> choices = new ArrayList<>();

  /**
   * A word's choice of supertags.
   *
   * @param state the state that takes the word
   * @param tags each candidate's number in the bags
   * @param priors the number there of each candidate's prior
   * @param gold the right candidate
   */
  public record Choice(int word, int state, IntList tags, IntList priors, int gold) {}

  Batch(int length, int sentences, Map<String, Parameter> parameters) {
    this.length = length;
    this.sentences = sentences;
    words = bag(parameters, Network.WORDS);
    states = bag(parameters, Network.STATES);
    tags = bag(parameters, Network.TAGS);
    readings = bag(parameters, Network.READINGS);
    for (int slot = 0; slot < Slots.COUNT; slot++) {
      slots.add(new LongArrayList());
    }
  }

  private static Bag bag(Map<String, Parameter> parameters, String name) {
    return new Bag(Objects.requireNonNull(parameters.get(name)));
  }
}

package org.cuteforce.train.internal.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.cuteforce.network.internal.Network;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.LinearOracle;
import org.cuteforce.parse.internal.Slots;
import org.cuteforce.tag.internal.Dictionary;

/**
 * The shape of the network, and how it is trained.
 *
 * @param embedding the width of a word's features
 * @param layers the number of LSTM layers
 * @param memory the width of each direction
 * @param query the width of the supertagger's layer
 * @param hidden the width of the oracle's
 * @param templates the oracle's features besides the encoded words
 * @param dropout the share of units that a step hides
 * @param wordDropout a form that was seen so often is hidden half of the time
 * @param batchWords about how many words make a step
 * @param rate the greatest learning rate, from which it falls to zero
 */
public record Design(
    int embedding,
    int layers,
    int memory,
    int query,
    int hidden,
    String templates,
    float dropout,
    float wordDropout,
    int batchWords,
    float rate) {

  /** The embedded model's. */
  public static final Design STANDARD =
      new Design(
          128,
          2,
          128,
          128,
          192,
          """
          S0_SYMBOL  S0_KIND  S0_TYPE  S0_INFLECTION  S0_LEFT  S0_RIGHT  S0_MARK  S0_LENGTH
          S1_SYMBOL  S1_KIND  S1_TYPE  S1_INFLECTION  S1_LEFT  S1_MARK
          S2_KIND  S2_TYPE  S2_MARK  S3_KIND  Q0_POS  Q0_TYPE  Q0_INFLECTION
          """,
          0.2f,
          3,
          600,
          0.0025f);

  /** Returns the values, in a form that does not depend on the JDK. */
  public String describe() {
    return List.of(embedding, layers, memory, query, hidden, dropout, wordDropout, batchWords, rate)
        + templates;
  }

  /** Returns the parameters, by their names in {@link Network}, with their first values. */
  Map<String, Parameter> parameters(
      int wordRows, int stateRows, Grammar grammar, SplittableRandom random) {
    int parts = grammar.supertags().partCount();
    int vector = Network.DIRECTIONS * memory;
    Map<String, Parameter> all = new LinkedHashMap<>();
    all.put(Network.WORDS, Parameter.table(wordRows, embedding, 0.15, random));
    for (int layer = 0; layer < layers; layer++) {
      for (int direction = 0; direction < Network.DIRECTIONS; direction++) {
        String input = Network.input(layer, direction);
        all.put(input, Parameter.layer(4 * memory, layer == 0 ? embedding : vector, random));
        all.put(Network.bias(input), Parameter.bias(4 * memory));
        all.put(Network.recurrent(layer, direction), Parameter.layer(4 * memory, memory, random));
      }
    }
    all.put(Network.QUERY, Parameter.layer(query, vector, random));
    all.put(Network.bias(Network.QUERY), Parameter.bias(query));
    all.put(Network.TAGS, Parameter.table(parts + Dictionary.PRIORS, query, 0.05, random));
    all.put(Network.STATES, Parameter.table(stateRows, hidden, 0.05, random));
    for (int slot = 0; slot < Slots.COUNT; slot++) {
      all.put(Network.slot(slot), Parameter.layer(hidden, vector, random));
    }
    int transitions = LinearOracle.columns(grammar.rules());
    all.put(Network.TRANSITIONS, Parameter.layer(transitions, hidden, random));
    all.put(Network.bias(Network.TRANSITIONS), Parameter.bias(transitions));
    all.put(Network.READINGS, Parameter.table(parts, hidden, 0.01, random));
    return all;
  }
}

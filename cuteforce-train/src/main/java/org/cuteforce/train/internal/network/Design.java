package org.cuteforce.train.internal.network;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.network.internal.Network;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.LinearOracle;
import org.cuteforce.parse.internal.Slots;

/**
 * The shape of a parser's network, and how it is trained.
 *
 * @param query the width of the supertagger's layer
 * @param hidden the width of the oracle's
 * @param templates the oracle's features besides the encoded words
 * @param batchWords about how many words make a step
 * @param rate the greatest learning rate, from which it falls to zero
 */
public record Design(
    EncoderDesign encoder, int query, int hidden, String templates, int batchWords, float rate) {
  /** The oracle's features. */
  public static final String TEMPLATES =
      """
      S0_SYMBOL  S0_KIND  S0_TYPE  S0_INFLECTION  S0_LEFT  S0_RIGHT  S0_MARK  S0_LENGTH
      S1_SYMBOL  S1_KIND  S1_TYPE  S1_INFLECTION  S1_LEFT  S1_MARK
      S2_KIND  S2_TYPE  S2_MARK  S3_KIND  Q0_TYPE  Q0_INFLECTION
      S0_KIND+S1_KIND
      """;

  /** Half as many, since each costs a row from the cache in every state. */
  private static final String FEW_TEMPLATES =
      """
      S0_CAT  S0_TYPE+S0_INFLECTION  S0_LEFT  S0_RIGHT  S0_MARK+S0_LENGTH
      S1_CAT  S1_TYPE+S1_INFLECTION  S1_MARK+S2_MARK  S2_KIND  S0_KIND+S1_KIND
      """;

  /** Reads eight words to the left, and four to the right. */
  public static final Design FAST =
      new Design(
          new EncoderDesign(
              64,
              0,
              List.of(List.of(-1, 0, 1), List.of(-2, 0, 2), List.of(-1, 0, 1), List.of(-4, 0)),
              0,
              0,
              0.01f,
              3),
          64,
          128,
          FEW_TEMPLATES,
          1500,
          0.005f);

  /** Reads the whole sentence. */
  public static final Design ACCURATE =
      new Design(
          new EncoderDesign(128, 0, List.of(), 2, 128, 0.06f, 3),
          128,
          192,
          TEMPLATES,
          2000,
          0.005f);

  /** Reads it after a pretrained encoder. */
  public static final Design LARGE =
      new Design(
          new EncoderDesign(256, 1536, List.of(), 2, 192, 0.2f, 6),
          192,
          256,
          TEMPLATES,
          700,
          0.0018f);

  /** Returns the same with another share of hidden units. */
  public Design withDropout(float share) {
    EncoderDesign changed =
        new EncoderDesign(
            encoder.embedding(),
            encoder.context(),
            encoder.windows(),
            encoder.layers(),
            encoder.memory(),
            share,
            encoder.wordDropout());
    return new Design(changed, query, hidden, templates, batchWords, rate);
  }

  /** Returns the same with another learning rate. */
  public Design withRate(float greatest) {
    return new Design(encoder, query, hidden, templates, batchWords, greatest);
  }

  /** Returns the values, in a form that does not depend on the JDK. */
  public String describe() {
    return encoder.describe() + List.of(query, hidden, batchWords, rate) + templates;
  }

  /** Returns the parameters, by their names in {@link Network}, with their first values. */
  Map<String, Parameter> parameters(
      int wordRows, int stateRows, Grammar grammar, SplittableRandom random) {
    int parts = grammar.supertags().partCount();
    Map<String, Parameter> all = encoder.parameters(wordRows, random);
    EncoderDesign.addLayer(Network.QUERY, query, encoder.width(), all, random);
    all.put(Network.TAGS, Parameter.table(parts + Dictionary.PRIORS, query, 0.05, random));
    all.put(Network.STATES, Parameter.table(stateRows, hidden, 0.05, random));
    for (int slot = 0; slot < Slots.COUNT; slot++) {
      all.put(Network.slot(slot), Parameter.layer(hidden, encoder.width(), 0.5, random));
    }
    // The last layer keeps to Adam. So does the large model, whose rate was chosen for that.
    if (encoder.context() == 0) {
      Orthogonal steps = new Orthogonal();
      all.values().forEach(parameter -> parameter.stepBy(steps));
    }
    EncoderDesign.addLayer(
        Network.TRANSITIONS, LinearOracle.columns(grammar.rules()) + 1, hidden, all, random);
    all.put(Network.READINGS, Parameter.table(parts, hidden, 0.01, random));
    return all;
  }
}

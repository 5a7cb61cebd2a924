package org.cuteforce.train.internal.network;

import java.util.List;
import org.cuteforce.model.internal.Templates;
import org.cuteforce.parse.internal.StateAtom;

/**
 * The shape of a network, and how it is trained.
 *
 * @param query the width of the layers that ask for a supertag, a head and a name
 * @param syntax the width of the layer that the dependencies read
 * @param hidden the width of the oracle's
 * @param templates the oracle's features besides the encoded words
 * @param batchWords about how many words make a step
 * @param rate the greatest learning rate, from which it falls to zero
 */
public record Design(
    EncoderDesign encoder,
    int query,
    int syntax,
    int hidden,
    String templates,
    int batchWords,
    float rate) {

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

  private static final List<List<Integer>> WINDOWS =
      List.of(List.of(-1, 0, 1), List.of(-2, 0, 2), List.of(-1, 0, 1), List.of(-4, 0));

  /** Reads eight words to the left, and four to the right. */
  public static final Design INCREMENTAL =
      new Design(
          new EncoderDesign(64, 40_000, 0, WINDOWS, 0, 0, 0.01f, 3),
          64,
          64,
          128,
          FEW_TEMPLATES,
          1500,
          0.005f);

  /** Reads the whole sentence, with few weights. */
  public static final Design FAST =
      new Design(
          new EncoderDesign(64, 78_000, 0, List.of(), 2, 64, 0.02f, 3),
          64,
          192,
          128,
          FEW_TEMPLATES,
          2000,
          0.005f);

  /** Reads it with six times as many. */
  public static final Design ACCURATE =
      new Design(
          new EncoderDesign(128, 50_000, 0, List.of(), 3, 128, 0.07f, 3),
          128,
          256,
          192,
          TEMPLATES,
          2500,
          0.005f);

  /** Reads it after a pretrained encoder, which knows the rare words. */
  public static final Design LARGE =
      new Design(
          new EncoderDesign(256, 6500, 1536, List.of(), 2, 192, 0.2f, 6),
          192,
          256,
          256,
          TEMPLATES,
          700,
          0.0018f);

  /** Does so for the heads alone, whose corpora are smaller. */
  public static final Design LARGE_HEADS =
      new Design(
          new EncoderDesign(192, 4000, 1536, List.of(), 2, 128, 0.25f, 6),
          192,
          384,
          0,
          "",
          600,
          0.002f);

  /** Returns the same with another share of hidden units. */
  public Design withDropout(float share) {
    return new Design(
        encoder.withDropout(share), query, syntax, hidden, templates, batchWords, rate);
  }

  /** Returns the same with other steps. */
  public Design withSteps(int words, float greatest) {
    return new Design(encoder, query, syntax, hidden, templates, words, greatest);
  }

  Templates stateTemplates() {
    return new Templates(StateAtom.class, templates);
  }

  /** Returns the values, in a form that does not depend on the JDK. */
  public String describe() {
    return encoder.describe() + List.of(query, syntax, hidden, batchWords, rate) + templates;
  }
}

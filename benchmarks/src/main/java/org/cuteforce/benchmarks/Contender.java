package org.cuteforce.benchmarks;

import java.util.function.ToIntFunction;
import org.cuteforce.CuteForce;
import org.cuteforce.text.Tokenizer;

/**
 * A parser under measurement.
 *
 * @param name what the tables call it
 * @param parser analyses one sentence from raw text, and returns a number that depends on the
 *     result, so that the work cannot be optimised away
 */
record Contender(String name, ToIntFunction<String> parser) {
  static Contender of(String name, CuteForce pipeline) {
    return new Contender(
        name, text -> pipeline.parse(Tokenizer.sentence(text)).derivation().nodes().size());
  }
}

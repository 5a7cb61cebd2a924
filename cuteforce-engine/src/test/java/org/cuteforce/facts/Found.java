package org.cuteforce.facts;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.cuteforce.CuteForce;
import org.cuteforce.text.Tokenizer;

/** The facts that the default model finds. */
final class Found {
  private static final CuteForce PARSER = load();

  private Found() {}

  private static CuteForce load() {
    try {
      return CuteForce.load();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Facts in(String sentence) {
    return new Facts(PARSER.parse(Tokenizer.sentence(sentence)).facts(), false);
  }

  static List<Fact> rows(String sentence, String lemma) {
    return in(sentence).rows().stream().filter(fact -> fact.lemma().equals(lemma)).toList();
  }
}

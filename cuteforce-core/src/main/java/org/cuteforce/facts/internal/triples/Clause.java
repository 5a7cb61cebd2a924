package org.cuteforce.facts.internal.triples;

import org.jspecify.annotations.Nullable;

/**
 * What has been gathered on the way down from the top of a clause to a predicate.
 *
 * @param filler the phrase that a gap further down stands for
 * @param relation the verbs passed so far, and the words that go with them
 * @param complements those of the next head word, the nearest first
 * @param adjuncts the modifiers of all the verbs
 * @param isReduced whether the clause lacks its form of <i>be</i>, as in <i>a mill built in
 *     1900</i>
 */
record Clause(
    @Nullable Part subject,
    @Nullable Part filler,
    Chain<Part> relation,
    Chain<Part> complements,
    Chain<Part> adjuncts,
    boolean isReduced) {
  static final Clause EMPTY =
      new Clause(null, null, Chain.empty(), Chain.empty(), Chain.empty(), false);

  static Clause reduced(Part subject) {
    return new Clause(subject, null, Chain.empty(), Chain.empty(), Chain.empty(), true);
  }

  Clause withSubject(@Nullable Part part) {
    return new Clause(part, filler, relation, complements, adjuncts, isReduced);
  }

  Clause withFiller(@Nullable Part part) {
    return new Clause(subject, part, relation, complements, adjuncts, isReduced);
  }

  Clause withWord(Part part) {
    return new Clause(subject, filler, relation.with(part), complements, adjuncts, isReduced);
  }

  Clause withComplement(Part part) {
    return new Clause(subject, filler, relation, complements.with(part), adjuncts, isReduced);
  }

  Clause withoutComplements() {
    return new Clause(subject, filler, relation, Chain.empty(), adjuncts, isReduced);
  }

  Clause withAdjunct(Part part) {
    return new Clause(subject, filler, relation, complements, adjuncts.with(part), isReduced);
  }
}

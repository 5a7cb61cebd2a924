package org.cuteforce.facts.internal.triples;

/** Reads <i>Kim, a lawyer</i> as <i>Kim is a lawyer</i>. Stateless. */
final class Appositions {
  private Appositions() {}

  /**
   * Returns whether a phrase pairs a name with a description. Other pairs are mostly lists and
   * addresses that the parser took for appositions.
   */
  static boolean isOne(Tree tree) {
    if (!tree.is("hdn-np_app") || tree.is("hdn-np_app-num") || tree.is("hdn-np_app-idf-p")) {
      return false;
    }
    return NounPhrases.isName(tree.left()) != NounPhrases.isName(tree.right());
  }

  static Statement statement(Tree apposition) {
    Part first = NounPhrases.antecedent(apposition);
    Part second = Part.of(apposition.right());
    boolean nameIsSecond = NounPhrases.isName(apposition.right());
    Part subject = nameIsSecond ? second : first;
    return new Statement(
        apposition, subject, Clause.reduced(subject).withComplement(nameIsSecond ? first : second));
  }
}

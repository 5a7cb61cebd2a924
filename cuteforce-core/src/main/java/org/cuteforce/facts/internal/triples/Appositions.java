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
    boolean nameIsFirst = NounPhrases.isName(tree.left());
    Tree description = nameIsFirst ? tree.right() : tree.left();
    return nameIsFirst != NounPhrases.isName(tree.right())
        && description.word().is(Tree.Category.NOUN)
        && !description.word().is("n_-_pn")
        && !description.word().is("n_np_c-month")
        && (!description.word().hasRule("n_pl")
            || NounPhrases.isPlural(nameIsFirst ? tree.left() : tree.right()))
        && (tree.hasPause() ? !isInList(tree) : !nameIsFirst && hasDeterminer(tree));
  }

  /** In <i>Kim, a lawyer, and a judge</i> there may be three people. */
  private static boolean isInList(Tree tree) {
    Tree mother = tree.nounPhrase().mother;
    return mother != null && (mother.isCoordination() || mother.is("hdn-np_app"));
  }

  /** <i>My friend Kim</i> is a friend, but <i>section B</i> is only a name. */
  private static boolean hasDeterminer(Tree tree) {
    return !tree.determiner().isEmpty() || tree.left().core().is("sp-hd_n");
  }

  /** Returns <i>Kim Lee</i> for <i>the mayor, Kim Lee,</i> and else the phrase as it was cut. */
  static Part byName(Part whole, Part cut) {
    Tree core = whole.tree().core();
    boolean isNamed =
        isOne(core)
            && core.hasPause()
            && core.end() == whole.end()
            && NounPhrases.isName(core.right());
    return isNamed ? NounPhrases.withoutAsides(Part.of(core.right())) : cut;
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

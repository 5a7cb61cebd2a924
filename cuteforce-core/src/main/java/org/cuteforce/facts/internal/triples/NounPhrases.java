package org.cuteforce.facts.internal.triples;

import static org.cuteforce.facts.internal.triples.Tree.Category.ADJECTIVE;
import static org.cuteforce.facts.internal.triples.Tree.Category.NOUN;
import static org.cuteforce.facts.internal.triples.Tree.Category.PREPOSITION;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a relative clause is about, and where a noun phrase ends without its asides. Stateless. */
final class NounPhrases {
  /** After these a relative clause picks cases out: <i>anyone who cheats</i> accuses no one. */
  private static final Set<String> QUANTIFIERS =
      Set.of(
          ("any no every each all few neither either those anyone anybody anything everyone"
                  + " everybody everything nobody nothing none")
              .split(" ", -1));

  private static final Set<String> DEFINITE =
      Set.of("the this that these my your his her its our their 's ’s ' ’".split(" ", -1));

  /** Participles that work as prepositions. */
  private static final Set<String> LINKING =
      Set.of(
          "including",
          "following",
          "regarding",
          "concerning",
          "excluding",
          "depending",
          "given",
          "compared",
          "according",
          "assuming",
          "provided",
          "barring");

  private static final Set<String> COPULAS = Set.of("is", "was");
  private static final Set<String> PAST = Set.of("was", "were", "had", "did");
  private static final Set<String> PLURAL = Set.of("we", "you", "they");

  private NounPhrases() {}

  /** Returns whether the modifier in a phrase is true of the noun phrase without it. */
  static boolean isStatedOfItsNoun(Tree phrase) {
    Tree modifier = phrase.right();
    if (isLinking(modifier)) {
      return false;
    } else if (phrase.is("hdn-aj_redrel")) {
      return modifier.is(ADJECTIVE) && phrase.hasPause();
    } else if (phrase.hasPause()) {
      return true;
    }
    String determiner = phrase.determiner();
    if (QUANTIFIERS.contains(determiner)
        || QUANTIFIERS.contains(phrase.form())
        || !phrase.word().is(NOUN)
        || isNegated(modifier)) {
      return false;
    } else if (definedBy(phrase) != null || DEFINITE.contains(determiner) || isName(phrase)) {
      return true;
    }
    // An indefinite noun stands for particular things in a story, but for a kind in a rule.
    Tree above = phrase.nounPhrase().mother;
    boolean isKind = determiner.isEmpty() && above != null && above.is("sb-hd");
    return !isKind && (isPast(modifier) || isPast(phrase.clause()));
  }

  /** <i>The goods not sold</i> are some of the goods. */
  private static boolean isNegated(Tree modifier) {
    Tree core = modifier.core();
    return core.is("aj-hd") && core.left().word().is("av_-_s-not");
  }

  /** Returns <i>Vega</i> for the noun of <i>Vega is a star that ...</i>; or else null. */
  private static @Nullable Tree definedBy(Tree noun) {
    Tree clause = noun.clause();
    Tree verbPhrase = noun.nounPhrase().mother;
    boolean defines =
        clause.is("sb-hd_mc")
            && verbPhrase != null
            && verbPhrase.is("hd-cmp")
            && verbPhrase.left() == clause.word()
            && clause.word().is("v_np_")
            && COPULAS.contains(clause.form())
            && clause.left().is(NOUN)
            && !clause.left().word().is("n_-_pr-it-x")
            && (noun.determiner().equals("a") || noun.determiner().equals("an"));
    return defines ? clause.left() : null;
  }

  /** Returns what the modifier in a phrase is about. */
  static Part topic(Tree phrase) {
    Tree defined = definedBy(phrase);
    return defined == null ? antecedent(phrase) : Part.of(defined);
  }

  static boolean isLinking(Tree participle) {
    return LINKING.contains(participle.form());
  }

  static boolean isPast(Tree clause) {
    Tree verb = clause.word();
    return verb.hasRule("v_pst") || PAST.contains(verb.form());
  }

  static boolean isName(Tree phrase) {
    Tree word = phrase.word();
    return word.is("n_-_pn")
        && !word.is("n_-_pn-yoc")
        && !word.is("n_-_pn-dom")
        && !word.is("n_-_pn-hour");
  }

  static boolean isPlural(Tree phrase) {
    Tree word = phrase.word();
    return phrase.core().isCoordination()
        || word.hasRule("n_pl")
        || word.name.contains("-pl")
        || PLURAL.contains(word.form());
  }

  /** Returns the noun that a phrase modifies, with its determiner and its adjectives. */
  static Part antecedent(Tree phrase) {

    Tree noun = phrase.left();
    return new Part(noun, phrase.nounPhrase().begin(), noun.end(), null);
  }

  /** Returns what the front of a relative clause stands for; null if no words of the text do. */
  static @Nullable Part inPlaceOf(Tree front, Part antecedent) {
    Tree core = front.core();
    if (core.isWord()) {
      return antecedent;
    } else if (core.is("hd-cmp") && core.is(PREPOSITION) && core.right().core().isWord()) {
      return antecedent.after(core.left());
    }
    return null;
  }

  /** Returns a phrase without the asides at its end, which are statements of their own. */
  static Part withoutAsides(Part part) {
    Tree tree = part.tree();
    while (!tree.isWord() && !tree.isCoordination() && !tree.is(Tree.Category.CLAUSE)) {
      if (isAside(tree)) {
        return withoutAsides(tree.left(), part);
      }
      tree = tree.isPunctuated() ? tree.head() : tree.right();
    }
    return part;
  }

  private static Part withoutAsides(Tree noun, Part part) {
    Tree kept = noun;
    while (isAside(kept.core())) {
      kept = kept.core().left();
    }
    return part.upTo(kept.end());
  }

  private static boolean isAside(Tree tree) {
    return (tree.is("hdn-aj_r") ? isStatedOfItsNoun(tree) : Appositions.isOne(tree))
        && tree.hasPause();
  }
}

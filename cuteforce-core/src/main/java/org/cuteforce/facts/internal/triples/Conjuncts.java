package org.cuteforce.facts.internal.triples;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Takes lists apart, where a statement is true of each of their members. Stateless. */
final class Conjuncts {
  /** <i>Or</i> asserts no member, and without <i>nor</i> a member would read as asserted. */
  private static final Set<String> ADDING = Set.of("and", "but", "as well as", "but also");

  private static final Set<String> OPENING = Set.of("both", "not only", "not just");

  private Conjuncts() {}

  /** Returns whether a coordination asserts each of its members. */
  static boolean areSeparable(Tree coordination) {
    Tree last = coordination;
    while (last.isCoordination()) {
      last = last.right();
    }
    Tree first = coordination.left();
    if (first.is("mrk-nh") && !OPENING.contains(first.left().form())) {
      return false;
    }
    return last.is("mrk-nh") && ADDING.contains(last.left().form());
  }

  /** Returns the members of a list of noun phrases, or else the phrase itself. */
  static List<Part> of(Part phrase) {
    Tree rest = phrase.tree().core();
    if (!rest.is("np-np_crd") || rest.end() != phrase.end() || !areSeparable(rest)) {
      return List.of(phrase);
    }
    List<Part> members = new ArrayList<>();
    do {
      for (; rest.isCoordination(); rest = rest.right()) {
        members.add(Part.of(unmarked(rest.left())));
      }
      rest = unmarked(rest);
    } while (rest.is("np-np_crd") && areSeparable(rest));
    members.add(Part.of(rest));
    return mayShareANoun(members) ? List.of(phrase) : members;
  }

  /** In <i>Kurdish and Sunni members</i>, the first word is no phrase by itself. */
  private static boolean mayShareANoun(List<Part> members) {
    Tree last = members.get(members.size() - 1).tree().word();
    Tree before = members.get(members.size() - 2).tree();
    return before.core().isWord()
        && !NounPhrases.isPlural(before)
        && !before.word().is("n_-_pr")
        && last.determiner().isEmpty()
        && last.begin() > last.nounPhrase().begin();
  }

  private static Tree unmarked(Tree conjunct) {
    return conjunct.is("mrk-nh") ? conjunct.right() : conjunct;
  }
}

package org.cuteforce.facts.internal.triples;

import static org.cuteforce.facts.internal.triples.Tree.Category.ADJECTIVE;
import static org.cuteforce.facts.internal.triples.Tree.Category.ADVERB;
import static org.cuteforce.facts.internal.triples.Tree.Category.CLAUSE;
import static org.cuteforce.facts.internal.triples.Tree.Category.NOUN;
import static org.cuteforce.facts.internal.triples.Tree.Category.PREPOSITION;
import static org.cuteforce.facts.internal.triples.Tree.Category.VERB;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the statements of a derivation. From the top of each clause it follows the heads down to
 * the verbs, and forks at each coordination. No node is entered twice. Not thread-safe.
 */
final class Clauses {
  /** These deny the conjunct that they mark, so they belong to its relation. */
  private static final Set<String> DENYING =
      Set.of("neither", "nor", "not", "and not", "but not", "rather than", "instead of");

  private record Step(Tree tree, Clause clause) {}

  private final Deque<Step> pending = new ArrayDeque<>();
  private final Set<Tree> entered = new HashSet<>();
  private final Set<Tree> seen = new HashSet<>();
  private final List<Statement> statements = new ArrayList<>();

  private Clauses() {}

  /** Returns the statements of these nodes, of which each comes before its daughters. */
  static List<Statement> of(List<Tree> nodes) {
    Clauses clauses = new Clauses();
    for (Tree tree : nodes) {
      clauses.start(tree);
      while (!clauses.pending.isEmpty()) {
        Step step = clauses.pending.pop();
        clauses.descend(step.tree(), step.clause());
      }
    }
    return clauses.statements;
  }

  private void start(Tree tree) {
    if (tree.is("hdn-aj_rc") || tree.is("hdn-aj_redrel")) {
      relative(tree);
    } else if (Appositions.isOne(tree)) {
      statements.add(Appositions.statement(tree));
    } else if (tree.is("cl_np-wh") || tree.is("hd-cl_fr") || tree.is("cl-rc")) {
      // "What he does" names a thing, and states nothing.
      silence(tree.right());
    } else if (tree.is(CLAUSE) || tree.mother == null || tree.is("mrk-nh_cl")) {
      enter(tree, Clause.EMPTY);
    }
  }

  private void enter(Tree tree, Clause clause) {
    if (entered.add(tree)) {
      pending.push(new Step(tree, clause));
    }
  }

  /** Keeps a clause from being a statement. Those within its phrases still are. */
  private void silence(Tree top) {
    Deque<Tree> below = new ArrayDeque<>(List.of(top));
    while (!below.isEmpty()) {
      Tree tree = below.pop();
      if (!tree.is(NOUN) && entered.add(tree) && !tree.isWord()) {
        below.push(tree.left());
        below.push(tree.right());
      }
    }
  }

  private void relative(Tree phrase) {
    Tree modifier = phrase.right();
    Part topic = NounPhrases.topic(phrase);
    if (!NounPhrases.isStatedOfItsNoun(phrase)) {
      if (!phrase.is("hdn-aj_redrel")) {
        silence(modifier);
      }
    } else if (modifier.is("vp_rc-redrel") || phrase.is("hdn-aj_redrel")) {
      enter(modifier, Clause.reduced(topic));
    } else {
      enter(modifier, Clause.EMPTY.withFiller(topic));
    }
  }

  private void descend(Tree tree, Clause clause) {
    if (tree.isWord()) {
      arrive(tree, clause);
    } else if (tree.is(NOUN) && !tree.is("mrk-nh") && !tree.isCoordination()) {
      predicative(tree, clause);
    } else if (tree.isUnary()) {
      unary(tree, clause);
    } else if (tree.isCoordination() || tree.name.contains("runon")) {
      coordination(tree, clause);
    } else if (tree.is("mrk-nh")) {
      boolean denies = DENYING.contains(tree.left().form());
      enter(tree.right(), denies ? clause.withWord(Part.of(tree.left())) : clause);
    } else if (tree.is("sb-hd")) {
      enter(tree.right(), clause.withSubject(Part.of(tree.left())));
    } else if (tree.is("flr-")) {
      fronted(tree, clause);
    } else if (tree.is("hd-hd_rnr")) {
      enter(tree.left(), clause.withFiller(Part.of(tree.right())));
    } else if (tree.is(ADJECTIVE)
        && (tree.is("aj-hd_int") || tree.isHyphenated())
        && !takesVerb(tree.right(), clause)) {
      predicative(tree, clause);
    } else if (tree.is("hd-aj") || tree.is("aj-hd_")) {
      enter(tree.head(), clause.withAdjunct(Part.of(tree.dependent())));
    } else if (tree.isPunctuated()) {
      enter(tree.head(), clause);
    } else if (!tree.is(VERB) && !tree.is(CLAUSE) && !takesVerb(tree, clause)) {
      predicative(tree, clause);
    } else if (tree.is("hd-cmp")) {
      enter(tree.head(), clause.withComplement(Part.of(tree.dependent())));
    } else {
      enter(tree.head(), clause.withWord(Part.of(tree.dependent())));
    }
  }

  /** Returns whether it is an adjective that leads on to a verb, as <i>able to go</i> does. */
  private static boolean takesVerb(Tree tree, Clause clause) {
    return tree.word().is("aj_vp")
        && (tree.is("sp-hd") || (tree.is("hd-cmp") && tree.right().is(VERB)))
        && clause.subject() != null
        && !clause.subject().tree().word().is("n_-_pr-it-x");
  }

  private void unary(Tree tree, Clause clause) {
    Part filler = clause.filler();
    if (tree.is("hd_xsb")) {
      enter(tree.head(), clause.withSubject(filler).withFiller(null));
    } else if (tree.is("hd_xcmp") && filler != null) {
      enter(tree.head(), clause.withComplement(filler).withFiller(null));
    } else if (tree.is("hd_xcmp") && !tree.clause().is("sb-hd_mc")) {
      // What is missing stands out of reach. In a main clause, the gap is the parser's slip.
      silence(tree.head());
    } else if (tree.is("hd_xaj") && filler != null) {
      enter(tree.head(), clause.withAdjunct(filler).withFiller(null));
    } else if (tree.is("hd_imp") || tree.is("cl_rc-inf") || tree.is("cl_rc-instr")) {
      enter(tree.head(), Clause.EMPTY);
    } else if (tree.is("np_adv")) {
      predicative(tree, clause);
    } else {
      enter(tree.head(), clause);
    }
  }

  private void coordination(Tree tree, Clause clause) {
    boolean isRest =
        tree.mother != null && tree.mother.isCoordination() && tree.mother.right() == tree;
    if (!tree.is(VERB) && !tree.is(CLAUSE) && !isRest && !Conjuncts.areSeparable(tree)) {
      predicative(tree, clause);
      return;
    }
    enter(tree.right(), clause);
    enter(tree.left(), clause);
  }

  private void fronted(Tree tree, Clause clause) {
    Tree front = tree.left();
    Part filler = clause.filler();
    if (tree.is("flr-hd_wh-nmc")) {
      silence(tree.right());
    } else if (tree.is("flr-hd_rel")) {
      Part meant = filler == null ? null : NounPhrases.inPlaceOf(front, filler);
      if (meant == null) {
        silence(tree.right());
      } else if (front.is(NOUN) || front.word().is("pp_-_i-rel-that")) {
        enter(tree.right(), clause.withFiller(meant));
      } else {
        enter(tree.right(), clause.withFiller(null).withAdjunct(meant));
      }
    } else if (front.is(PREPOSITION)
        || front.is(ADVERB)
        || (!front.is(CLAUSE) && !tree.right().hasGap())) {
      enter(tree.right(), clause.withAdjunct(Part.of(front)));
    } else {
      enter(tree.right(), clause.withFiller(Part.of(front)));
    }
  }

  /** Takes a head word: a link in a chain of verbs, or its end. */
  private void arrive(Tree word, Clause above) {
    List<Part> complements = above.complements().toList();
    if (!word.is(VERB) && !word.is(CLAUSE) && complements.isEmpty()) {
      predicative(word, above);
      return;
    }
    Clause clause = above.withoutComplements();
    if (!word.is(CLAUSE)) {
      clause = clause.withWord(Part.of(word));
    }
    if ((word.hasRule("v_aux-sb-inv") || word.hasRule("v_inv-quot")) && !complements.isEmpty()) {
      clause = clause.withSubject(complements.remove(0));
    }
    Part fronted = clause.subject();
    if (word.is("v_np_locinv") && fronted != null && complements.size() == 1) {
      // "Among the guests was the mayor"
      clause = clause.withSubject(complements.get(0));
      enter(fronted.tree(), clause);
      return;
    }
    List<Part> rest = new ArrayList<>();
    for (Part complement : complements) {
      if (isParticle(complement.tree())) {
        clause = clause.withWord(complement);
      } else {
        rest.add(complement);
      }
    }
    if (rest.size() == 1 && continues(word, rest.get(0).tree())) {
      enter(rest.get(0).tree(), clause);
      return;
    }
    for (int i = rest.size() - 1; i >= 0; i--) {
      Tree complement = rest.get(i).tree();
      if (complement.is(CLAUSE) && complement.hasGap() && clause.filler() != null) {
        // "The mill, he said, was sold": the filler belongs to the clause below.
        enter(complement, Clause.EMPTY.withFiller(clause.filler()));
        return;
      }
      clause = clause.withComplement(rest.get(i));
    }
    // An auxiliary whose verb is left out says nothing by itself.
    if (word.is(VERB) && !word.is("cm_") && !isElliptical(word, rest)) {
      state(word, clause);
    }
  }

  private static boolean isElliptical(Tree word, List<Part> complements) {
    return (word.is("v_vp_") && complements.stream().noneMatch(part -> part.tree().is(VERB)))
        || word.hasRule("v_aux-ell")
        || word.hasRule("v_aux-sb-inv-ell")
        || word.hasRule("v_aux-tag");
  }

  private static boolean isParticle(Tree complement) {
    Tree core = complement.core();
    return core.isWord()
        && !complement.hasGap()
        && (core.is("av_-_s") || core.name.contains("_ptcl") || core.is("pp_-_i-dir"));
  }

  /** Returns whether a word's one complement has the predicate of the clause. */
  private static boolean continues(Tree word, Tree complement) {
    if (word.is("cm_")) {
      return true;
    } else if (complement.is(VERB)) {
      // In "the plan is to sell", the plan does not sell.
      return !word.is("v_vp_is") && !word.is("v_vp_be") && !word.is("v_vp_was");
    }
    return word.is("v_prd_") && !word.is("v_prd_seq") && !complement.is(CLAUSE);
  }

  /** Takes what follows <i>be</i>, if it is no verb. */
  private void predicative(Tree tree, Clause clause) {
    if (!clause.relation().isEmpty()
        || (clause.isReduced() && (tree.is(ADJECTIVE) || tree.is(PREPOSITION)))) {
      state(tree, clause);
    }
  }

  /** Returns whether a modifier says something of the subject: <i>Founded in 1990, Acme</i>. */
  static boolean isStatement(Tree adjunct) {
    return (adjunct.is("vp_sbrd-pre") || adjunct.is("j_sbrd-pre"))
        && !NounPhrases.isLinking(adjunct);
  }

  private void state(Tree predicate, Clause clause) {
    Part subject = clause.subject();
    if (subject == null || predicate.word().is("v_np_colon")) {
      return;
    }
    statements.add(new Statement(predicate, subject, clause));
    // Conjuncts share the rest of the chain, which the first of them has been through.
    for (Chain<Part> link = clause.adjuncts();
        link != null && link.first() != null && seen.add(link.first().tree());
        link = link.rest()) {
      Tree adjunct = link.first().tree();
      if (isStatement(adjunct)) {
        enter(adjunct, Clause.reduced(subject));
      }
    }
  }
}

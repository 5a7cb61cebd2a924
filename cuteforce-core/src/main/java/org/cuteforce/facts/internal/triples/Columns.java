package org.cuteforce.facts.internal.triples;

import static org.cuteforce.facts.internal.triples.Tree.Category.ADJECTIVE;
import static org.cuteforce.facts.internal.triples.Tree.Category.ADVERB;
import static org.cuteforce.facts.internal.triples.Tree.Category.CLAUSE;
import static org.cuteforce.facts.internal.triples.Tree.Category.NOUN;
import static org.cuteforce.facts.internal.triples.Tree.Category.PREPOSITION;
import static org.cuteforce.facts.internal.triples.Tree.Category.VERB;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.cuteforce.facts.Fact;
import org.cuteforce.facts.Function;
import org.jspecify.annotations.Nullable;

/** The parts of one statement, dealt out to the columns of its row. */
final class Columns {
  /** These tie a sentence to others, and say nothing in a row by itself. */
  private static final Set<String> CONNECTIVES =
      Set.of(
          ("however,moreover,furthermore,therefore,thus,hence,nevertheless,nonetheless,indeed,so,"
                  + "besides,meanwhile,additionally,consequently,accordingly,similarly,likewise,"
                  + "conversely,though,anyway,well,of course,for example,for instance,in addition,"
                  + "in fact,in particular,in contrast,yes,oh,please")
              .split(",", -1));

  /** These belong to the relation wherever they stand. */
  private static final Set<String> NEGATIONS =
      Set.of("not", "never", "no longer", "rarely", "seldom", "hardly", "scarcely", "barely");

  final List<Part> relation;
  final List<Part> more = new ArrayList<>();
  final List<Part> time = new ArrayList<>();
  final List<Part> place = new ArrayList<>();
  @Nullable Part object;

  /** The preposition that ends the relation. */
  @Nullable Tree preposition;

  /** Whether the preposition has yet to be added to the relation. */
  boolean endsInPreposition;

  /** Whether a gap is left that nothing fills, so that the row would mislead. */
  boolean isBroken;

  private final Statement statement;
  private final FactIndex facts;

  /** The words whose facts may tell of the statement's phrases, the predicate first. */
  private final List<Tree> heads = new ArrayList<>();

  Columns(Statement statement, FactIndex facts) {
    this.statement = statement;
    this.facts = facts;
    Clause clause = statement.clause();
    relation = clause.relation().toList();
    heads.add(statement.predicate().word());
    relation.forEach(part -> heads.add(part.tree().word()));
    if (statement.predicate().is(VERB) || Appositions.isOne(statement.predicate())) {
      clause.complements().toList().forEach(this::complement);
    } else {
      predicative(statement.predicate());
    }
    clause.adjuncts().toList().forEach(this::adjunct);
    // What was fronted comes last, so that a row reads from left to right.
    Comparator<Part> order = Comparator.comparing(this::isFronted).thenComparingInt(Part::begin);
    List.of(more, time, place).forEach(column -> column.sort(order));
    if (statement.predicate().isLaterConjunct() && !time.isEmpty() && !isFronted(time.get(0))) {
      // "In 1990 she joined, and left in 1995"
      time.removeIf(this::isFronted);
    }
    if (object == null) {
      promote();
    }
  }

  /**
   * Takes what follows <i>be</i>: <i>is in | Leeds</i>, <i>is proud of | it</i>, <i>is | red</i>.
   */
  private void predicative(Tree predicate) {
    Tree phrase = predicate.core();
    Tree last = phrase.is("sp-hd_hc") ? phrase.right().core() : phrase;
    if (last.is("hd-cmp") && (last.is(PREPOSITION) || last.is(ADJECTIVE))) {
      // A preposition ends the relation even where it is fronted: "among them was Kim".
      endsInPreposition = last == phrase && last.is(PREPOSITION) && last.left().core().isWord();
      if (!endsInPreposition) {
        relation.add(Part.of(predicate).upTo(last.left().end()));
      }
      if (last.is(PREPOSITION)) {
        preposition = last.word();
        object = Part.of(last.right());
        isBroken = last.hasGap();
      } else {
        complement(Part.of(last.right()));
      }
    } else {
      object = Part.of(predicate);
      isBroken = predicate.hasGap();
    }
  }

  private void complement(Part part) {
    Tree tree = part.tree();
    if (tree.hasGap() && !tree.is(CLAUSE)) {
      stranded(tree);
    } else if (tree.is(PREPOSITION)) {
      columnOf(part).add(part);
    } else if (object == null) {
      object = part;
    } else {
      more.add(part);
    }
  }

  private void adjunct(Part part) {
    Tree tree = part.tree();
    boolean isAdverb = tree.is(ADVERB) && !tree.is("np_") && !tree.core().is("hd-cmp");
    if (tree.isEmpty()
        || (tree.core().isWord() && tree.form().chars().noneMatch(Character::isLetterOrDigit))
        || tree.is("np_voc")
        || Clauses.isStatement(tree)
        || isConnective(part)) {
      return;
    } else if (tree.hasGap()) {
      stranded(tree);
    } else if (isAdverb && (NEGATIONS.contains(tree.form()) || isAmongVerbs(part))) {
      relation.add(part);
    } else if (tree.word().name.endsWith("-cln_le") || tree.form().equals(":")) {
      more.add(Part.of(tree.core().isWord() ? tree : tree.core().right()));
    } else {
      List<Part> column = columnOf(part);
      // The noun of "the way we won" is no phrase of the clause, unless it is a time or a place.
      isBroken |= column == more && tree.is(NOUN) && isFronted(part) && part.preposition() == null;
      column.add(part);
    }
  }

  private boolean isFronted(Part part) {
    return part.begin() < statement.predicate().begin();
  }

  /** Right after its verb, such a word says how: <i>it works well</i>. */
  private boolean isConnective(Part part) {
    Tree tree = part.tree();
    return tree.core().isWord()
        && CONNECTIVES.contains(tree.form())
        && (isFronted(part) || (tree.mother != null && tree.mother.hasPause()));
  }

  private boolean isAmongVerbs(Part adverb) {
    return adverb.begin() >= statement.subject().end()
        && adverb.end() <= statement.predicate().begin();
  }

  /** Takes a phrase with a gap, as in <i>the town that she lives in</i>. */
  private void stranded(Tree phrase) {
    Part filler = statement.clause().filler();
    if (filler != null && phrase.is(PREPOSITION) && phrase.core().isWord()) {
      more.add(filler.after(phrase.core()));
    } else {
      isBroken = true;
    }
  }

  private List<Part> columnOf(Part part) {
    for (Tree head : heads) {
      Fact fact = facts.of(head, part);
      if (fact != null) {
        Function function = fact.function();
        return function == Function.TIME ? time : function == Function.PLACE ? place : more;
      }
    }
    return more;
  }

  /** Makes an object of the first phrase after the verb. Its preposition joins the relation. */
  private void promote() {
    for (int i = 0; i < more.size(); i++) {
      Part part = more.get(i);
      Tree phrase = part.tree().core();
      if (part.tree().is("np_adv-mnp") && !isFronted(part)) {
        // "rose 5%"
        object = more.remove(i);
        return;
      } else if (part.preposition() != null) {
        preposition = part.preposition();
        object = part.after(null);
      } else if (!isFronted(part)
          && phrase.is("hd-cmp")
          && phrase.is(PREPOSITION)
          && phrase.left().core().isWord()
          && !phrase.right().is(CLAUSE)
          && (phrase.right().is(NOUN) || phrase.word().name.contains("_ptcl"))) {
        preposition = phrase.word();
        object = Part.of(phrase.right());
      } else {
        continue;
      }
      more.remove(i);
      endsInPreposition = true;
      return;
    }
  }
}

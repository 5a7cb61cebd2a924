package org.cuteforce.facts.internal.triples;

import static org.cuteforce.facts.internal.triples.Tree.Category.VERB;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.facts.Fact;
import org.cuteforce.facts.Facts;
import org.cuteforce.facts.Holds;
import org.cuteforce.facts.Span;
import org.cuteforce.facts.Triple;
import org.cuteforce.facts.Triples;
import org.jspecify.annotations.Nullable;

/**
 * Finds the triples of a sentence. The derivation gives their words, and the facts say whether they
 * hold, so a statement without a fact has no row. Not thread-safe.
 */
public final class TripleFinder {
  /** What these govern is true of a list as a whole, and not of each member. */
  private static final Set<String> COLLECTIVE =
      Set.of(
          ("between among amongst into combine mix merge compare connect link join unite separate"
                  + " distinguish confuse balance consist comprise compose divide split be")
              .split(" ", -1));

  private final FactIndex facts;
  private final Wording wording;
  private final List<Triple> rows = new ArrayList<>();

  private TripleFinder(String text, Facts found) {
    facts = new FactIndex(found.rows());
    wording = new Wording(text);
  }

  /** Returns the triples of an analysis with its facts. */
  public static Triples find(Analysis analysis, Facts facts) {
    String text = analysis.sentence().text();
    TripleFinder finder = new TripleFinder(text, facts);
    List<Statement> statements = Clauses.of(Tree.of(analysis.derivation(), text));
    statements.sort(Comparator.comparingInt(statement -> statement.predicate().begin()));
    for (Statement statement : statements) {
      if (!finder.add(statement)) {
        return new Triples(finder.rows, true);
      }
    }
    return new Triples(finder.rows, facts.cutShort());
  }

  /** Adds the rows of a statement, and returns whether there was room for them. */
  private boolean add(Statement statement) {
    Columns columns = new Columns(statement, facts);
    Fact anchor = anchor(statement, columns);
    if (anchor == null || columns.isBroken) {
      return true;
    }
    Tree word = statement.predicate().word();
    Part subject = NounPhrases.withoutAsides(statement.subject());
    Span subjectWords = wording.span(Appositions.byName(statement.subject(), subject));
    if (!wording.isWhole(subjectWords) || subject.tree().word().is("p_cp")) {
      return true;
    }
    String relation = relation(statement, columns);
    List<String> more = phrases(columns.more);
    List<String> time = phrases(columns.time);
    List<String> place = phrases(columns.place);
    Fact ofSubject = facts.of(word, subject);
    List<@Nullable Part> objects = objects(columns, word, anchor);
    for (Part object : objects) {
      if (rows.size() == Facts.MAX_ROWS) {
        return false;
      }
      Fact ofObject = object == null ? null : facts.of(word, object);
      // Only the members of a list may differ from their event: who left with no money did leave.
      Fact deciding =
          ofObject != null && (objects.size() > 1 || ofSubject == null)
              ? ofObject
              : Objects.requireNonNullElse(ofSubject, anchor);
      rows.add(
          new Triple(
              anchor.event(),
              subjectWords,
              relation,
              object == null ? null : wording.span(NounPhrases.withoutAsides(object)),
              more,
              time,
              place,
              deciding.holds(),
              deciding.cue(),
              Math.min(
                  Objects.requireNonNullElse(ofSubject, deciding).confidence(),
                  Objects.requireNonNullElse(ofObject, deciding).confidence())));
    }
    return true;
  }

  /** Returns a fact of the statement's event. */
  private @Nullable Fact anchor(Statement statement, Columns columns) {
    Tree predicate = statement.predicate();
    if (Appositions.isOne(predicate)) {
      return facts.withRole("is", Part.of(predicate.right()));
    }
    Fact fact = facts.of(predicate.word());
    if (fact == null && columns.preposition != null && columns.object != null) {
      fact = facts.withRole(columns.preposition.form(), columns.object);
    }
    return fact;
  }

  private List<@Nullable Part> objects(Columns columns, Tree word, Fact anchor) {
    if (columns.object == null
        || COLLECTIVE.contains(anchor.lemma())
        || (columns.preposition != null && COLLECTIVE.contains(columns.preposition.form()))) {
      return new ArrayList<>(Collections.singletonList(columns.object));
    }
    List<Part> members = Conjuncts.of(columns.object);
    // Who did not buy a lamp and a chair may have bought one of them.
    boolean isDenied =
        members.stream()
            .map(member -> facts.of(word, member))
            .allMatch(fact -> (fact == null ? anchor : fact).holds() == Holds.NO);
    return new ArrayList<>(isDenied ? List.of(columns.object) : members);
  }

  private List<String> phrases(List<Part> parts) {
    return wording.phrases(parts.stream().map(NounPhrases::withoutAsides).toList());
  }

  private String relation(Statement statement, Columns columns) {
    String words = wording.relation(columns.relation);
    if (columns.endsInPreposition && columns.preposition != null) {
      words += " " + columns.preposition.form();
    }
    return statement.clause().isReduced() ? (be(statement, columns) + " " + words).strip() : words;
  }

  /**
   * Returns the form of <i>be</i> that a reduced clause lacks: <i>men arrested</i> arrest no one.
   */
  private static String be(Statement statement, Columns columns) {
    List<Part> verbs = statement.clause().relation().toList();
    Tree first = verbs.isEmpty() ? statement.predicate() : verbs.get(verbs.size() - 1).tree();
    if (first.is(VERB) && first.form().endsWith("ing")) {
      return "";
    }
    boolean plural = NounPhrases.isPlural(statement.subject().tree());
    boolean past =
        first.is(VERB) && (!columns.time.isEmpty() || NounPhrases.isPast(first.clause()));
    return past ? (plural ? "were" : "was") : (plural ? "are" : "is");
  }
}

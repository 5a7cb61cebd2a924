package org.cuteforce.penn.internal;

import static org.cuteforce.penn.internal.Category.ADJP;
import static org.cuteforce.penn.internal.Category.NP;
import static org.cuteforce.penn.internal.Category.S;
import static org.cuteforce.penn.internal.Category.VP;
import static org.cuteforce.penn.internal.Projection.Shape.PHRASAL;
import static org.cuteforce.penn.internal.Projection.join;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.cuteforce.syntax.Constituent;
import org.jspecify.annotations.Nullable;

/**
 * Where Penn brackets a head's dependents otherwise than the grammar, which depends on the head's
 * lexical type.
 */
final class PennClauses {
  /** These take a noun phrase and a predicate, which Penn joins in a clause. */
  private static final Pattern SMALL_CLAUSE =
      Pattern.compile("v_np-(ap_|prd_|vp_(bse|sor|aeq-prp|oeq-bse)).*|cm_np-vp.*|v_vp_lets.*");

  /** These have the subject <i>it</i>, and a clause that stands for it. */
  private static final Pattern EXTRAPOSING = Pattern.compile("aj_[a-z-]*(vp|cp)_i(-of)?-it.*");

  /** These take a verb phrase without <i>to</i>, and are no auxiliaries. */
  private static final Pattern TAKES_CLAUSE = Pattern.compile("v_vp_(ssr|seq)-(prp|bse).*");

  /** No real phrase has more sisters, and copying a row takes time. */
  private static final int MAX_REGROUPED = 12;

  private PennClauses() {}

  /** Returns the phrase of two daughters, or null if the rule's family decides. */
  static @Nullable Projection binary(
      String rule, String headType, Projection left, Projection right) {
    if (left.body().size() == 0 || right.body().size() == 0 || left.body().size() > MAX_REGROUPED) {
      return null;
    } else if (rule.startsWith("hd-cmp")) {
      return complement(headType, left, right);
    } else if (rule.startsWith("flr-hd_nwh") && left.category() == NP && right.category() == S) {
      return interrupted(left, right);
    } else if (rule.startsWith("hd-aj")
        && left.category() == S
        && right.category() == Category.SBAR
        && right.body().size() == 2
        && right.body().indexOf("CC") == 0) {
      // The grammar has the clause after "so" depend on the one before.
      return join(S, Projection.Shape.COORDINATED, left, left.closed(), right, right.children());
    } else if (rule.startsWith("hd-aj")
        && left.shape() == PHRASAL
        && left.tail().size() == 0
        && (left.category().isVerbal() || left.category() == S)) {
      return adjunct(left, right);
    }
    return null;
  }

  private static @Nullable Projection complement(
      String type, Projection head, Projection complement) {
    Category other = complement.category();
    if ((head.category() == VP || head.category() == Category.SBAR)
        && head.body().last().label().equals("NP")
        && SMALL_CLAUSE.matcher(type).matches()) {
      int size = head.body().size();
      Row predicate =
          other == ADJP && complement.tail().size() > 0
              ? complement.children()
              : (other.isVerbal() ? complement.as(VP) : complement).closed();
      Row clause =
          head.body()
              .slice(size - 1, size)
              .then(head.after())
              .then(complement.before())
              .then(predicate)
              .under("S");
      return new Projection(
          head.category(),
          PHRASAL,
          head.before(),
          head.body().slice(0, size - 1).then(clause),
          Row.EMPTY,
          complement.after());
    } else if (head.category() == VP
        && other == S
        && type.contains("cp")
        && complement.body().size() > 1
        && complement.before().size() == 0
        && head.after().size() == 0) {
      return join(VP, PHRASAL, head, head.asHead(), complement, complement.closed().under("SBAR"));
    } else if (head.category() == VP && other == VP && TAKES_CLAUSE.matcher(type).matches()) {
      return join(VP, PHRASAL, head, head.asHead(), complement, complement.asClause());
    } else if (head.category() == ADJP
        && other != Category.PP
        && EXTRAPOSING.matcher(type).matches()) {
      return head.withTail(
          head.tail().then(head.after()).then(complement.before()).then(complement.closed()),
          complement.after());
    } else if (head.category() == VP && other == ADJP && complement.tail().size() > 0) {
      return join(VP, PHRASAL, head, head.asHead(), complement, complement.children());
    } else if (head.category() == NP
        && head.isFlat()
        && (other == Category.INFINITIVE || other == Category.SBAR || other == S)) {
      return join(
          NP, Projection.Shape.FLAT, head, head.children(), complement, complement.closed());
    } else if (head.category() == Category.PP && other == Category.PP && head.shape() == PHRASAL) {
      return join(Category.PP, PHRASAL, head, head.closed(), complement, complement.closed());
    } else if (head.isWord()
        && other == Category.PP
        && type.matches("aj_pp_i-(more|less|fewer).*")) {
      return quantity(head, complement);
    }
    return null;
  }

  /** Makes {@code (NP (QP more than 200) startups)} of <i>more</i> and <i>than 200 startups</i>. */
  private static @Nullable Projection quantity(Projection head, Projection than) {
    if (than.body().size() != 2 || than.body().last().isToken()) {
      return null;
    }
    List<Constituent> noun = than.body().last().children();
    Constituent number = noun.get(0);
    if (number.label().equals("$") && noun.stream().allMatch(Constituent::isToken)) {
      number = than.body().last();
      noun = List.of(number);
    } else if (!number.label().equals("CD") && !number.label().equals("QP")) {
      return null;
    }
    Row amount = than.body().slice(0, 1);
    for (Constituent word : number.isToken() ? List.of(number) : number.children()) {
      amount = amount.then(Row.of(word));
    }
    Row body = join(NP, PHRASAL, head, head.children(), than, amount).body().under("QP");
    for (Constituent word : noun.subList(1, noun.size())) {
      body = body.then(Row.of(word));
    }
    return new Projection(NP, Projection.Shape.FLAT, head.before(), body, Row.EMPTY, than.after());
  }

  /**
   * Makes {@code (S It , (PRN (S he said)) , rains)}, where the grammar has <i>he said</i> on top.
   */
  private static @Nullable Projection interrupted(Projection subject, Projection rest) {
    if (rest.body().size() != 2 || subject.after().size() == 0) {
      return null;
    }
    List<Constituent> said = rest.body().last().children();
    if (said.size() != 3 || !said.get(1).label().equals(",") || !said.get(2).label().equals("VP")) {
      return null;
    }
    Row aside = rest.body().slice(0, 1).then(Row.of(said.get(0)).under("VP")).under("S");
    Row predicate = aside.under("PRN").then(Row.of(said.get(1))).then(Row.of(said.get(2)));
    return join(S, PHRASAL, subject, subject.closed(), rest, predicate);
  }

  /** Penn puts what follows a clause into its lowest verb phrase. */
  private static @Nullable Projection adjunct(Projection head, Projection dependent) {
    if (!leadsDown(head.body().toList())) {
      return null;
    }
    Projection adjunct = dependent.bracketed();
    Deque<Constituent> chain = new ArrayDeque<>(List.of(head.body().last()));
    while (chain.size() < MAX_REGROUPED && leadsDown(chain.element().children())) {
      List<Constituent> children = chain.element().children();
      chain.push(children.get(children.size() - 1));
    }
    if (chain.element().children().size() > MAX_REGROUPED) {
      return null;
    }
    List<Constituent> children = new ArrayList<>(chain.pop().children());
    children.addAll(head.after().then(adjunct.before()).then(adjunct.asClause()).toList());
    Constituent phrase = Constituent.phrase("VP", children);
    while (!chain.isEmpty()) {
      children = new ArrayList<>(chain.pop().children());
      children.set(children.size() - 1, phrase);
      phrase = Constituent.phrase("VP", children);
    }
    Row body = head.body().slice(0, head.body().size() - 1).then(Row.of(phrase));
    return new Projection(
        head.category(), PHRASAL, head.before(), body, Row.EMPTY, adjunct.after());
  }

  /** Returns whether some sisters end in a verb phrase that is no conjunct. */
  private static boolean leadsDown(List<Constituent> sisters) {
    return sisters.get(sisters.size() - 1).label().equals("VP")
        && !sisters.get(0).label().equals("VP");
  }
}

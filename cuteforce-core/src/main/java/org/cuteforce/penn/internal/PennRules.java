package org.cuteforce.penn.internal;

import static org.cuteforce.penn.internal.Category.ADJP;
import static org.cuteforce.penn.internal.Category.ADVP;
import static org.cuteforce.penn.internal.Category.CONJUNCTION;
import static org.cuteforce.penn.internal.Category.DETERMINER;
import static org.cuteforce.penn.internal.Category.FRAG;
import static org.cuteforce.penn.internal.Category.INFINITIVE;
import static org.cuteforce.penn.internal.Category.NP;
import static org.cuteforce.penn.internal.Category.POSSESSIVE;
import static org.cuteforce.penn.internal.Category.PP;
import static org.cuteforce.penn.internal.Category.PRT;
import static org.cuteforce.penn.internal.Category.QP;
import static org.cuteforce.penn.internal.Category.QUOTING;
import static org.cuteforce.penn.internal.Category.S;
import static org.cuteforce.penn.internal.Category.SBAR;
import static org.cuteforce.penn.internal.Category.SBARQ;
import static org.cuteforce.penn.internal.Category.SINV;
import static org.cuteforce.penn.internal.Category.SQ;
import static org.cuteforce.penn.internal.Category.UCP;
import static org.cuteforce.penn.internal.Category.VP;
import static org.cuteforce.penn.internal.Projection.Shape.COORDINATED;
import static org.cuteforce.penn.internal.Projection.Shape.FLAT;
import static org.cuteforce.penn.internal.Projection.Shape.PHRASAL;
import static org.cuteforce.penn.internal.Projection.join;

import java.util.regex.Pattern;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.derivation.internal.RuleNames;
import org.cuteforce.syntax.Constituent;

/** What each family of ERG constructions does to the Penn phrases of its daughters. */
final class PennRules {
  /** Prepositions of several words that Penn leaves flat. It nests all others. */
  private static final Pattern FLAT_PREPOSITION =
      Pattern.compile("(because|instead|such|rather|due|as_well|more|less|other|up_to).*");

  /** No real phrase has more words floating before it, and searching a row takes time. */
  private static final int MAX_FLOATING = 8;

  private PennRules() {}

  static Projection unary(String rule, Projection daughter) {
    Category category = daughter.category();
    if (rule.startsWith("hdn_") || rule.contains("_prt-")) {
      return nominal(daughter);
    } else if (rule.startsWith("np_adv") && daughter.isWord()) {
      // The grammar takes "there", "soon" and "when" for nouns.
      boolean adverb = daughter.body().indexOf(category.isWh() ? "WRB" : "RB") >= 0;
      return adverb ? daughter.as(category.isWh() ? ADVP.wh() : ADVP) : daughter;
    } else if (rule.startsWith("cl_rc")) {
      return category == SBAR ? daughter : daughter.becoming(SBAR, daughter.asClause());
    } else if (rule.startsWith("hd_yesno")) {
      return category.isClause() ? daughter : daughter.becoming(SQ, daughter.closed());
    }
    boolean clausal =
        rule.startsWith("hd_imp")
            || rule.startsWith("vp_np")
            || rule.startsWith("vp_sbrd")
            || rule.startsWith("vp_cp");
    return clausal && category == VP ? daughter.becoming(S, daughter.closed()) : daughter;
  }

  static Projection binary(Phrase phrase, Projection left, Projection right) {
    String rule = phrase.rule();
    boolean headFirst = phrase.head() == 0;
    if (left.body().size() == 0) {
      return right.precededBy(left.whole());
    } else if (right.body().size() == 0) {
      return left.followedBy(right.whole());
    } else if (RuleNames.attachesPunctuation(rule)) {
      return headFirst ? left.followedBy(words(right)) : right.precededBy(words(left));
    } else if (rule.startsWith("hd-cmp")) {
      return isNestedPreposition(phrase, left, right)
          ? nestedPreposition(left, right)
          : complement(left, right);
    } else if (rule.startsWith("mrk-nh")) {
      return right.precededBy(left.isWord() ? words(left) : left.whole());
    } else if (rule.startsWith("sb-hd")) {
      return subject(left, right);
    } else if (rule.startsWith("flr-hd") || rule.startsWith("hd-cl_fr")) {
      return filler(rule, left, right);
    } else if (rule.startsWith("hdn-")) {
      return afterNoun(nominal(left), right);
    } else if (rule.startsWith("sp-hd_n") || rule.startsWith("num-n") || rule.contains("-hdn_")) {
      return beforeNoun(
          rule.startsWith("n-hdn_cpd") || rule.startsWith("np-hdn_cpd") ? compounded(left) : left,
          nominal(right));
    } else if (rule.contains("_crd")) {
      return coordination(phrase, left, right);
    } else if (rule.startsWith("n-num")) {
      return amount(left, right);
    } else if (rule.contains("cpd")) {
      return join(ADJP, PHRASAL, left, inNoun(left), right, inNoun(right));
    } else if (rule.startsWith("w-w") || rule.startsWith("n-n_")) {
      return join(NP, FLAT, left, left.children(), right, right.children());
    } else if (rule.contains("runon") || rule.contains("frg") || rule.startsWith("np-")) {
      boolean clause = left.category().isClause() || right.category().isClause();
      Category mother = clause || rule.startsWith("np-prdp") ? S : FRAG;
      return join(mother, COORDINATED, left, left.closed(), right, right.closed());
    }
    return headFirst ? afterHead(left, right) : beforeHead(left, right);
  }

  private static boolean isNestedPreposition(Phrase phrase, Projection head, Projection object) {
    return head.category() == PP
        && object.category() == NP
        && head.body().size() > 1
        && head.body().last().label().matches("IN|TO")
        && phrase.headDaughter() instanceof LexicalItem item
        && !FLAT_PREPOSITION.matcher(item.entry()).matches();
  }

  /** Makes {@code (PP out (PP of it))}, and {@code (PP in (NP (NP front) (PP of it)))}. */
  private static Projection nestedPreposition(Projection head, Projection object) {
    Row words = head.body();
    int last = words.size() - 1;
    Row inner =
        words.slice(last, last + 1).then(head.after()).then(object.before()).then(object.closed());
    Row rest = words.slice(1, last).under("NP").then(inner.under("PP"));
    Row body = words.slice(0, 1).then(last > 1 ? rest.under("NP") : rest);
    return new Projection(PP, PHRASAL, head.before(), body, Row.EMPTY, object.after());
  }

  /** Takes the adverbs that float before a phrase into it, with all that follows them. */
  private static Projection withAdverbs(Projection phrase) {
    Row floating = phrase.before();
    int first = floating.size() > MAX_FLOATING ? -1 : floating.indexOf("ADVP");
    if (first < 0) {
      return phrase;
    }
    Row body = floating.slice(first, floating.size()).then(phrase.asHead());
    return new Projection(
        phrase.category(), PHRASAL, floating.slice(0, first), body, Row.EMPTY, phrase.after());
  }

  private static Row words(Projection phrase) {
    return phrase.before().then(phrase.children()).then(phrase.after());
  }

  /** Makes a noun phrase of a number, an adjective or a determiner that stands for one. */
  private static Projection nominal(Projection phrase) {
    Category category = phrase.category();
    if (category == QP && phrase.body().size() > 1) {
      return phrase.becoming(NP, phrase.closed());
    } else if (category.isWh()) {
      return phrase.as(Category.WHNP);
    }
    boolean converts = category == QP || category == ADJP || category == DETERMINER;
    return converts || phrase.isWord() ? phrase.as(NP) : phrase;
  }

  /**
   * Brackets the first part of a compound if it has several words, as in {@code (NML job search)
   * skills}.
   */
  private static Projection compounded(Projection part) {
    boolean several = part.category() == NP && !part.isWord() && part.body().size() > 1;
    return several
        ? new Projection(
            NP, FLAT, part.before(), part.children().under("NML"), Row.EMPTY, part.after())
        : part;
  }

  private static Row inNoun(Projection modifier) {
    Category category = modifier.category();
    boolean compound = modifier.isFlat() && (category == NP || category == DETERMINER);
    boolean bare =
        compound || (modifier.isWord() && (category != QP || modifier.body().size() == 1));
    return bare ? modifier.children() : modifier.closed();
  }

  private static Projection beforeNoun(Projection modifier, Projection noun) {
    Category category = noun.category().isNominal() ? noun.category() : NP;
    Row core = noun.category().isNominal() ? noun.body() : noun.closed();
    Row tail = noun.category().isNominal() ? noun.tail() : Row.EMPTY;
    return join(
            modifier.category().isWh() ? category.wh() : category,
            noun.shape() == COORDINATED ? PHRASAL : FLAT,
            modifier,
            inNoun(modifier),
            noun,
            core)
        .withTail(tail, noun.after());
  }

  private static Projection afterNoun(Projection noun, Projection dependent) {
    Projection modifier =
        (dependent.category() == VP ? withAdverbs(dependent) : dependent).bracketed();
    boolean adjacent = noun.after().size() == 0 && modifier.before().size() == 0;
    if (adjacent
        && noun.category() == NP
        && noun.isFlat()
        && modifier.category() == NP
        && modifier.isWord()) {
      return join(NP, FLAT, noun, noun.children(), modifier, modifier.children()); // Acme Inc.
    }
    Projection head = noun.category().isNominal() ? noun : noun.becoming(NP, noun.closed());
    Row tail = head.tail().then(head.after()).then(modifier.before()).then(modifier.closed());
    return head.withTail(tail, modifier.after());
  }

  /** Joins a currency sign and a number: {@code (NP $ 5)}, but {@code (NP (QP $ 5 million))}. */
  private static Projection amount(Projection unit, Projection number) {
    Projection joined = join(NP, FLAT, unit, unit.children(), number, number.children());
    return number.body().size() == 1 ? joined : joined.becoming(NP, joined.body().under("QP"));
  }

  private static Projection complement(Projection head, Projection complement) {
    Category category = head.category();
    Category other = complement.category();
    if (category == NP
        && other == NP
        && head.isWord()
        && head.body().last().label().endsWith("DT")) {
      return beforeNoun(head, complement); // all the cakes
    } else if (category.isNominal()) {
      return afterNoun(head, complement);
    } else if (category == QUOTING) {
      return join(SINV, PHRASAL, head, head.closed(), complement, complement.closed());
    } else if (category == QP && (other == QP || complement.isFlat())) {
      return join(QP, FLAT, head, head.children(), complement, complement.children());
    } else if (category == CONJUNCTION && head.isWord()) {
      return complement.precededBy(words(head));
    }
    Row children = complement.closed();
    if (category == PP || category == PRT || category == SBAR || category.isWh()) {
      boolean finite = other.isClause() && !isReduced(complement);
      category = finite || category == SBAR ? SBAR : other.isWh() ? PP.wh() : PP;
      children = complement.asClause();
    } else if (other == PP && complement.isWord() && category == VP) {
      children = complement.as(PRT).closed();
    } else if (other == QP) {
      children = nominal(complement).closed();
    }
    Row first = head.category().isWh() ? head.closed() : head.asHead();
    Row floating = complement.before();
    if (other == INFINITIVE && floating.size() == 1 && floating.last().label().matches("RB|ADVP")) {
      Row clause = floating.then(complement.as(VP).closed()).under("S"); // not to laugh
      Row body = first.then(head.after()).then(clause);
      return new Projection(category, PHRASAL, head.before(), body, Row.EMPTY, complement.after());
    }
    return join(category, PHRASAL, head, first, complement, children);
  }

  /** Returns whether a clause is only a verb phrase, as a gerund is. */
  private static boolean isReduced(Projection clause) {
    return clause.body().size() == 1;
  }

  private static Projection subject(Projection subject, Projection predicate) {
    Row phrase =
        switch (predicate.category()) {
          case S -> predicate.asHead();
          case INFINITIVE -> predicate.as(VP).closed();
          default -> predicate.closed();
        };
    Row noun = (subject.category().isWh() ? subject.as(NP) : subject).closed();
    return join(S, PHRASAL, subject, noun, predicate, phrase);
  }

  private static Projection filler(String rule, Projection filler, Projection clause) {
    Category category = clause.category();
    if (rule.startsWith("flr-hd_nwh")) {
      return category.isClause()
          ? join(category, PHRASAL, filler, filler.closed(), clause, clause.asHead())
          : join(S, PHRASAL, filler, filler.closed(), clause, clause.closed());
    }
    Row wh = filler.as(filler.category().wh()).closed();
    if (rule.startsWith("flr-hd_wh-mc")) {
      Row question = (category == S ? clause.as(SQ) : clause).closed().under("SQ");
      return join(SBARQ, PHRASAL, filler, wh, clause, question);
    }
    // What floats before the verb belongs inside the clause, not beside the filler.
    Projection inner =
        category == VP
            ? Projection.ofWord(S, clause.before().then(clause.closed())).followedBy(clause.after())
            : clause;
    return join(SBAR, PHRASAL, filler, wh, inner, inner.closed());
  }

  /** A <i>both</i> or an <i>either</i> stands inside the coordination that it opens. */
  private static Projection coordination(Phrase phrase, Projection left, Projection right) {
    Projection whole = conjuncts(phrase, left, right);
    boolean marked =
        phrase.daughters().get(0) instanceof Phrase first
            && first.rule().startsWith("mrk-nh_atom")
            && whole.before().size() == 1;
    return marked
        ? new Projection(
            whole.category(),
            whole.shape(),
            Row.EMPTY,
            whole.before().then(whole.body()),
            Row.EMPTY,
            whole.after())
        : whole;
  }

  private static Projection conjuncts(Phrase phrase, Projection left, Projection right) {
    // In "A, B and C" the right daughter is a middle part, which holds the later conjuncts.
    boolean continued = phrase.daughters().get(1) instanceof Phrase rest && isMiddle(rest);
    Category category =
        left.category().label.equals(right.category().label) ? left.category() : UCP;
    if (phrase.rule().startsWith("cl-cl") && category == UCP) {
      category = S;
    }
    boolean simple = left.isWord() && right.isWord() && !isMiddle(phrase);
    if (simple && !category.isClause()) {
      return join(category, FLAT, left, left.children(), right, right.children());
    }
    Row second = continued ? right.children() : conjunct(right, category);
    return join(category, COORDINATED, left, conjunct(left, category), right, second);
  }

  private static boolean isMiddle(Phrase phrase) {
    return phrase.rule().contains("_crd") && phrase.rule().endsWith("m_c");
  }

  private static Row conjunct(Projection conjunct, Category whole) {
    return whole.isVerbal() ? conjunct.as(VP).closed() : conjunct.closed();
  }

  private static Projection afterHead(Projection head, Projection dependent) {
    if (head.category().isNominal()) {
      return afterNoun(head, dependent);
    }
    Projection adjunct = dependent.bracketed();
    Row children = head.category().isVerbal() ? adjunct.asClause() : adjunct.closed();
    return join(head.category(), PHRASAL, head, head.asHead(), adjunct, children);
  }

  private static Projection beforeHead(Projection dependent, Projection head) {
    Category category = head.category();
    if (category == NP
        && head.body().size() == 1
        && head.tail().size() == 0
        && head.body().last().label().equals("QP")
        && dependent.isWord()) {
      Row number = Row.EMPTY;
      for (Constituent word : head.body().last().children()) {
        number = number.then(Row.of(word));
      }
      Projection joined = join(NP, FLAT, dependent, dependent.children(), head, number);
      return joined.becoming(NP, joined.body().under("QP"));
    } else if (category == POSSESSIVE && head.isWord()) {
      Row owner = dependent.tail().size() == 0 ? dependent.asHead() : dependent.closed();
      return join(POSSESSIVE, PHRASAL, dependent, owner, head, head.children());
    } else if (category == VP || category == INFINITIVE) {
      return head.precededBy(dependent.whole());
    } else if (category.isNominal()) {
      return beforeNoun(dependent, head);
    }
    boolean degree =
        category == ADJP || category == ADVP || category == QP || category == DETERMINER;
    boolean bare = degree && (dependent.isWord() || (category == QP && dependent.isFlat()));
    Row first = bare ? dependent.children() : dependent.closed();
    Category mother = degree && dependent.category().isWh() ? category.wh() : category;
    boolean flat = bare && head.isFlat();
    return join(mother, flat ? FLAT : PHRASAL, dependent, first, head, head.asHead());
  }
}

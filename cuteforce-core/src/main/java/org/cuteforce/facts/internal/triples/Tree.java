package org.cuteforce.facts.internal.triples;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * A node of a derivation that knows its mother, its head word and its category. Nodes are compared
 * by identity, and do not change once {@link #of} has returned.
 */
final class Tree {
  /** What a phrase is to the verb that it depends on. */
  enum Category {
    NOUN,
    VERB,
    CLAUSE,
    ADJECTIVE,
    ADVERB,
    PREPOSITION,
    OTHER
  }

  /** The construction of a phrase, or the lexical type of a word. */
  final String name;

  final @Nullable Tree mother;
  private final Node node;
  private final String text;
  private final List<Tree> daughters = new ArrayList<>(2);

  private Tree word = this;
  private Category category = Category.OTHER;
  private Tree nounPhrase = this;
  private Tree clause = this;
  private @Nullable Tree determiner;
  private boolean isLaterConjunct;
  private boolean hasGap;
  private int begin;
  private int end;

  private Tree(Node node, @Nullable Tree mother, String text) {
    this.node = node;
    this.mother = mother;
    this.text = text;
    name = node instanceof Phrase phrase ? phrase.rule() : ((LexicalItem) node).type();
  }

  /** Returns all nodes, each before its daughters. A tree may be too deep for recursion. */
  static List<Tree> of(Derivation derivation, String text) {
    List<Tree> all = new ArrayList<>();
    Deque<Tree> pending = new ArrayDeque<>();
    derivation.nodes().forEach(root -> pending.add(new Tree(root, null, text)));
    while (!pending.isEmpty()) {
      Tree tree = pending.pop();
      all.add(tree);
      if (tree.node instanceof Phrase phrase) {
        phrase.daughters().forEach(node -> tree.daughters.add(new Tree(node, tree, text)));
        for (int i = tree.daughters.size() - 1; i >= 0; i--) {
          pending.push(tree.daughters.get(i));
        }
      }
    }
    for (int i = all.size() - 1; i >= 0; i--) {
      all.get(i).complete();
    }
    all.forEach(Tree::inherit);
    return all;
  }

  private void inherit() {
    if (mother == null) {
      return;
    }
    clause = is(Category.CLAUSE) ? this : mother.clause;
    isLaterConjunct =
        mother.isCoordination()
            ? mother.right() == this || mother.isLaterConjunct
            : mother.isLaterConjunct && mother.head() == this;
    if (mother.is(Category.NOUN)
        && mother.head() == this
        && !mother.isCoordination()
        && !mother.is("mrk-nh")) {
      nounPhrase = mother.nounPhrase;
      determiner = mother.is("sp-hd") ? mother.left() : mother.determiner;
    }
  }

  private void complete() {
    if (isWord()) {
      begin = Math.min(node.begin(), text.length());
      end = is("pt_") ? begin : Math.min(node.end(), text.length());
      category = categoryOfWord();
      return;
    }
    begin = left().isEmpty() ? right().begin : left().begin;
    end = right().isEmpty() && !left().isEmpty() ? left().end : right().end;
    word = head().word;
    category = categoryOfPhrase();
    boolean fills = is(Category.NOUN) || is("flr-") || is("cl_rc") || is("hd-hd_rnr");
    hasGap = is("hd_xcmp") || is("hd_xsb") || (!fills && (left().hasGap || right().hasGap));
  }

  private Category categoryOfWord() {
    return switch (name.substring(0, Math.max(0, name.indexOf('_')))) {
      case "n" -> Category.NOUN;
      case "v" -> hasRule("v_nger") ? Category.NOUN : Category.VERB;
      case "cm" -> is("cm_vp") ? Category.VERB : Category.CLAUSE;
      case "aj" -> Category.ADJECTIVE;
      case "av" -> Category.ADVERB;
      case "p", "pp" -> Category.PREPOSITION;
      default -> Category.OTHER;
    };
  }

  private Category categoryOfPhrase() {
    if (is("hdn") || is("sp-hd_n") || is("cl_np") || is("vp_np") || is("num_prt")) {
      return Category.NOUN;
    } else if (is("sb-hd") || is("hd_xsb") || is("flr-") || is("hd_imp") || is("hd_yesno")) {
      return Category.CLAUSE;
    }
    return is("np_adv") || is("np_voc") ? Category.ADVERB : head().category;
  }

  boolean is(String prefix) {
    return name.startsWith(prefix);
  }

  boolean is(Category other) {
    return category == other;
  }

  boolean isWord() {
    return daughters.isEmpty();
  }

  boolean isUnary() {
    return daughters.size() == 1;
  }

  boolean isCoordination() {
    return name.contains("_crd-") && daughters.size() == 2;
  }

  /** Returns whether it only adds a punctuation mark to its head. */
  boolean isPunctuated() {
    return is("hd-pct") || is("pct-hd");
  }

  /** Returns whether it has nothing but punctuation. */
  boolean isEmpty() {
    return begin >= end;
  }

  /** Returns whether a subject or a complement is missing from it, and stands elsewhere. */
  boolean hasGap() {
    return hasGap;
  }

  /** Returns whether it is a word to which a lexical rule with this prefix has applied. */
  boolean hasRule(String prefix) {
    if (node instanceof LexicalItem item) {
      for (String rule : item.rules()) {
        if (rule.startsWith(prefix)) {
          return true;
        }
      }
    }
    return false;
  }

  Tree left() {
    return daughters.get(0);
  }

  Tree right() {
    return daughters.get(daughters.size() - 1);
  }

  /** Returns the head daughter. That of a coordination is its first conjunct. */
  Tree head() {
    if (is("mrk-nh")) {
      return right();
    }
    return isCoordination() ? left() : daughters.get(((Phrase) node).head());
  }

  /** Returns the daughter of a binary phrase that is not its head. */
  Tree dependent() {
    return head() == left() ? right() : left();
  }

  /** Returns the head word. */
  Tree word() {
    return word;
  }

  /** Returns the whole noun phrase that it heads. */
  Tree nounPhrase() {
    return nounPhrase;
  }

  /** Returns the determiner above it in its noun phrase, in small letters; or nothing. */
  String determiner() {
    return determiner == null ? "" : determiner.form();
  }

  /** Returns whether it heads a conjunct other than the first. */
  boolean isLaterConjunct() {
    return isLaterConjunct;
  }

  /** Returns the nearest clause around it, or else the top of its tree. */
  Tree clause() {
    return clause;
  }

  /** Returns the highest node below that does more than add a mark or change a category. */
  Tree core() {
    Tree core = this;
    while (core.isUnary() || core.isPunctuated()) {
      core = core.head();
    }
    return core;
  }

  /** Returns the offset of the first character that is no punctuation. */
  int begin() {
    return begin;
  }

  /** Returns the offset after the last character that is no punctuation. */
  int end() {
    return end;
  }

  /** Returns the head word in small letters. */
  String form() {
    return text.substring(word.begin, word.end).toLowerCase(Locale.ROOT);
  }

  /** Returns whether a hyphen alone joins the two daughters. */
  boolean isHyphenated() {
    return right().begin == left().end + 1 && text.charAt(left().end) == '-';
  }

  /** Returns whether a comma, a dash or a bracket stands between the two daughters. */
  boolean hasPause() {
    return left().end < right().begin
        && !isHyphenated()
        && text.substring(left().end, right().begin)
            .chars()
            .anyMatch(mark -> ",(-–—".indexOf(mark) >= 0);
  }
}

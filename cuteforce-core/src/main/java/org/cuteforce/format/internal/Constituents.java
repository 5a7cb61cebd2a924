package org.cuteforce.format.internal;

import java.util.List;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.syntax.Constituent;

/** Turns a derivation into a tree over tokens in the style of the Penn Treebank. Thread-safe. */
public final class Constituents {
  private Constituents() {}

  /**
   * Returns the tree under {@code ROOT}, in which each token occurs once, in order. Fragments hang
   * under one {@code FRAG}. The root of a blank sentence has no children.
   */
  public static Constituent of(Analysis analysis) {
    List<String> tags = analysis.posTags();
    FlatDerivation tree = new FlatDerivation(analysis.derivation());
    Projection[] phrases =
        project(tree, new TokenAlignment(tree, analysis.sentence().tokens()), tags);
    Row top;
    if (analysis.derivation().isSpanning()) {
      top = utterance(phrases[0]);
    } else {
      top = tree.size() == 0 ? Row.ofTokens(tags, 0, tags.size()) : Row.EMPTY;
      for (int node = 0; node < tree.size(); node = tree.end(node)) {
        top = top.then(phrases[node].whole());
      }
      top = top.under(Category.FRAG.label);
    }
    return new Constituent("ROOT", top.toList(), -1);
  }

  private static Projection[] project(
      FlatDerivation tree, TokenAlignment tokens, List<String> tags) {
    Projection[] phrases = new Projection[tree.size()];
    for (int node = tree.size() - 1; node >= 0; node--) {
      if (tree.node(node) instanceof Phrase phrase) {
        phrases[node] =
            tree.isBinary(node)
                ? PennRules.binary(phrase, phrases[node + 1], phrases[tree.end(node + 1)])
                : PennRules.unary(phrase.rule(), phrases[node + 1]);
      } else {
        Row words = Row.ofTokens(tags, tokens.begin(node), tokens.end(node));
        String tag = words.size() == 0 ? "" : tags.get(tokens.begin(node));
        phrases[node] = Projection.ofWord(Category.of((LexicalItem) tree.node(node), tag), words);
      }
    }
    return phrases;
  }

  /** Closes the top phrase, where all that still floats comes to rest. */
  private static Row utterance(Projection top) {
    Category category = top.category();
    boolean standsAlone =
        category.isClause()
            || category == Category.NP
            || category == Category.INTJ
            || category == Category.FRAG;
    if (standsAlone) {
      return top.before().then(top.children()).then(top.after()).under(category.label);
    }
    return category.isVerbal()
        ? top.as(Category.VP).whole().under(Category.S.label)
        : top.whole().under(Category.FRAG.label);
  }
}

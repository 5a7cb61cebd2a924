package org.cuteforce.penn.internal;

import java.util.List;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.syntax.Constituent;
import org.cuteforce.syntax.internal.FlatDerivation;
import org.cuteforce.syntax.internal.TokenAlignment;
import org.cuteforce.text.Sentence;

/** Turns a derivation into a tree over tokens in the style of the Penn Treebank. Thread-safe. */
public final class Constituents {
  private Constituents() {}

  /**
   * Returns the tree under {@code ROOT}, in which each token occurs once, in order. Fragments hang
   * under one {@code FRAG}. The root of a blank sentence has no children.
   */
  public static Constituent of(Analysis analysis) {

    FlatDerivation tree = new FlatDerivation(analysis.derivation());
    TokenAlignment tokens = new TokenAlignment(tree, analysis.sentence().tokens());
    List<String> tags = PennTags.of(analysis.posTags(), tree, tokens);
    Projection[] phrases = project(analysis.sentence(), tree, tokens, tags);
    Row top;
    if (analysis.derivation().isSpanning()) {
      top = utterance(phrases[0]);
    } else {
      top = tree.size() == 0 ? Row.ofTokens(analysis.sentence(), tags, 0, tags.size()) : Row.EMPTY;
      for (int node = 0; node < tree.size(); node = tree.end(node)) {
        top = top.then(phrases[node].whole());
      }
      top = top.under(Category.FRAG.label);
    }
    return Constituent.phrase("ROOT", top.toList());
  }

  private static Projection[] project(
      Sentence sentence, FlatDerivation tree, TokenAlignment tokens, List<String> tags) {
    Projection[] phrases = new Projection[tree.size()];
    String[] headTypes = new String[tree.size()];
    for (int node = tree.size() - 1; node >= 0; node--) {
      if (tree.node(node) instanceof Phrase phrase) {
        headTypes[node] = headTypes[tree.head(node)];
        phrases[node] =
            tree.isBinary(node)
                ? binary(phrase, headTypes[node], phrases[node + 1], phrases[tree.end(node + 1)])
                : PennRules.unary(phrase.rule(), phrases[node + 1]);
      } else {
        headTypes[node] = ((LexicalItem) tree.node(node)).type();
        Row words = Row.ofTokens(sentence, tags, tokens.begin(node), tokens.end(node));
        String tag = words.size() == 0 ? "" : tags.get(tokens.begin(node));
        Category category = Category.of((LexicalItem) tree.node(node), tag);
        // The grammar has "thank you" as one verb.
        boolean hasObject =
            category == Category.VP && words.size() == 2 && words.last().label().equals("PRP");
        phrases[node] =
            Projection.ofWord(
                category,
                hasObject ? words.slice(0, 1).then(words.slice(1, 2).under("NP")) : words);
      }
    }
    return phrases;
  }

  private static Projection binary(
      Phrase phrase, String headType, Projection left, Projection right) {
    Projection special = PennClauses.binary(phrase.rule(), headType, left, right);
    return special != null ? special : PennRules.binary(phrase, left, right);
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

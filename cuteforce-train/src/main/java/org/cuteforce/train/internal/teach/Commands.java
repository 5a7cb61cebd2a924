package org.cuteforce.train.internal.teach;

import java.util.List;
import java.util.Optional;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.train.corpus.GoldTree;
import org.cuteforce.train.internal.grammar.Examples;

/**
 * Makes imperatives, which prose has few of. An infinitive that ends a sentence is one by itself:
 * <i>We want to close files early.</i> gives <i>Close files early.</i>
 */
public final class Commands {
  private Commands() {}

  /**
   * Returns the imperative in a sentence, if there is one. Blanks keep its offsets as they were.
   */
  public static Optional<GoldTree> in(Labelled one) {
    String text = one.sentence().text();
    Node node =
        one.derivation().isSpanning() && text.endsWith(".")
            ? one.derivation().nodes().get(0)
            : null;
    while (node instanceof Phrase phrase) {
      node = phrase.daughters().get(phrase.daughters().size() - 1);
      if (phrase.daughters().size() == 2
          && phrase.daughters().get(0) instanceof LexicalItem item
          && item.type().equals("cm_vp_to_le")) {
        return of(text, node);
      }
    }
    return Optional.empty();
  }

  private static Optional<GoldTree> of(String text, Node infinitive) {
    Derivation tree =
        new Derivation(
            "root_strict",
            List.of(
                new Phrase(
                    infinitive.begin(), infinitive.end(), "hd_imp_c", List.of(infinitive), 0)),
            0,
            "",
            false,
            null);
    boolean gapped =
        Examples.postOrder(tree).stream()
            .anyMatch(node -> node instanceof Phrase phrase && phrase.rule().startsWith("hd_x"));
    char first = text.charAt(infinitive.begin());
    if (gapped
        || first < 'a'
        || first > 'z'
        || text.startsWith("be ", infinitive.begin())
        || text.startsWith("have ", infinitive.begin())) {
      return Optional.empty();
    }
    return Optional.of(
        new GoldTree(
            " ".repeat(infinitive.begin())
                + Character.toUpperCase(first)
                + text.substring(infinitive.begin() + 1),
            tree));
  }
}

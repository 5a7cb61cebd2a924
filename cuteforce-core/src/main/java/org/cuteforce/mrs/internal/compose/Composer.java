package org.cuteforce.mrs.internal.compose;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.mrs.Mrs;

/** Composes an MRS along any derivation, in linear time. It never fails. Not thread-safe. */
public final class Composer {
  private final Algebra algebra;
  private final Draft draft;
  private final Signs signs;
  private final WordMeanings words;
  private final Repair repair;
  private final Readout readout;

  private final Deque<WordMeanings.Head> heads = new ArrayDeque<>();

  /** Creates one worker's scratch memory. */
  public Composer(Algebra algebra) {
    this.algebra = algebra;
    draft = new Draft(new Cells(algebra.values()));
    signs = new Signs(draft.cells, algebra.slots());
    words = new WordMeanings(algebra, draft);
    repair = new Repair(algebra, draft);
    readout = new Readout(algebra);
  }

  /**
   * Returns the meaning of a tree or of fragments, whose offsets count in a text. There must be a
   * word.
   */
  public Mrs compose(Derivation derivation, String text) {
    draft.clear();
    signs.clear();
    heads.clear();
    List<Node> nodes = derivation.preorder();
    openGaps(nodes);
    for (int i = nodes.size() - 1; i >= 0; i--) {
      if (nodes.get(i) instanceof Phrase phrase) {
        phrase(phrase, text);
      } else {
        LexicalItem item = (LexicalItem) nodes.get(i);
        heads.push(words.add(item, text, signs));
        for (String rule : item.rules()) {
          apply(rule, 1, item);
        }
      }
    }
    // The grammar lists a mother's predications first, and then each daughter's.
    Collections.reverse(draft.atoms);
    Collections.reverse(draft.links);
    heads.forEach(head -> words.settle(head, ""));
    draft.cells.agree();
    List<Repair.Piece> pieces = new ArrayList<>(signs.depth());
    for (int i = 0; i < signs.depth(); i++) {
      Node node = derivation.nodes().get(i);
      pieces.add(
          new Repair.Piece(
              draft.cells.keep(signs.get(i, Algebra.TOP)),
              draft.cells.keep(signs.get(i, Algebra.INDEX)),
              node.begin(),
              node.end()));
    }
    draft.compact();
    repair.complete(pieces);
    return readout.read(draft);
  }

  private static void openGaps(List<Node> nodes) {
    for (int i = nodes.size() - 1; i >= 0; i--) {
      int gap = nodes.get(i) instanceof Phrase phrase ? Gaps.under(nodes, i, phrase) : -1;
      if (gap >= 0) {
        nodes.set(gap, Phrase.of(Gaps.EXTRACTION, ((Phrase) nodes.get(gap)).headDaughter()));
      }
    }
  }

  private void phrase(Phrase phrase, String text) {
    int arity = phrase.daughters().size();
    boolean known = apply(phrase.rule(), arity, phrase);
    if (arity == 2) {
      WordMeanings.Head first = heads.pop();
      WordMeanings.Head second = heads.pop();
      heads.push(phrase.head() == 0 ? first : second);
      words.attach(phrase.head() == 0 ? second : first, phrase.rule(), heads.element(), text);
      if (!known) {
        signs.keep(phrase.head());
      }
    }
  }

  /** Applies a rule to the top signs, and returns whether it is known. */
  private boolean apply(String rule, int arity, Node mother) {
    Recipe recipe = algebra.recipes().get(rule);
    if (recipe == null || recipe.arity != arity) {
      return false;
    }
    signs.apply(
        recipe,
        draft.add(
            recipe.own,
            mother.begin(),
            mother.end(),
            mother instanceof Phrase phrase ? phrase.daughters() : List.of()));
    return true;
  }
}

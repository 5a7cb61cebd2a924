package org.cuteforce.mrs.internal.compose;

import java.util.List;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;

/**
 * Finds the gaps that a tree lacks. Without unification, the parser may front a noun phrase and yet
 * leave out the complement that it stands for, as if that were optional.
 */
final class Gaps {
  /** The rule that makes a complement a gap. */
  static final String EXTRACTION = "hd_xcmp_c";

  private static final String OMISSION = "hd_optcmp_c";

  /** In nodes. It keeps the work linear. */
  private static final int MAX_DISTANCE = 200;

  private Gaps() {}

  /**
   * Returns the place of the omission that should be an extraction, or -1.
   *
   * @param nodes the nodes of some trees, mothers first
   * @param place that of a phrase among them
   */
  static int under(List<Node> nodes, int place, Phrase phrase) {
    boolean hasFiller = phrase.rule().startsWith("flr-hd");
    if (hasFiller
        ? !head(phrase.daughters().get(0)).type().startsWith("n_")
        : !phrase.rule().startsWith("cl_rc-fin-nwh")) {
      return -1;
    }
    int begin = phrase.daughters().get(phrase.daughters().size() - 1).begin();
    int best = -1;
    boolean isObligatory = false;
    for (int i = place + 1;
        i < nodes.size() && i < place + MAX_DISTANCE && nodes.get(i).begin() < phrase.end();
        i++) {
      if (nodes.get(i) instanceof Phrase part && part.begin() >= begin) {
        if (part.rule().startsWith("hd_x")) {
          return -1;
        }
        String type =
            part.rule().equals(OMISSION) && part.daughters().size() == 1 ? head(part).type() : "";
        if (type.startsWith("v_np") && !isObligatory) {
          best = i;
          isObligatory = !type.startsWith("v_np*");
        }
      }
    }
    return best;
  }

  private static LexicalItem head(Node node) {
    Node at = node;
    while (at instanceof Phrase phrase) {
      at = phrase.headDaughter();
    }
    return (LexicalItem) at;
  }
}

package org.cuteforce.tag;

import java.util.List;
import org.cuteforce.derivation.LexicalItem;

/**
 * A lexical item as the supertagger reads it, with the runners-up that the parser may prefer.
 * Immutable.
 *
 * @param best the supertagger's choice
 * @param alternatives other readings of the same span, the best first
 */
public record SupertaggedItem(LexicalItem best, List<Alternative> alternatives) {
  /**
   * A runner-up.
   *
   * @param item the reading
   * @param penalty how far it fell behind the best one: 0 for a tie, up to 15
   */
  public record Alternative(LexicalItem item, int penalty) {}

  /** Copies the alternatives. */
  public SupertaggedItem {
    alternatives = List.copyOf(alternatives);
  }
}

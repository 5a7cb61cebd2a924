package org.cuteforce.entity.internal;

/**
 * A mention in its place in a text. Immutable.
 *
 * @param sort that of the markable
 * @param sentence how many sentences came before its own
 * @param serial how many mentions came before it
 * @param rank how many came before it in its sentence
 * @param quotation the number of the quotation that it is in, or 0
 * @param owner tells the entity of its possessor from others; 0 if it has none
 */
record Occurrence(
    Markable markable, String sort, int sentence, int serial, int rank, int quotation, int owner) {
  Wording wording() {
    return markable.wording();
  }

  Position position() {
    return markable.position();
  }
}

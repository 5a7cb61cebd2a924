package org.cuteforce.model.internal;

/**
 * The current values of a stage's atoms. Not thread-safe.
 *
 * @param <A> the atoms
 */
public final class Atoms<A extends Enum<A>> {
  final int[] values;

  /** Creates a value of zero for each atom. */
  public Atoms(Class<A> atoms) {
    values = new int[atoms.getEnumConstants().length];
  }

  public void set(A atom, int value) {
    values[index(atom)] = value;
  }

  @SuppressWarnings("EnumOrdinal") // Ordinals index memory only; models store names.
  static int index(Enum<?> atom) {
    return atom.ordinal();
  }
}

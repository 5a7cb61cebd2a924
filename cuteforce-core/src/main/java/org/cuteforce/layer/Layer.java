package org.cuteforce.layer;

/**
 * Names one kind of result for a sentence, such as its tags. Two layers are the same only if they
 * are the same object, so keep each in a constant, as {@code Layers} does. Immutable.
 *
 * @param <T> the type of its values, which are immutable
 */
@SuppressWarnings("UnusedTypeParameter") // It types the values of a sheet.
public class Layer<T> {
  private final String name;
  private final boolean kept;

  /** Creates a layer; the name is for messages. */
  public Layer(String name) {
    this(name, true);
  }

  private Layer(String name, boolean kept) {
    this.name = name;
    this.kept = kept;
  }

  /**
   * Returns a layer with large values, such as vectors, which go once the stages have read them.
   */
  public static <T> Layer<T> temporary(String name) {
    return new Layer<>(name, false);
  }

  /**
   * Returns whether a result keeps this layer, though it was only a step to those that it wanted.
   */
  public final boolean isKept() {
    return kept;
  }

  @Override
  public final String toString() {
    return name;
  }
}

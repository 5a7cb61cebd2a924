package org.cuteforce.stage;

/**
 * Names one kind of result for a sentence, such as its tags. Two layers are the same only if they
 * are the same object, so keep each in a constant, as {@link Layers} does. Immutable.
 *
 * @param <T> the type of its values, which are immutable
 */
@SuppressWarnings("UnusedTypeParameter") // It types the values of a sheet.
public final class Layer<T> {
  private final String name;

  /** Creates a layer; the name is for messages. */
  public Layer(String name) {
    this.name = name;
  }

  @Override
  public String toString() {
    return name;
  }
}

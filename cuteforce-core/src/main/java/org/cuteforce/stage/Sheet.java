package org.cuteforce.stage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import org.cuteforce.text.Sentence;
import org.jspecify.annotations.Nullable;

/** A sentence with the layers that are known of it. Immutable. */
public final class Sheet {
  private final Sentence sentence;
  private final @Nullable Entry last;

  private record Entry(Layer<?> layer, Object value, @Nullable Entry previous) {}

  private Sheet(Sentence sentence, @Nullable Entry last) {
    this.sentence = sentence;
    this.last = last;
  }

  /** Returns a sheet with no layer. */
  public static Sheet of(Sentence sentence) {
    return new Sheet(sentence, null);
  }

  /** Returns a sheet with no layer for each sentence. */
  public static List<Sheet> ofEach(List<Sentence> sentences) {
    List<Sheet> sheets = new ArrayList<>(sentences.size());
    for (Sentence sentence : sentences) {
      sheets.add(of(sentence));
    }
    return sheets;
  }

  /** Returns the text and its tokens. */
  public Sentence sentence() {
    return sentence;
  }

  /** Returns this sheet with a layer, in place of any value that it had. */
  public <T> Sheet with(Layer<T> layer, T value) {
    return new Sheet(sentence, new Entry(layer, Objects.requireNonNull(value), last));
  }

  /** Returns whether a layer is known. */
  public boolean has(Layer<?> layer) {
    return find(layer) != null;
  }

  /**
   * Returns a layer's value.
   *
   * @throws NoSuchElementException if it was neither brought nor wanted
   */
  @SuppressWarnings("unchecked") // Only with() makes entries.
  public <T> T get(Layer<T> layer) {
    Entry entry = find(layer);
    if (entry == null) {
      throw new NoSuchElementException("the layer '" + layer + "' was neither brought nor wanted");
    }
    return (T) entry.value();
  }

  Set<Layer<?>> layers() {
    Set<Layer<?>> layers = new HashSet<>();
    for (Entry entry = last; entry != null; entry = entry.previous()) {
      layers.add(entry.layer());
    }
    return layers;
  }

  private @Nullable Entry find(Layer<?> layer) {
    Entry entry = last;
    while (entry != null && entry.layer() != layer) {
      entry = entry.previous();
    }
    return entry;
  }
}

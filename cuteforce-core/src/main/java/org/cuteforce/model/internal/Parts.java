package org.cuteforce.model.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import org.cuteforce.model.ModelException;

/** The parts of a model by name, each of which is made on first use. Immutable and thread-safe. */
public final class Parts {
  /** A model without parts. */
  public static final Parts NONE = new Parts(Map.of(), "");

  private final Map<String, Slot<?>> slots;
  private final String record;

  private record Slot<T>(Part<T> part, Supplier<T> value) {
    ModelOutput encode() {
      ModelOutput out = new ModelOutput();
      part.writer().accept(value.get(), out);
      return out;
    }
  }

  private Parts(Map<String, Slot<?>> slots, String record) {
    this.record = record;
    this.slots = slots;
  }

  /**
   * Returns those of some parts that a file has. What the file holds itself is decoded now, so that
   * a fault shows at once. What it shares with other models is read on first use.
   */
  public static Parts of(ModelFile file, List<Part<?>> known) throws IOException {
    Parts parts = new Parts(new LinkedHashMap<>(), file.record());
    for (Part<?> part : known) {
      if (file.has(part.name())) {
        parts.slots.put(part.name(), parts.open(part, file));
      }
    }
    try {
      for (Part<?> part : known) {
        if (file.holds(part.name())) {
          parts.get(part);
        }
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    return parts;
  }

  private <T> Slot<T> open(Part<T> part, ModelFile file) {
    return new Slot<>(part, new Lazy<>(() -> decode(part, file)));
  }

  private <T> T decode(Part<T> part, ModelFile file) {
    try {
      return part.reader().apply(file.take(part.name()), this);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    } catch (UncheckedIOException e) {
      throw e;
    } catch (RuntimeException e) {
      // The checksum held, so the file is as it was written: by something else than this release.
      ModelException refusal =
          new ModelException(file.location(), "this release cannot read the model");
      refusal.initCause(e);
      throw new UncheckedIOException(refusal.getMessage(), refusal);
    }
  }

  /** Returns these parts with one more, or with another value for one. */
  public <T> Parts with(Part<T> part, T value) {
    return with(new Slot<>(part, () -> value));
  }

  /** Returns these parts with all of another model's. */
  public Parts with(Parts others) {
    Map<String, Slot<?>> more = new LinkedHashMap<>(slots);
    more.putAll(others.slots);
    return new Parts(more, record);
  }

  /** Returns these parts less one. */
  public Parts without(Part<?> part) {
    Map<String, Slot<?>> fewer = new LinkedHashMap<>(slots);
    fewer.remove(part.name());
    return new Parts(fewer, record);
  }

  /** Returns these parts with one more, which is fetched whenever it is needed. */
  public <T> Parts withLazy(Part<T> part, Supplier<T> value) {
    return with(new Slot<>(part, value));
  }

  /** Returns these parts, with one from another model if they lack it. */
  public <T> Parts orFrom(Supplier<Parts> other, Part<T> part) {
    return has(part) ? this : with(new Slot<>(part, () -> other.get().get(part)));
  }

  private Parts with(Slot<?> slot) {
    Slot<?> earlier = slots.get(slot.part().name());
    if (earlier != null && !earlier.part().equals(slot.part())) {
      throw new IllegalArgumentException("two parts are named " + slot.part().name());
    }
    Map<String, Slot<?>> more = new LinkedHashMap<>(slots);
    more.put(slot.part().name(), slot);
    return new Parts(more, record);
  }

  /** Returns what the file that they came from says of their training. */
  public String record() {
    return record;
  }

  public boolean has(Part<?> part) {
    return slots.containsKey(part.name());
  }

  /**
   * Returns a part.
   *
   * @throws UncheckedIOException if it is read now, and is missing or damaged
   */
  @SuppressWarnings("unchecked") // A name belongs to one part.
  public <T> T get(Part<T> part) {
    Slot<?> slot = slots.get(part.name());
    if (slot == null) {
      throw new NoSuchElementException("the model has no part named " + part.name());
    }
    return (T) slot.value().get();
  }

  /** Returns a file that holds all parts itself, in the order in which they were added. */
  public byte[] toBytes(String training) {
    Map<String, ModelOutput> sections = new LinkedHashMap<>();
    slots.forEach((name, slot) -> sections.put(name, slot.encode()));
    return ModelFile.toBytes(training, sections);
  }
}

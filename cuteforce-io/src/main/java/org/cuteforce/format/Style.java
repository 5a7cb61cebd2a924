package org.cuteforce.format;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What the user's settings change about a format. Immutable.
 *
 * @param options those that are chosen; a format ignores any that it has no use for
 * @param layers what the format {@code document} holds of each sentence; none for the usual ones.
 *     Likewise for {@code html}
 * @param kept the columns of the input that a table repeats
 */
public record Style(Set<Option> options, List<String> layers, List<String> kept) {
  /** The best analysis of the HPSG parser, and nothing else. */
  public static final Style PLAIN = new Style(Set.of(), List.of(), List.of());

  /** One choice. */
  public enum Option {
    /** The overlay parser's trees, in the place of derivations. */
    OVERLAY,
    /** All analyses of a sentence, with their ranks or scores. */
    RANKED,
    /** ANSI colours in a tree. */
    COLOUR,
    /** The test behind each score of an overlay tree. */
    EXPLAIN,
    /** The meaning, as arcs above a drawn tree. */
    MEANING,
    /** Universal Dependencies, in the place of a drawn tree. */
    UD,
    /** Referents, in the place of the pronouns in triples. */
    REFERENTS,
    /** Names and chains, marked in the sentences of a page. */
    ENTITIES
  }

  /** Copies the options and the layers. */
  public Style {
    options = Set.copyOf(options);
    layers = List.copyOf(layers);
    kept = List.copyOf(new LinkedHashSet<>(kept));
  }

  /** Returns this style with an option, if a condition holds. */
  public Style with(Option option, boolean chosen) {
    Set<Option> all = new HashSet<>(options);
    if (chosen) {
      all.add(option);
    }
    return new Style(all, layers, kept);
  }

  /** Returns this style with the layers of the format {@code document}. */
  public Style withLayers(List<String> names) {
    return new Style(options, names, kept);
  }

  /** Returns this style with the columns of the input that a table repeats. */
  public Style withKept(List<String> columns) {
    return new Style(options, layers, columns);
  }

  /** Returns whether an option is chosen. */
  public boolean has(Option option) {
    return options.contains(option);
  }

  /** Returns whether it equals {@link #PLAIN}, which a record's own test takes long to link. */
  boolean isPlain() {
    return options.isEmpty() && layers.isEmpty() && kept.isEmpty();
  }
}

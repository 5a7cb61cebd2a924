package org.cuteforce.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cuteforce.format.Format;
import org.cuteforce.io.EncodingLabels;
import org.cuteforce.overlay.Strategy;
import org.cuteforce.parse.ParserOptions;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a user may choose. {@link Settings} lists them all. Immutable.
 *
 * @param <T> the type of its values: text, a number, a truth value, an enum or a list of texts
 */
public final class Setting<T> {
  /** What a setting bears on, from which a front end can tell whether to offer it. */
  public enum Use {
    /** The analyses themselves. */
    PARSING,
    /** How text is read and results are written. */
    PRINTING,
    /** What only someone at a terminal wants. */
    WATCHING
  }

  private final String name;
  private final String label;
  private final T fallback;
  private final int most;
  private final Use use;
  private final @Nullable ParserKind parser;
  private final String description;

  Setting(
      String name,
      String label,
      T fallback,
      int most,
      Use use,
      @Nullable ParserKind parser,
      String description) {
    this.name = name;
    this.label = label;
    this.fallback = fallback;
    this.most = most;
    this.use = use;
    this.parser = parser;
    this.description = description;
  }

  /** Returns its name, such as {@code work-limit}. */
  public String name() {
    return name;
  }

  /** Returns what stands for a value in a help text, such as {@code DIR}; nothing for a flag. */
  public String label() {
    return label;
  }

  /** Returns a sentence for a help text. */
  public String description() {
    return description;
  }

  /** Returns the value that {@link Settings#get} gives if there is no other. */
  public T fallback() {
    return fallback;
  }

  /** Returns what it bears on. */
  public Use use() {
    return use;
  }

  /** Returns whether it means anything to a parser. */
  public boolean goesWith(ParserKind kind) {
    return parser == null || parser == kind;
  }

  /** Returns the values that are names of ours. Where the label says so, a path is a value too. */
  public List<String> choices() {
    if (this == Settings.STRATEGY) {
      return Strategy.names();
    } else if (this == Settings.FORMAT) {
      return Format.all().stream().map(Format::name).toList();
    }
    return Stream.of(label.split("\\|")).filter(choice -> choice.matches("[a-z]+")).toList();
  }

  /** Returns whether a value names a file or a folder. */
  public boolean isLocation(String value) {
    return label.matches(".*(DIR|FILE|PATH)") && !choices().contains(value);
  }

  /**
   * Reads a value. A list has just that one text.
   *
   * @throws SettingsException if the text is none; the message does not name the setting
   */
  @SuppressWarnings("unchecked") // Each branch gives the type of the fallback.
  public T read(String text) {
    if (this == Settings.NBEST && List.of("0", String.valueOf(ParserOptions.ALL)).contains(text)) {
      return (T) Integer.valueOf(ParserOptions.ALL);
    } else if (fallback instanceof Integer) {
      long number = text.matches("[0-9]{1,10}") ? Long.parseLong(text) : 0;
      if (number < 1 || number > most) {
        throw new SettingsException(
            "'"
                + text
                + "' is not a number "
                + (most == Integer.MAX_VALUE ? "of at least 1" : "from 1 to " + most));
      }
      return (T) Integer.valueOf((int) number);
    } else if (this == Settings.ENCODING) {
      return text.equalsIgnoreCase("auto") ? fallback : (T) encoding(text);
    } else if (fallback instanceof Boolean) {
      return (T) choose(text, true, false);
    } else if (fallback instanceof Enum<?> constant) {
      return (T) choose(text, (Object[]) constant.getDeclaringClass().getEnumConstants());
    }
    return (T) (fallback instanceof List ? List.of(text) : text);
  }

  private static String encoding(String name) {
    return EncodingLabels.named(name)
        .orElseThrow(
            () ->
                new SettingsException(
                    "'" + name + "' is not an encoding, such as UTF-8, UTF-16 or windows-1252"))
        .name();
  }

  private static Object choose(String text, Object... choices) {
    for (Object choice : choices) {
      if (choice.toString().equalsIgnoreCase(text)) {
        return choice;
      }
    }
    throw new SettingsException(
        "unknown value '"
            + text
            + "'; choose from "
            + Arrays.toString(choices).toLowerCase(Locale.ROOT));
  }

  @Override
  public String toString() {
    return name;
  }
}

package org.cuteforce.mrs.internal.compose;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;

/**
 * Corrects the properties that the recipes get wrong in a regular way. They cannot follow what the
 * grammar infers from syntax, such as the tense of a plain verb that turns out to be finite.
 * Immutable.
 *
 * @param table from the {@link #key} of composed properties to the {@link #text} of the right ones
 */
public record PropertyCorrections(Map<String, String> table) {
  private static final String CATEGORIES = "nvapcm";

  /** Returns a small number for the part of speech of a predicate, in which modals are apart. */
  static int kind(String predicate) {
    int end = predicate.startsWith("_") ? predicate.indexOf('_', 1) : -1;
    char category =
        end > 0 && end + 1 < predicate.length()
            ? predicate.charAt(end + 1)
            : predicate.equals("implicit_conj") ? 'c' : ' ';
    return CATEGORIES.indexOf(category == 'v' && predicate.endsWith("_modal") ? 'm' : category) + 1;
  }

  /** Describes the variable that a predicate introduces. */
  public static String key(String predicate, String sort, String properties) {
    return kind(predicate) + " " + sort + " " + properties;
  }

  /** Returns names and values with spaces between. */
  public static String text(Map<String, String> properties) {
    StringJoiner text = new StringJoiner(" ");
    properties.forEach((name, value) -> text.add(name).add(value));
    return text.toString();
  }

  Map<String, String> correct(String predicate, String sort, Map<String, String> properties) {
    String right = table.get(key(predicate, sort, text(properties)));
    return right == null ? properties : Values.parse(right);
  }

  static PropertyCorrections read(ModelInput in) {
    Map<String, String> table = new LinkedHashMap<>();
    String[] pairs = in.readStrings();
    for (int i = 0; i < pairs.length; i += 2) {
      table.put(pairs[i], pairs[i + 1]);
    }
    return new PropertyCorrections(table);
  }

  void write(ModelOutput out) {
    out.write(
        table.entrySet().stream()
            .flatMap(pair -> Stream.of(pair.getKey(), pair.getValue()))
            .toArray(String[]::new));
  }
}

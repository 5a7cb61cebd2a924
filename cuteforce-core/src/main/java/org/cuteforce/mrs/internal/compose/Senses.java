package org.cuteforce.mrs.internal.compose;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;

/**
 * The predicates that a word's place makes more specific, as <i>in</i> is {@code _in_p_state}
 * beside a verb. Immutable.
 *
 * @param table by predicate and then by {@link #context}; the empty context stands for any other
 */
public record Senses(Map<String, Map<String, String>> table) {
  /** Returns what matters of the place in which a phrase is no longer the head. */
  public static String context(String rule, LexicalItem governor) {
    return takesComplement(rule) ? governor.type() : rule;
  }

  static boolean takesComplement(String rule) {
    return rule.startsWith("hd-cmp");
  }

  String in(String context, String predicate) {
    Map<String, String> senses = table.get(predicate);
    return senses == null
        ? predicate
        : senses.getOrDefault(context, senses.getOrDefault("", predicate));
  }

  static Senses read(ModelInput in) {
    Map<String, Map<String, String>> table = new LinkedHashMap<>();
    String[] triples = in.readStrings();
    for (int i = 0; i < triples.length; i += 3) {
      table
          .computeIfAbsent(triples[i], key -> new LinkedHashMap<>())
          .put(triples[i + 1], triples[i + 2]);
    }
    return new Senses(table);
  }

  void write(ModelOutput out) {
    List<String> triples = new ArrayList<>();
    table.forEach(
        (predicate, senses) ->
            senses.forEach(
                (context, sense) -> Collections.addAll(triples, predicate, context, sense)));
    out.write(triples.toArray(new String[0]));
  }
}

package org.cuteforce.mrs.internal.compose;

import java.util.LinkedHashMap;
import java.util.Map;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;

/**
 * The learned part of a model that composes semantics. Immutable.
 *
 * @param slots how many places a sign has for variables. The first are {@link #TOP} and {@link
 *     #INDEX}
 * @param recipes by the name of their rule, in order
 */
public record Algebra(
    int slots,
    Values values,
    Vocabulary vocabulary,
    Predicates predicates,
    Senses senses,
    PropertyCorrections corrections,
    Map<String, Recipe> recipes,
    Synopses synopses) {
  /** The slot of a sign's own label. */
  public static final int TOP = 0;

  /** The slot of the event or the instance that a sign is about. */
  public static final int INDEX = 1;

  public static Algebra read(ModelInput in) {
    int slots = in.readInt();
    Values values = Values.read(in);
    Vocabulary vocabulary = Vocabulary.read(in);
    Predicates predicates = Predicates.read(in);
    Senses senses = Senses.read(in);
    PropertyCorrections corrections = PropertyCorrections.read(in);
    Map<String, Recipe> recipes = new LinkedHashMap<>();
    for (String rule : in.readStrings()) {
      recipes.put(rule, Recipe.read(in, slots));
    }
    // The parts of earlier releases end here.
    Synopses synopses = in.hasMore() ? Synopses.read(in) : Synopses.NONE;
    return new Algebra(
        slots, values, vocabulary, predicates, senses, corrections, recipes, synopses);
  }

  public void write(ModelOutput out) {
    out.write(slots);
    values.write(out);
    vocabulary.write(out);
    predicates.write(out);
    senses.write(out);
    corrections.write(out);
    out.write(recipes.keySet().toArray(new String[0]));
    recipes.values().forEach(recipe -> recipe.write(out));
    synopses.write(out);
  }

  public Algebra with(PropertyCorrections learned) {
    return new Algebra(slots, values, vocabulary, predicates, senses, learned, recipes, synopses);
  }
}

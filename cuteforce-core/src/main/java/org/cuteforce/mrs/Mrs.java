package org.cuteforce.mrs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The semantics of one sentence. In a derivation, the offsets of its predications count {@code
 * char}s in the text of the sentence, as those of the nodes do. Immutable.
 *
 * @param top the handle above all others, or null
 * @param index the main eventuality, or null
 * @param predications the RELS
 * @param handleConstraints the HCONS
 * @param individualConstraints the ICONS
 */
public record Mrs(
    @Nullable Variable top,
    @Nullable Variable index,
    List<Predication> predications,
    List<Constraint> handleConstraints,
    List<Constraint> individualConstraints) {
  /** Checks that variables of one name have the same properties. */
  public Mrs {
    predications = List.copyOf(predications);
    handleConstraints = List.copyOf(handleConstraints);
    individualConstraints = List.copyOf(individualConstraints);
    List<Variable> mentions =
        mentions(top, index, predications, handleConstraints, individualConstraints);
    if (!isPlain(mentions)) {
      distinct(mentions);
    }
  }

  /** Returns each variable once, in the order of first mention. */
  public List<Variable> variables() {
    return distinct(mentions(top, index, predications, handleConstraints, individualConstraints));
  }

  /**
   * Returns whether the other is the same but for the numbers of its variables, the order of its
   * parts and the case of its predicates. Sorts, properties, constants and spans all count.
   */
  public boolean isIsomorphicTo(Mrs other) {
    return Isomorphism.exists(this, other);
  }

  /** Returns the same meaning, tied to no text. */
  public Mrs withoutSpans() {
    return withEach(p -> p.at(Predication.NO_OFFSET, Predication.NO_OFFSET));
  }

  /**
   * Takes the offsets to count code points in a text, as they do in DELPH-IN's files, and returns
   * this MRS with offsets that count {@code char}s. An offset beyond the text becomes its end.
   */
  public Mrs withCharOffsets(String text) {
    int[] chars = new int[text.codePointCount(0, text.length()) + 1];
    for (int i = 1; i < chars.length; i++) {
      chars[i] = text.offsetByCodePoints(chars[i - 1], 1);
    }
    int last = chars.length - 1;
    return withEach(
        p ->
            p.hasSpan()
                ? p.at(chars[Math.min(p.begin(), last)], chars[Math.min(p.end(), last)])
                : p);
  }

  /** Returns this MRS in SimpleMRS, with its offsets as they are. */
  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    SimpleMrs.write(this, offset -> offset, out);
    return out.toString();
  }

  private Mrs withEach(UnaryOperator<Predication> change) {
    List<Predication> changed = new ArrayList<>(predications);
    changed.replaceAll(change);
    return new Mrs(top, index, changed, handleConstraints, individualConstraints);
  }

  private static List<Variable> mentions(
      @Nullable Variable top,
      @Nullable Variable index,
      List<Predication> predications,
      List<Constraint> handleConstraints,
      List<Constraint> individualConstraints) {
    List<Variable> mentions = new ArrayList<>(6 * predications.size());
    Optional.ofNullable(top).ifPresent(mentions::add);
    Optional.ofNullable(index).ifPresent(mentions::add);
    for (Predication predication : predications) {
      mentions.add(predication.label());
      predication.arguments().forEach((role, argument) -> mentions.add(argument));
    }
    for (List<Constraint> constraints : List.of(handleConstraints, individualConstraints)) {
      for (Constraint constraint : constraints) {
        mentions.add(constraint.left());
        mentions.add(constraint.right());
      }
    }
    return mentions;
  }

  /** Sees quickly that each small number belongs to one object, as it mostly does. */
  @SuppressWarnings("ReferenceEquality") // Equal copies take the slower check.
  private static boolean isPlain(List<Variable> mentions) {
    @Nullable Variable[] byNumber = new Variable[2 * mentions.size()];
    for (Variable variable : mentions) {
      int id = variable.id();
      if (id >= byNumber.length || (byNumber[id] != null && byNumber[id] != variable)) {
        return false;
      }
      byNumber[id] = variable;
    }
    return true;
  }

  private record Name(String sort, int id) {}

  private static List<Variable> distinct(List<Variable> mentions) {
    Map<Name, Variable> seen = new LinkedHashMap<>(2 * mentions.size());
    for (Variable variable : mentions) {
      Variable first = seen.putIfAbsent(new Name(variable.sort(), variable.id()), variable);
      if (first != null && !first.equals(variable)) {
        throw new IllegalArgumentException(
            variable.name() + " is both " + first.properties() + " and " + variable.properties());
      }
    }
    return List.copyOf(seen.values());
  }
}

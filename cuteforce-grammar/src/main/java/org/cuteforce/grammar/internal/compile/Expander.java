package org.cuteforce.grammar.internal.compile;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.cuteforce.grammar.internal.tdl.Definition;
import org.cuteforce.grammar.internal.unify.Description;
import org.cuteforce.grammar.internal.unify.Frozen;
import org.cuteforce.grammar.internal.unify.Hierarchy;
import org.cuteforce.grammar.internal.unify.Signature;
import org.cuteforce.grammar.internal.unify.Unifier;

/** Builds the well-formed constraint of every type, and then the structures of instances. */
final class Expander {
  /** An expansion needs a constraint that is not built yet. It is tried again after that one. */
  private static final class NotYet extends RuntimeException {
    private static final long serialVersionUID = 1;
    final int type;

    NotYet(int type) {
      super(null, null, false, false);
      this.type = type;
    }
  }

  /** The most cells in all constraints and rules together: 128 MB. The ERG's take 15 MB. */
  private static final int MAX_CELLS = 1 << 25;

  final Unifier unifier;
  final int[][] constraints;

  private final TypeTable table;
  private final Signature signature;
  private final Description description;

  /** Whether a type's constraint is built, and also those of all the types within it. */
  private final boolean[] finished;

  private int cellsKept;

  Expander(TypeTable table) throws IOException {
    this.table = table;
    signature = table.signature();
    constraints = new int[signature.types().size()][];
    finished = new boolean[constraints.length];
    unifier = new Unifier(signature, type -> constraints[require(type)]);
    unifier.setExplaining(true);
    description = new Description(unifier);
    for (int type = 0; type < constraints.length; type++) {
      finish(type);
    }
  }

  private int require(int type) {
    if (!signature.isString(type) && !finished[type]) {
      throw new NotYet(type);
    }
    return type;
  }

  private void finish(int goal) throws IOException {
    Deque<Integer> waiting = new ArrayDeque<>(List.of(goal));
    while (!finished[goal]) {
      int type = waiting.element();
      try {
        if (constraints[type] == null) {
          constraints[type] = expand(type);
        }
        for (int inner : Frozen.typesIn(unifier.signature(), constraints[type])) {
          require(inner);
        }
        finished[waiting.pop()] = true;
      } catch (NotYet missing) {
        unifier.rollBack();
        if (waiting.contains(missing.type)) {
          String through = type == missing.type ? "" : ", through " + signature.name(type);
          Definition culprit = blame(missing.type);
          throw culprit.error(culprit.name() + " contains itself without end" + through);
        }
        waiting.push(missing.type);
      } catch (Unifier.TooLargeException e) {
        throw blame(type).error("the constraint of " + blame(type).name() + " grows without end");
      }
    }
  }

  private int[] expand(int type) throws IOException {
    int[] parents = signature.types().parents(type);
    for (int parent : parents) {
      require(parent);
    }
    int root = unifier.blank(type);
    for (int parent : parents) {
      if (!unifier.unify(unifier.thaw(constraints[parent]), root)) {
        Definition culprit = blame(type);
        throw culprit.error("the supertypes of " + culprit.name() + " clash: " + unifier.clash());
      }
    }
    for (Definition definition : table.definitions(type)) {
      impose(root, definition, table.steps(definition));
    }
    int[] frozen = unifier.freeze(root);
    if (frozen.length == 0) {
      throw cyclic(blame(type));
    } else if (!reserve(frozen)) {
      throw tooLarge(blame(type));
    }
    return frozen;
  }

  /** Counts a structure that stays in the image, and returns whether there is room for it. */
  boolean reserve(int[] frozen) {
    cellsKept += frozen.length;
    return cellsKept <= MAX_CELLS;
  }

  static IOException tooLarge(Definition definition) {
    return definition.error(
        "with " + definition.name() + ", the grammar needs more than " + (MAX_CELLS >> 18) + " MB");
  }

  /** What is wrong with a type that the closure added is wrong with the authored ones below it. */
  private Definition blame(int type) {
    int authored = type;
    while (table.definitions(authored).isEmpty() || !signature.types().subsumes(type, authored)) {
      authored++;
    }
    return table.definitions(authored).get(0);
  }

  private static IOException cyclic(Definition definition) {
    return definition.error(definition.name() + " is a cyclic structure");
  }

  private void impose(int root, Definition definition, int[] steps) throws IOException {
    if (!description.impose(root, steps)) {
      int offset = definition.terms().get(description.failedStep()).offset();
      throw definition
          .source()
          .error(offset, "in " + definition.name() + " " + description.clash());
    }
  }

  /** Returns the frozen structure of an instance. */
  int[] instance(Definition definition, int[] steps) throws IOException {
    try {
      int root = unifier.node(Hierarchy.TOP);
      impose(root, definition, steps);
      int[] frozen = unifier.freeze(root);
      if (frozen.length == 0) {
        throw cyclic(definition);
      }
      return frozen;
    } catch (Unifier.TooLargeException e) {
      throw definition.error(definition.name() + " grows without end");
    }
  }
}

package org.cuteforce.overlay.internal.atn;

import java.util.ArrayList;
import java.util.List;

/** A compiled condition of an arc, a final state or a preference test. Immutable. */
public interface Condition {
  /** Returns whether the condition holds. */
  boolean holds(Context context);

  /** Returns how much of the reference the context must have. */
  Scope scope();

  /** Returns the conjunction or the disjunction of some conditions, without what is settled. */
  static Condition join(boolean all, List<Condition> conditions) {
    Constant neutral = Constant.of(all);
    List<Condition> parts = new ArrayList<>();
    for (Condition condition : conditions) {
      if (condition instanceof Junction inner && inner.all == all) {
        parts.addAll(inner.parts());
      } else if (!(condition instanceof Constant)) {
        parts.add(condition);
      } else if (condition != neutral) {
        return condition;
      }
    }
    return parts.isEmpty() ? neutral : parts.size() == 1 ? parts.get(0) : new Junction(all, parts);
  }

  /** Returns how many parts {@link #join} may take over from a condition. */
  static int size(Condition condition) {
    return condition instanceof Junction junction ? junction.parts.length : 1;
  }

  /** Returns the opposite of a condition. */
  static Condition not(Condition condition) {
    return condition instanceof Constant
        ? Constant.of(condition == Constant.FALSE)
        : new Not(condition);
  }

  /** What is settled when the grammar is compiled. */
  enum Constant implements Condition {
    FALSE,
    TRUE;

    public static Constant of(boolean value) {
      return value ? TRUE : FALSE;
    }

    @Override
    public boolean holds(Context context) {
      return this == TRUE;
    }

    @Override
    public Scope scope() {
      return Scope.START;
    }
  }

  /** The word at a place is in a class. */
  record Member(Place place, int wordClass) implements Condition {
    @Override
    public boolean holds(Context context) {
      return place.has(context, wordClass);
    }

    @Override
    public Scope scope() {
      return place.scope;
    }
  }

  /** The path, or else the reference, has a child with one of some functions. */
  record Has(boolean ofPath, long functions) implements Condition {
    @Override
    public boolean holds(Context context) {
      return ((ofPath ? context.path : context.reference).functions & functions) != 0;
    }

    @Override
    public Scope scope() {
      return ofPath ? Scope.START : Scope.LENGTH;
    }
  }

  /** The opposite. */
  record Not(Condition opposite) implements Condition {
    @Override
    public boolean holds(Context context) {
      return !opposite.holds(context);
    }

    @Override
    public Scope scope() {
      return opposite.scope();
    }
  }

  /** All parts hold, or any does. */
  final class Junction implements Condition {
    private final boolean all;
    private final Condition[] parts;

    private Junction(boolean all, List<Condition> parts) {
      this.all = all;
      this.parts = parts.toArray(Condition[]::new);
    }

    public boolean needsAll() {
      return all;
    }

    public List<Condition> parts() {
      return List.of(parts);
    }

    @Override
    public boolean holds(Context context) {
      for (Condition part : parts) {
        if (part.holds(context) != all) {
          return !all;
        }
      }
      return all;
    }

    @Override
    public Scope scope() {
      return parts().stream().map(Condition::scope).reduce(Scope.START, Scope::and);
    }
  }
}

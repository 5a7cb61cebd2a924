package org.cuteforce.mrs.internal.compose;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.mrs.Constraint;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Predication;
import org.cuteforce.mrs.Variable;
import org.jspecify.annotations.Nullable;

/** Turns a finished draft into an MRS. Not thread-safe. */
final class Readout {
  private static final int MAX_KEPT = 4096;

  private final Algebra algebra;

  /** The properties of recent values, of which the variables share one copy. */
  private final Map<Long, Map<String, String>> shown = new HashMap<>();

  private @Nullable Variable[] variables = new Variable[0];

  /** By cell, the predicate that introduces it. */
  private @Nullable String[] owners = new String[0];

  private int count;

  Readout(Algebra algebra) {
    this.algebra = algebra;
  }

  Mrs read(Draft draft) {
    Cells cells = draft.cells;
    variables = new Variable[cells.size()];
    owners = new String[cells.size()];
    for (Draft.Atom atom : draft.atoms) {
      if (atom.own >= 0 && !atom.isQuantifier) {
        owners[cells.find(atom.cells[atom.own])] = atom.predicate;
      }
    }
    count = 1;
    Variable top = new Variable("h", 0);
    List<Constraint> handles = new ArrayList<>();
    List<Constraint> individuals = new ArrayList<>();
    handles.add(new Constraint(top, "qeq", variable(draft.top, cells)));
    Variable index = variable(draft.index, cells);
    List<Predication> predications = new ArrayList<>(draft.atoms.size());
    Map<String, Variable> arguments = new LinkedHashMap<>();
    for (Draft.Atom atom : draft.atoms) {
      Variable label = variable(atom.label, cells);
      arguments.clear();
      for (int i = 0; i < atom.cells.length; i++) {
        arguments.put(atom.roles.get(i), variable(atom.cells[i], cells));
      }
      predications.add(
          new Predication(
              atom.predicate,
              label,
              arguments,
              atom.constant,
              atom.begin,
              Math.max(atom.begin, atom.end)));
    }
    for (Template.Link link : draft.links) {
      (link.ofHandles() ? handles : individuals)
          .add(
              new Constraint(
                  variable(link.left(), cells), link.relation(), variable(link.right(), cells)));
    }
    return new Mrs(top, index, predications, handles, individuals);
  }

  private Variable variable(int cell, Cells cells) {
    int root = cells.find(cell);
    Variable variable = variables[root];
    if (variable == null) {
      long value = cells.value(root);
      int sort = Values.get(value, Values.SORT);
      variable =
          new Variable(
              Values.SORTS.get(sort),
              count++,
              sort == Values.HANDLE ? Map.of() : properties(value, owners[root]));
      variables[root] = variable;
    }
    return variable;
  }

  private Map<String, String> properties(long value, @Nullable String owner) {
    long key =
        Values.pack(Values.FIELDS, owner == null ? 0 : PropertyCorrections.kind(owner) + 1) | value;
    Map<String, String> properties = shown.get(key);
    if (properties == null) {
      if (shown.size() == MAX_KEPT) {
        shown.clear();
      }
      properties = algebra.values().properties(value);
      if (owner != null) {
        properties =
            algebra
                .corrections()
                .correct(owner, Values.SORTS.get(Values.get(value, Values.SORT)), properties);
      }
      // A variable keeps the map of another as it is.
      properties = new Variable("u", 0, properties).properties();
      shown.put(key, properties);
    }
    return properties;
  }
}

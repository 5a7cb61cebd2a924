package org.cuteforce.compose.internal;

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

  private final Values lattice;

  /** The properties of recent values, of which the variables share one copy. */
  private final Map<Long, Map<String, String>> shown = new HashMap<>();

  private @Nullable Variable[] variables = new Variable[0];
  private int count;

  Readout(Values lattice) {
    this.lattice = lattice;
  }

  Mrs read(Draft draft) {
    Cells cells = draft.cells;
    variables = new Variable[cells.size()];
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
              sort == Values.HANDLE ? Map.of() : properties(value));
      variables[root] = variable;
    }
    return variable;
  }

  private Map<String, String> properties(long value) {
    Map<String, String> properties = shown.get(value);
    if (properties == null) {
      if (shown.size() == MAX_KEPT) {
        shown.clear();
      }
      // A variable keeps the map of another as it is.
      properties = new Variable("u", 0, lattice.properties(value)).properties();
      shown.put(value, properties);
    }
    return properties;
  }
}

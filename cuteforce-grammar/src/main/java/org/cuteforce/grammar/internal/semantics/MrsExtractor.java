package org.cuteforce.grammar.internal.semantics;

import static org.cuteforce.grammar.internal.unify.Hierarchy.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cuteforce.grammar.internal.unify.Signature;
import org.cuteforce.grammar.internal.unify.Unifier;
import org.cuteforce.mrs.Constraint;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Predication;
import org.cuteforce.mrs.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Reads the MRS off a sign. Immutable and thread-safe.
 *
 * <p>It needs one file, the one that {@code variable-property-mapping} names (see {@link Vpm}), and
 * these settings of {@code ace/config.tdl}, which have ACE's defaults:
 *
 * <ul>
 *   <li>{@code semantics-path}, which is required, and below it {@code hook-path} (HOOK), {@code
 *       mrs-rels-list} (RELS LIST) and {@code mrs-hcons-list} (HCONS LIST);
 *   <li>{@code enable-icons} (no), {@code mrs-icons-list} (ICONS LIST), {@code icons-left}
 *       (IC-LEFT) and {@code icons-right} (IC-RIGHT);
 *   <li>{@code invent-ltop} (yes), {@code top-hcons-type} (qeq) and {@code handle-type} (h);
 *   <li>{@code mrs-deleted-roles}, {@code skolem-feature} (INSTLOC), and {@code lex-carg-path},
 *       whose last feature (CARG) holds the constant;
 *   <li>{@code semantic-interface-2016}: only whether it is set, for the name of an unspecified
 *       predicate. Its file is not read.
 * </ul>
 *
 * <p>The features LTOP, INDEX, XARG, PRED, LBL, CFROM, CTO, HARG, LARG, FIRST and REST have fixed
 * names, as in ACE. Unlike ACE, it always gives a predicate's short form, leaves out a constant
 * that is no string, and takes any other argument for a variable: other tools read nothing else.
 */
public final class MrsExtractor {
  private static final String SUFFIX = "_rel";

  private final Signature signature;
  private final Geometry geometry;
  private final VariableMapping mapping;

  /**
   * Creates an extractor for one grammar.
   *
   * @param settings the words of each setting, without quotes or the final full stop, by its key in
   *     lower case; other settings than those listed above are ignored
   * @param vpm the grammar's mapping, or null to keep its own types and paths
   * @throws IllegalArgumentException if a setting is missing or wrong; the message starts with its
   *     key
   */
  public MrsExtractor(Map<String, List<String>> settings, @Nullable Vpm vpm, Signature signature) {
    this.signature = signature;
    this.geometry = new Geometry(settings, signature);
    this.mapping = new VariableMapping(signature, vpm, geometry.skolemFeature);
  }

  /**
   * Returns the MRS of a sign. Its offsets are the numbers in CFROM and CTO, and so count what the
   * tokens' +FROM and +TO count; for a treebank's tokens, see {@link Mrs#withCharOffsets}.
   */
  public Mrs extract(int sign, Unifier unifier) {
    return new Extraction(unifier).read(sign);
  }

  /** Returns the variable that one node stands for. */
  public Variable variable(int node, Unifier unifier) {
    return mapping.variable(node, 0, unifier);
  }

  /** One walk over one sign. Variables are numbered as ACE numbers them. */
  private final class Extraction {
    private final Unifier unifier;
    private final Map<Integer, Variable> variables = new HashMap<>(256);
    private final Set<Integer> constants = new HashSet<>();
    private int nextId;

    Extraction(Unifier unifier) {
      this.unifier = unifier;
    }

    Mrs read(int sign) {
      int semantics = unifier.value(sign, geometry.semantics);
      int hook = unifier.value(semantics, geometry.hook);
      List<Constraint> handleConstraints = new ArrayList<>();
      Variable top = top(hook, handleConstraints);
      Variable index = variable(geometry.index, hook);
      variable(geometry.externalArgument, hook); // only takes its number
      List<Predication> predications = new ArrayList<>();
      for (int relation : elements(geometry.relations, semantics)) {
        predications.add(predication(relation));
      }
      for (int node : elements(geometry.handleConstraints, semantics)) {
        addConstraint(node, geometry.high, geometry.low, handleConstraints);
      }
      List<Constraint> individualConstraints = new ArrayList<>();
      if (geometry.individualConstraints != null) {
        for (int node : elements(geometry.individualConstraints, semantics)) {
          addConstraint(node, geometry.left, geometry.right, individualConstraints);
        }
      }
      return new Mrs(top, index, predications, handleConstraints, individualConstraints);
    }

    private @Nullable Variable top(int hook, List<Constraint> handleConstraints) {
      if (hook == NONE || !geometry.inventsTop) {
        return variable(geometry.top, hook);
      }
      Variable top = newHandle();
      if (geometry.topRelation != null) {
        Variable local = variable(geometry.top, hook);
        if (local != null) {
          handleConstraints.add(new Constraint(top, geometry.topRelation, local));
        }
      }
      return top;
    }

    private Variable newHandle() {
      return new Variable(geometry.handleSort, nextId++);
    }

    private List<Integer> elements(int[] path, int semantics) {
      return unifier.elements(unifier.value(semantics, path));
    }

    private Predication predication(int relation) {
      Variable own = variable(geometry.label, relation);
      Variable label = own == null ? newHandle() : own;
      Map<String, Variable> arguments = new LinkedHashMap<>();
      String constant = null;
      for (int rank : ranksOfRoles(relation)) {
        if (rank == Geometry.NO_ROLE) {
          continue;
        }
        int role = geometry.roles[rank];
        int value = unifier.value(relation, role);
        String text = unifier.text(value);
        if (role == geometry.constantFeature || text != null) {
          constant = constant == null ? text : constant;
          nextId += constants.add(unifier.unfold(value)) ? 1 : 0;
        } else {
          arguments.put(signature.featureName(role), variable(value));
        }
      }
      int begin = offset(geometry.from, relation);
      int end = offset(geometry.to, relation);
      if (begin < 0 || end < begin) {
        begin = Predication.NO_OFFSET;
        end = Predication.NO_OFFSET;
      }
      return new Predication(predicate(relation), label, arguments, constant, begin, end);
    }

    private int[] ranksOfRoles(int relation) {
      int[] ranks = signature.features(unifier.type(relation)).clone();
      Arrays.setAll(ranks, i -> geometry.ranks[ranks[i]]);
      Arrays.sort(ranks);
      return ranks;
    }

    private String predicate(int relation) {
      int node = unifier.value(relation, geometry.predicate);
      String name = node == NONE ? "*top*" : unifier.name(unifier.type(node));
      if (geometry.hasSemanticInterface && name.equals("predsort")) {
        return "semi-predicate";
      }
      return name.endsWith(SUFFIX) ? name.substring(0, name.length() - SUFFIX.length()) : name;
    }

    private int offset(int[] path, int relation) {
      String text = unifier.text(unifier.value(relation, path));
      try {
        return text == null ? Predication.NO_OFFSET : Integer.parseInt(text);
      } catch (NumberFormatException e) {
        return Predication.NO_OFFSET;
      }
    }

    /** Adds a constraint, unless the grammar leaves it without one of its two sides. */
    private void addConstraint(int node, int[] left, int[] right, List<Constraint> to) {
      Variable first = variable(left, node);
      Variable second = variable(right, node);
      if (first != null && second != null) {
        to.add(new Constraint(first, unifier.name(unifier.type(node)), second));
      }
    }

    private @Nullable Variable variable(int[] path, int from) {
      int node = unifier.value(from, path);
      return node == NONE ? null : variable(node);
    }

    /** A leaf unfolds when it is reached, so that a variable is one node throughout. */
    private Variable variable(int node) {
      return variables.computeIfAbsent(
          unifier.unfold(node), key -> mapping.variable(key, nextId++, unifier));
    }
  }
}

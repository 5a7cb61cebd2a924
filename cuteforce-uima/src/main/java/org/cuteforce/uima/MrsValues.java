package org.cuteforce.uima;

import static org.cuteforce.mrs.Predication.NO_OFFSET;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.mrs.Constraint;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Predication;
import org.cuteforce.mrs.Variable;
import org.cuteforce.type.VariableConstraint;

/** Reads what {@link MrsWriter} wrote as the library's value. */
final class MrsValues {
  private MrsValues() {}

  /** Returns the MRS, with offsets in an alignment's text. */
  static Mrs read(org.cuteforce.type.Mrs mrs, Alignment place) {
    List<Predication> predications = new ArrayList<>();
    mrs.getPredications().forEach(each -> predications.add(predication(each, place)));
    return new Mrs(
        mrs.getTop() == null ? null : variable(mrs.getTop()),
        mrs.getIndex() == null ? null : variable(mrs.getIndex()),
        predications,
        constraints(mrs.getHandleConstraints()),
        constraints(mrs.getIndividualConstraints()));
  }

  private static Predication predication(
      org.cuteforce.type.Predication predication, Alignment place) {
    Map<String, Variable> arguments = new LinkedHashMap<>();
    predication
        .getArguments()
        .forEach(argument -> arguments.put(argument.getRole(), variable(argument.getVariable())));
    return new Predication(
        predication.getPredicate(),
        variable(predication.getLabel()),
        arguments,
        predication.getConstant(),
        predication.getAnchored() ? place.beginInText(predication.getBegin()) : NO_OFFSET,
        predication.getAnchored() ? place.endInText(predication.getEnd()) : NO_OFFSET);
  }

  private static List<Constraint> constraints(Iterable<VariableConstraint> constraints) {
    List<Constraint> values = new ArrayList<>();
    for (VariableConstraint each : constraints) {
      values.add(
          new Constraint(variable(each.getLeft()), each.getRelation(), variable(each.getRight())));
    }
    return values;
  }

  private static Variable variable(org.cuteforce.type.Variable variable) {
    Map<String, String> properties = new LinkedHashMap<>();
    for (int i = 0; i < variable.getPropertyNames().size(); i++) {
      properties.put(variable.getPropertyNames(i), variable.getPropertyValues(i));
    }
    return new Variable(variable.getSort(), variable.getNumber(), properties);
  }
}

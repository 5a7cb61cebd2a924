package org.cuteforce.uima;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.cas.StringArray;
import org.cuteforce.mrs.Constraint;
import org.cuteforce.mrs.Referents;
import org.cuteforce.type.Argument;
import org.cuteforce.type.Mrs;
import org.cuteforce.type.Predication;
import org.cuteforce.type.Variable;
import org.cuteforce.type.VariableConstraint;

/** Writes one MRS to a CAS. {@link MrsValues} reads it back. Not thread-safe. */
final class MrsWriter {
  private final CasSentence sentence;
  private final JCas view;
  private final int rank;
  private final Map<String, Variable> variables = new HashMap<>();

  private MrsWriter(CasSentence sentence, int rank) {
    this.sentence = sentence;
    this.view = sentence.view();
    this.rank = rank;
  }

  static Mrs write(CasSentence sentence, org.cuteforce.mrs.Mrs value, int rank) {
    return new MrsWriter(sentence, rank).write(value);
  }

  private Mrs write(org.cuteforce.mrs.Mrs value) {
    Mrs mrs = new Mrs(view, sentence.begin(), sentence.end());
    mrs.setRank(rank);
    if (value.top() != null) {
      mrs.setTop(variable(value.top()));
    }
    if (value.index() != null) {
      mrs.setIndex(variable(value.index()));
    }
    List<Predication> predications = new ArrayList<>();
    value.predications().forEach(predication -> predications.add(predication(predication)));
    Referents referents = new Referents(value);
    for (int i = 0; i < predications.size(); i++) {
      addArguments(predications.get(i), value.predications().get(i), referents, predications);
    }
    mrs.setPredications(FSArray.create(view, predications.toArray(Predication[]::new)));
    mrs.setHandleConstraints(constraints(value.handleConstraints()));
    mrs.setIndividualConstraints(constraints(value.individualConstraints()));
    mrs.addToIndexes();
    return mrs;
  }

  private Predication predication(org.cuteforce.mrs.Predication value) {
    Predication predication =
        value.hasSpan()
            ? new Predication(
                view,
                sentence.alignment().begin(value.begin()),
                sentence.alignment().end(value.end()))
            : new Predication(view, sentence.begin(), sentence.end());
    predication.setAnchored(value.hasSpan());
    predication.setPredicate(XmlText.fit(value.predicate()));
    if (value.constant() != null) {
      predication.setConstant(XmlText.fit(value.constant()));
    }
    predication.setLabel(variable(value.label()));
    predication.setRank(rank);
    predication.addToIndexes();
    return predication;
  }

  private void addArguments(
      Predication source,
      org.cuteforce.mrs.Predication value,
      Referents referents,
      List<Predication> all) {
    FSArray<Argument> arguments = new FSArray<>(view, value.arguments().size());
    int i = 0;
    for (Map.Entry<String, org.cuteforce.mrs.Variable> entry : value.arguments().entrySet()) {
      int place = referents.of(entry.getValue());
      Predication target = place == Referents.NONE ? null : all.get(place);
      Predication span = target == null ? source : target;
      Argument argument = new Argument(view, span.getBegin(), span.getEnd());
      argument.setRole(entry.getKey());
      argument.setVariable(variable(entry.getValue()));
      argument.setSource(source);
      if (target != null) {
        argument.setTarget(target);
      }
      argument.setRank(rank);
      argument.addToIndexes();
      arguments.set(i++, argument);
    }
    source.setArguments(arguments);
  }

  private FSArray<VariableConstraint> constraints(List<Constraint> values) {
    FSArray<VariableConstraint> constraints = new FSArray<>(view, values.size());
    for (int i = 0; i < values.size(); i++) {
      VariableConstraint constraint = new VariableConstraint(view);
      constraint.setLeft(variable(values.get(i).left()));
      constraint.setRelation(values.get(i).relation());
      constraint.setRight(variable(values.get(i).right()));
      constraints.set(i, constraint);
    }
    return constraints;
  }

  private Variable variable(org.cuteforce.mrs.Variable value) {
    return variables.computeIfAbsent(value.name(), name -> create(value));
  }

  private Variable create(org.cuteforce.mrs.Variable value) {
    Variable variable = new Variable(view);
    variable.setSort(value.sort());
    variable.setNumber(value.id());
    Map<String, String> properties = value.properties();
    variable.setPropertyNames(StringArray.create(view, properties.keySet().toArray(String[]::new)));
    variable.setPropertyValues(
        StringArray.create(view, properties.values().toArray(String[]::new)));
    return variable;
  }
}

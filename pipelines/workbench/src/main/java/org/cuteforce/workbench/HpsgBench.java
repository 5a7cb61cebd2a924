package org.cuteforce.workbench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.internal.Inspector;
import org.cuteforce.internal.Stages;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.parse.ParserOptions.Backtracking;
import org.cuteforce.parse.ParserOptions.Constraint;
import org.cuteforce.parse.UnificationGrammar;
import org.cuteforce.text.Sentence;
import org.jspecify.annotations.Nullable;

/** Answers the page's questions about the HPSG parser, one at a time. Thread-safe. */
final class HpsgBench {
  private final Model model;
  private final @Nullable UnificationGrammar grammar;
  private final Map<Mode, Inspector> inspectors = new HashMap<>();

  private record Mode(Constraint constraint, Backtracking backtracking) {}

  HpsgBench(Model model, @Nullable UnificationGrammar grammar) {
    this.model = model;
    this.grammar = grammar;
  }

  /** Returns the constraints that can be chosen, the strictest last. */
  List<Constraint> constraints() {
    return Stream.of(Constraint.values())
        .filter(constraint -> constraint != Constraint.UNIFY || grammar != null)
        .toList();
  }

  synchronized HpsgView.State state(Fields request) {
    request.allowOnly(List.of("sentence", "constraint", "backtrack", "step", "width"));
    Mode mode =
        new Mode(
            request.choice("constraint", constraints(), Fields::title),
            request.choice("backtrack", List.of(Backtracking.values()), Fields::title));
    int step = request.integer("step", 0, Integer.MAX_VALUE);
    int width = Trees.width(request);
    Sentence sentence = request.sentence();
    return new HpsgView(inspectors.computeIfAbsent(mode, this::inspector), sentence)
        .state(step, width);
  }

  private Inspector inspector(Mode mode) {
    ParserOptions options = ParserOptions.defaults().withBacktracking(mode.backtracking());
    options = grammar == null ? options : options.withGrammar(grammar);
    return new Inspector(
        (Stages) CuteForce.of(model, options.withConstraint(mode.constraint())).parser());
  }
}

package org.cuteforce.workbench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cuteforce.Model;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.internal.Inspector;
import org.cuteforce.mrs.Mrs;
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

  /** The last answer of the default search, which each step asks for again. */
  private @Nullable Usual usual;

  /** A search. Without a way to backtrack, it is the command's default one. */
  private record Mode(Constraint constraint, @Nullable Backtracking backtracking) {}

  private record Usual(Mode mode, Analysis analysis, Mrs mrs) {}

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
    HpsgView view = new HpsgView(inspectors.computeIfAbsent(mode, this::inspector), sentence);
    return view.state(
        step, width, view.givesUp() ? usual(mode.constraint(), sentence, width) : null);
  }

  private Result usual(Constraint constraint, Sentence sentence, int width) {
    Mode mode = new Mode(constraint, null);
    if (usual == null || !usual.mode.equals(mode) || !usual.analysis.sentence().equals(sentence)) {
      Inspector inspector = inspectors.computeIfAbsent(mode, this::inspector);
      Analysis analysis = inspector.analyse(sentence);
      usual = new Usual(mode, analysis, inspector.semantics(analysis));
    }
    return Result.of(usual.analysis, usual.mrs, width);
  }

  private Inspector inspector(Mode mode) {
    ParserOptions options = ParserOptions.defaults();
    Backtracking backtracking = mode.backtracking();
    options = backtracking == null ? options : options.withBacktracking(backtracking);
    options = grammar == null ? options : options.withGrammar(grammar);
    return new Inspector(model.parts(), options.withConstraint(mode.constraint()));
  }
}

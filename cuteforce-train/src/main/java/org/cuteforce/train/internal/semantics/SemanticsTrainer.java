package org.cuteforce.train.internal.semantics;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cuteforce.grammar.internal.compile.Compiler;
import org.cuteforce.grammar.internal.compile.Image;
import org.cuteforce.grammar.internal.sign.Probe;
import org.cuteforce.grammar.internal.sign.Tables;
import org.cuteforce.mrs.internal.compose.Algebra;
import org.cuteforce.mrs.internal.compose.Composer;
import org.cuteforce.mrs.internal.compose.PropertyCorrections;
import org.cuteforce.mrs.internal.compose.Recipe;
import org.cuteforce.train.corpus.GoldTree;

/** Learns the part of a model that composes semantics. The same data gives the same bytes. */
public final class SemanticsTrainer {
  /** The times that {@code onStep} is called. */
  public static final int STEPS = 50;

  private SemanticsTrainer() {}

  /** Learns from a grammar's lexicon and SEM-I, and from how it rebuilds some trees. */
  public static Algebra train(
      Path grammar, List<GoldTree> trees, Consumer<String> warnings, Runnable onStep)
      throws IOException {
    Image image = Compiler.compile(Compiler.config(grammar), warnings);
    Tables tables = new Tables(image);
    Slots slots = new Slots(image.signature());
    FieldTypes types;
    try {
      types = new FieldTypes(new Probe(tables));
    } catch (IllegalArgumentException e) {
      throw new IOException(grammar + ": " + e.getMessage(), e);
    }
    Supplier<Observer> observers =
        ThreadLocal.withInitial(() -> new Observer(new Probe(tables), slots, types))::get;
    VocabularyBuilder vocabulary = new VocabularyBuilder(image, observers.get());
    Map<String, List<Teacher.Observed>> byRule = new TreeMap<>();
    SenseCounts senses = new SenseCounts();
    List<List<CorrectionCounts.Shown>> variables = new ArrayList<>();
    watch(
        new Teacher(trees),
        observers,
        onStep,
        found -> {
          variables.add(found.variables());
          for (Teacher.Observed seen : found.rules()) {
            byRule.computeIfAbsent(seen.rule(), key -> new ArrayList<>()).add(seen);
          }
          found.words().forEach(use -> senses.add(vocabulary.keyOf(use.entry()), use));
        });
    if (byRule.isEmpty()) {
      throw new IOException(
          grammar + ": it rebuilds no part of any tree, so no semantics can be learned");
    }
    Map<String, Recipe> recipes = new LinkedHashMap<>();
    List.copyOf(byRule.entrySet()).parallelStream()
        .map(rule -> Map.entry(rule.getKey(), RuleEvidence.of(rule.getValue(), types.values)))
        .forEachOrdered(rule -> recipes.put(rule.getKey(), rule.getValue().toRecipe()));
    SemanticInterface semi = SemanticInterface.read(grammar.resolve("etc"));
    Algebra algebra =
        new Algebra(
            Slots.COUNT,
            types.values,
            vocabulary.build(),
            semi.predicates(image.irregulars()),
            senses.build(),
            new PropertyCorrections(Map.of()),
            recipes,
            semi.synopses());
    PropertyCorrections corrections = corrections(new Composer(algebra), trees, variables);
    onStep.run();
    return algebra.with(corrections);
  }

  private static PropertyCorrections corrections(
      Composer composer, List<GoldTree> trees, List<List<CorrectionCounts.Shown>> right) {
    CorrectionCounts counts = new CorrectionCounts();
    for (int i = 0; i < trees.size(); i++) {
      if (!right.get(i).isEmpty()) {
        counts.add(right.get(i), composer.compose(trees.get(i).derivation(), trees.get(i).text()));
      }
    }
    return counts.build();
  }

  private static void watch(
      Teacher teacher,
      Supplier<Observer> observers,
      Runnable onStep,
      Consumer<Teacher.Findings> action) {
    for (int step = 1; step < STEPS; step++) {
      IntStream.range(
              teacher.size() * (step - 1) / (STEPS - 1), teacher.size() * step / (STEPS - 1))
          .parallel()
          .mapToObj(tree -> teacher.watch(tree, observers.get()))
          .forEachOrdered(action);
      onStep.run();
    }
  }
}

package org.cuteforce.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.grammar.Grammar;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.parse.ParserOptions.Backtracking;
import org.cuteforce.text.Tokenizer;
import org.cuteforce.train.corpus.GoldTree;
import org.cuteforce.train.score.DerivationScore;
import org.jspecify.annotations.Nullable;

/**
 * One way to run the HPSG parser.
 *
 * @param model the name of an embedded model
 * @param search the command's options for the rest
 */
record Setting(String model, String search, CuteForce pipeline) {
  /** Returns each search with one model; with a grammar, also unification. */
  static List<Setting> all(String name, Model model, @Nullable Grammar grammar) {
    ParserOptions defaults = ParserOptions.defaults();
    Map<String, ParserOptions> searches = new LinkedHashMap<>();
    searches.put("--backtrack none", defaults.withBeam(1));
    searches.put(
        "--backtrack none --constraint none",
        defaults.withBeam(1).withConstraint(ParserOptions.Constraint.NONE));
    searches.put("--backtrack baseline", defaults.withBacktracking(Backtracking.BASELINE));
    searches.put("--backtrack optimistic", defaults.withBacktracking(Backtracking.OPTIMISTIC));
    for (int beam : new int[] {4, 8, 16}) {
      searches.put("--beam " + beam, defaults.withBeam(beam));
    }
    if (grammar != null) {
      searches.put("--constraint unify", defaults.withGrammar(grammar));
    }
    if (name.equals(Model.LARGE)) {
      // Its encoder takes nearly all the time, whatever the search.
      searches.keySet().retainAll(List.of("--beam 4"));
    } else if (!name.equals(Model.NAMES.get(0))) {
      searches.keySet().removeIf(search -> search.matches(".*(baseline|constraint none|16)"));
    }
    return searches.entrySet().stream()
        .map(search -> new Setting(name, search.getKey(), CuteForce.of(model, search.getValue())))
        .toList();
  }

  String name() {
    return model + ", `" + search + "`";
  }

  Contender contender() {
    return Contender.of(name(), pipeline);
  }

  /** Scores its derivations from raw text. */
  DerivationScore score(List<GoldTree> trees) {
    DerivationScore score = new DerivationScore();
    List<Analysis> found =
        pipeline.parseAll(trees.stream().map(gold -> Tokenizer.sentence(gold.text())).toList());
    for (int i = 0; i < trees.size(); i++) {
      score.add(trees.get(i).text(), trees.get(i).derivation(), found.get(i).derivation());
    }
    return score;
  }
}

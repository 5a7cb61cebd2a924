package org.cuteforce.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.grammar.Grammar;
import org.cuteforce.overlay.OverlayGrammar;
import org.cuteforce.overlay.OverlayOptions;
import org.cuteforce.overlay.OverlayParser;
import org.cuteforce.overlay.Strategy;
import org.cuteforce.train.corpus.GoldTree;
import org.cuteforce.train.score.DerivationScore;
import org.jspecify.annotations.Nullable;

/** Speed beside CoreNLP's, and accuracy, for every model and search. */
final class Tradeoff {
  private static final List<String> COLUMNS = List.of("Bracket F1", "Exact, %", "Coverage, %");

  private Tradeoff() {}

  /**
   * Prints the table, and returns the plot.
   *
   * @param gold the sentences' trees; without them there is no accuracy, and no plot
   */
  static Optional<String> report(
      List<Contender> peers,
      Map<String, Model> models,
      @Nullable Grammar grammar,
      List<String> sentences,
      List<GoldTree> gold)
      throws IOException {
    Map<String, Setting> settings = new LinkedHashMap<>();
    models.forEach(
        (name, model) -> Setting.all(name, model, grammar).forEach(s -> settings.put(s.name(), s)));
    List<Contender> contenders = new ArrayList<>(peers);
    settings.values().forEach(setting -> contenders.add(setting.contender()));
    CuteForce stages = settings.values().iterator().next().pipeline();
    contenders.add(
        Contender.oneByOne(
            settings.keySet().iterator().next() + ", a sentence at a time",
            sentence -> stages.parse(sentence).derivation().nodes().size()));
    OverlayOptions overlay = OverlayOptions.defaults();
    contenders.add(overlay("", stages, overlay));
    contenders.add(
        overlay(" --strategy tuned", stages, overlay.withStrategy(Strategy.of("tuned"))));
    List<Plot.Point> points = new ArrayList<>();
    List<Speed> speeds = Speed.of(contenders, sentences);
    Speed.report(
        speeds,
        COLUMNS,
        speed -> {
          Setting setting = settings.get(speed.name());
          if (setting == null || gold.isEmpty()) {
            return List.of("", "", "");
          }
          DerivationScore score = setting.score(gold);
          points.add(new Plot.Point(setting, speed.ratio(), score.f1()));
          return List.of(
              Table.number(score.f1(), 2),
              Table.number(score.exact(), 1),
              Table.number(score.coverage(), 1));
        });
    return points.isEmpty()
        ? Optional.empty()
        : Optional.of(Plot.of(points, speeds.subList(0, peers.size())));
  }

  private static Contender overlay(String more, CuteForce stages, OverlayOptions options) {
    OverlayParser parser = stages.overlay(OverlayGrammar.english(), options);
    return Contender.oneByOne(
        "`--parser overlay" + more + "`", sentence -> parser.parse(sentence).root().score());
  }
}

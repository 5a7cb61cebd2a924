package org.cuteforce.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.cuteforce.compare.Measure.Count;
import org.cuteforce.compare.Report.Interval;
import org.cuteforce.text.Sentence;
import org.jspecify.annotations.Nullable;

/** All parses of all sentences, and the figures that follow from them. Immutable. */
public final class Comparison {
  private final List<Sentence> sentences;
  private final List<Run> runs;
  private final List<@Nullable Parse> gold;

  private final Chains chains;

  Comparison(List<Corpus.Item> items, List<Run> runs, List<@Nullable Parse> gold) {
    sentences = items.stream().map(Corpus.Item::sentence).toList();
    chains = new Chains(items);
    this.runs = runs;
    this.gold = gold;
  }

  Sentence sentence(int index) {
    return sentences.get(index);
  }

  /** Returns a sentence's trees by name, with the gold one first if there is one. */
  Map<String, Parse> trees(int sentence) {
    Map<String, Parse> trees = new LinkedHashMap<>();
    Parse reference = gold.get(sentence);
    if (reference != null) {
      trees.put(Contender.GOLD, reference);
    }
    runs.forEach(run -> trees.put(run.name(), run.parses().get(sentence)));
    return trees;
  }

  /** Returns the trees that one is held against: the gold if there is one, and else all others. */
  Map<String, Parse> rivals(int sentence, String name) {
    Map<String, Parse> rivals = trees(sentence);
    rivals.remove(name);
    if (rivals.containsKey(Contender.GOLD)) {
      rivals.keySet().retainAll(Set.of(Contender.GOLD));
    }
    return rivals;
  }

  Report report(List<String> sources, int top, long seed) {
    List<Map<Measure, Bootstrap>> scores = runs.stream().map(run -> score(run, seed)).toList();
    List<Report.Parser> parsers = new ArrayList<>();
    List<Report.Pair> pairs = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      Map<String, Interval> intervals = new LinkedHashMap<>();
      scores.get(i).forEach((measure, score) -> intervals.put(measure.key(), score.interval()));
      double speed = Report.round(sentences.size() / run.seconds());
      parsers.add(new Report.Parser(run.name(), run.view(), run.seconds(), speed, intervals));
      for (int j = i + 1; j < runs.size(); j++) {
        Run other = runs.get(j);
        pairs.add(
            new Report.Pair(
                run.name(),
                other.name(),
                agreement(run, other),
                lead(scores.get(i), scores.get(j))));
      }
    }
    return new Report(
        Report.VERSION,
        sources,
        sentences.size(),
        sentences.stream().mapToInt(sentence -> sentence.tokens().size()).sum(),
        (int) gold.stream().filter(Objects::nonNull).count(),
        seed,
        Bootstrap.RESAMPLES,
        parsers,
        pairs,
        differing(top));
  }

  /** A parser that can give a measure is held to it on every sentence, also where it gave up. */
  private static boolean gives(Run run, Measure measure) {
    // Other schemes share some relations with UD, so one sentence says little.
    return measure == Measure.LAS
        ? 2 * run.parses().stream().filter(measure::appliesTo).count() > run.parses().size()
        : run.parses().stream().anyMatch(measure::appliesTo);
  }

  private Map<Measure, Bootstrap> score(Run run, long seed) {
    Map<Measure, Bootstrap> scores = new EnumMap<>(Measure.class);
    for (Measure measure : Measure.values()) {
      List<Count> counts = new ArrayList<>();
      for (int i = 0; i < sentences.size(); i++) {
        Parse reference = gold.get(i);
        if (reference != null && measure.appliesTo(reference)) {
          counts.add(measure.count(sentences.get(i).text(), reference, run.parses().get(i)));
        }
      }
      if (!counts.isEmpty() && gives(run, measure)) {
        scores.put(measure, new Bootstrap(counts, seed));
      }
    }
    scores.putAll(chains.score(run, seed));
    return scores;
  }

  private static Map<String, Interval> lead(
      Map<Measure, Bootstrap> first, Map<Measure, Bootstrap> second) {
    Map<String, Interval> lead = new LinkedHashMap<>();
    first.forEach(
        (measure, score) -> {
          Bootstrap other = second.get(measure);
          if (other != null) {
            lead.put(measure.key(), score.minus(other));
          }
        });
    return lead;
  }

  private Map<String, Double> agreement(Run first, Run second) {
    Map<String, Double> agreement = new LinkedHashMap<>();
    for (Measure measure : Measure.values()) {
      if (gives(first, measure) && gives(second, measure)) {
        List<Count> counts = new ArrayList<>();
        for (int i = 0; i < sentences.size(); i++) {
          counts.add(
              measure.count(
                  sentences.get(i).text(), first.parses().get(i), second.parses().get(i)));
        }
        agreement.put(measure.key(), Report.round(Bootstrap.score(counts)));
      }
    }
    return agreement;
  }

  private List<Report.Differing> differing(int top) {
    return IntStream.range(0, sentences.size())
        .mapToObj(i -> new Report.Differing(i + 1, sentences.get(i).text(), differences(i)))
        .filter(sentence -> sentence.differences() > 0)
        .sorted(Comparator.comparingDouble(sentence -> -sentence.differences()))
        .limit(top)
        .toList();
  }

  /** Where one of two trees has no brackets, their dependencies stand in. */
  private double differences(int sentence) {
    List<Parse> trees = List.copyOf(trees(sentence).values());
    int sum = 0;
    int pairs = 0;
    for (int i = 0; i < trees.size(); i++) {
      for (int j = i + 1; j < trees.size(); j++) {
        for (Measure measure : Measure.LEADING) {
          if (measure.appliesTo(trees.get(i)) && measure.appliesTo(trees.get(j))) {
            Count count = measure.count(sentences.get(sentence).text(), trees.get(i), trees.get(j));
            sum += count.whole() - count.part();
            pairs++;
            break;
          }
        }
      }
    }
    return Report.round((double) sum / Math.max(1, pairs));
  }
}

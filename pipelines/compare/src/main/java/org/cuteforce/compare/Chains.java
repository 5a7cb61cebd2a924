package org.cuteforce.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.cuteforce.compare.Corpus.Item;
import org.cuteforce.train.corpus.GoldChains.Link;
import org.cuteforce.train.corpus.GoldDependencies;
import org.cuteforce.train.corpus.MentionHeads;
import org.cuteforce.train.score.CoreferenceScore;

/** Scores coreference on the documents that have gold chains, a document at a time. Immutable. */
final class Chains {
  /** The sentences from one up to, and without, another. */
  private record Document(int first, int end, MentionHeads heads, List<Link> gold) {
    List<Link> links(Run run) {
      return run.parses().subList(first, end).stream()
          .flatMap(parse -> parse.links().stream())
          .toList();
    }
  }

  private final List<Document> documents = new ArrayList<>();

  Chains(List<Item> items) {
    for (int first = 0, end = 1; end <= items.size(); end++) {
      if (end < items.size() && !items.get(end).opens()) {
        continue;
      }
      List<Item> own = items.subList(first, end);
      List<Link> gold = own.stream().flatMap(item -> item.links().stream()).toList();
      if (!gold.isEmpty()) {
        List<GoldDependencies> trees =
            own.stream()
                .map(item -> new GoldDependencies(item.sentence(), item.universal()))
                .toList();
        documents.add(new Document(first, end, new MentionHeads(trees), gold));
      }
      first = end;
    }
  }

  private boolean appliesTo(Run run) {
    return documents.stream().anyMatch(document -> !document.links(run).isEmpty());
  }

  /** Returns a run's scores against the gold; none if either has no chains. */
  Map<Measure, Bootstrap> score(Run run, long seed) {
    if (!appliesTo(run)) {
      return Map.of();
    }
    List<CoreferenceScore> each = new ArrayList<>();
    for (Document document : documents) {
      CoreferenceScore score = new CoreferenceScore();
      score.add(document.heads(), document.gold(), document.links(run));
      each.add(score);
    }
    return Map.of(
        Measure.CHAINS, resampled(each, CoreferenceScore::conll, seed),
        Measure.PRONOUNS, resampled(each, CoreferenceScore::pronounF1, seed));
  }

  private static Bootstrap resampled(
      List<CoreferenceScore> each, ToDoubleFunction<CoreferenceScore> figure, long seed) {
    return new Bootstrap(
        each.size(),
        drawn -> {
          CoreferenceScore sum = new CoreferenceScore();
          for (int document : drawn) {
            sum.add(each.get(document));
          }
          return figure.applyAsDouble(sum);
        },
        seed);
  }
}

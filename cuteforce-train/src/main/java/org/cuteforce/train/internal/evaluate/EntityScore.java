package org.cuteforce.train.internal.evaluate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.cuteforce.entity.Mention;
import org.cuteforce.stage.Sheet;
import org.cuteforce.train.corpus.GoldChains;
import org.cuteforce.train.corpus.GoldChains.Link;
import org.cuteforce.train.corpus.MentionHeads;
import org.cuteforce.train.score.CoreferenceScore;

/**
 * Scores the mentions of documents: their chains and referents, or GAP's pronouns. Not thread-safe.
 */
public final class EntityScore {
  private final CoreferenceScore chains = new CoreferenceScore();
  private boolean hasChains;

  /** For each figure, how many cases were right, and how many there were. */
  private final Map<String, int[]> shares = new TreeMap<>();

  private record Found(Sheet sheet, Mention mention, Link link) {}

  /** Adds a document, with the sheets of its text. */
  public void add(GoldChains gold, List<Sheet> sheets) {
    List<Found> found = new ArrayList<>();
    for (Sheet sheet : sheets) {
      for (Mention mention : sheet.mentions()) {
        long from = sheet.sentence().from(mention.span().begin());
        found.add(
            new Found(
                sheet,
                mention,
                new Link(from, sheet.sentence().to(mention.span().end()), mention.entity())));
      }
    }
    if (gold.trees().isEmpty()) {
      addPronoun(gold, found);
    } else {
      MentionHeads heads = new MentionHeads(gold.trees());
      chains.add(heads, gold.links(), found.stream().map(Found::link).toList());
      addReferents(heads, heads.entities(gold.links()), found);
      hasChains = true;
    }
  }

  /**
   * A pronoun's referent is right if its gold chain has a mention with those words, or the other
   * half of an apposition with them, of which the corpus marks only one.
   */
  private void addReferents(MentionHeads heads, Map<Integer, Integer> entities, List<Found> found) {
    Map<Integer, Set<String>> texts = new HashMap<>();
    for (Found one : found) {
      int key = heads.key(one.link().from(), one.link().to());
      Integer entity =
          key == MentionHeads.NONE
              ? null
              : entities.getOrDefault(key, entities.get(heads.apposedTo(key)));
      if (entity != null) {
        texts.computeIfAbsent(entity, unused -> new HashSet<>()).add(one.mention().text());
      }
    }
    for (Found one : found) {
      Mention mention = one.mention();
      if (mention.kind() == Mention.Kind.PRONOUN
          && one.sheet().facts().stream().anyMatch(fact -> fact.head().equals(mention.span()))) {
        count("referents_given", !mention.referent().isEmpty());
        if (!mention.referent().isEmpty()) {
          Integer entity = entities.get(heads.key(one.link().from(), one.link().to()));
          count(
              "referents_right", texts.getOrDefault(entity, Set.of()).contains(mention.referent()));
        }
      }
    }
  }

  /** A case is right if the pronoun's entity has just those of the two names that it should. */
  private void addPronoun(GoldChains gold, List<Found> found) {
    Link pronoun = gold.links().get(0);
    int entity = entityAt(pronoun, found);
    boolean right =
        gold.links().stream()
            .skip(1)
            .allMatch(
                name ->
                    (name.entity() == pronoun.entity())
                        == (entity > 0 && entityAt(name, found) == entity));
    int begin =
        gold.text()
            .offsetByCodePoints(
                0,
                (int)
                    Math.min(pronoun.from(), gold.text().codePointCount(0, gold.text().length())));
    String rest = gold.text().substring(begin).toLowerCase(Locale.ROOT);
    count(rest.startsWith("she") || rest.startsWith("her") ? "she_accuracy" : "he_accuracy", right);
  }

  /** Returns the entity of the shortest mention that has the last character of a span, or 0. */
  private static int entityAt(Link span, List<Found> found) {
    int entity = 0;
    for (Found one : found) {
      entity =
          one.link().from() < span.to() && span.to() <= one.link().to()
              ? one.link().entity()
              : entity;
    }
    return entity;
  }

  private void count(String figure, boolean right) {
    int[] share = shares.computeIfAbsent(figure, unused -> new int[2]);
    share[0] += right ? 1 : 0;
    share[1]++;
  }

  /** Returns the figures that the documents allow, in percent. */
  public Map<String, Double> figures() {
    Map<String, Double> figures = new LinkedHashMap<>(hasChains ? chains.figures() : Map.of());
    shares.forEach((name, share) -> figures.put(name, 100.0 * share[0] / share[1]));
    return figures;
  }
}

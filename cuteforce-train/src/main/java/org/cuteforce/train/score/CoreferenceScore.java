package org.cuteforce.train.score;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.cuteforce.train.corpus.GoldChains.Link;
import org.cuteforce.train.corpus.MentionHeads;

/**
 * Scores chains as the CRAC shared tasks do: a mention stands for its head in the gold tree, and an
 * entity with one mention is left out. Not thread-safe.
 */
public final class CoreferenceScore {
  private static final Set<String> THIRD_PERSON =
      Set.of(
          "he him his himself she her hers herself it its itself they them their theirs themselves"
              .split(" ", -1));

  private final Ratio muc = new Ratio();
  private final Ratio cubed = new Ratio();
  private final Ratio ceaf = new Ratio();
  private final Ratio pronouns = new Ratio();

  /** The numerators and the denominators of a recall, at 0, and of a precision. */
  private static final class Ratio {
    final double[] right = new double[2];
    final double[] all = new double[2];

    void add(int side, double part, double whole) {
      right[side] += part;
      all[side] += whole;
    }

    void add(Ratio other) {
      add(0, other.right[0], other.all[0]);
      add(1, other.right[1], other.all[1]);
    }

    double percent(int side) {
      return all[side] == 0 ? 0 : 100 * right[side] / all[side];
    }

    double f1() {
      double sum = percent(0) + percent(1);
      return sum == 0 ? 0 : 2 * percent(0) * percent(1) / sum;
    }
  }

  /** Adds the documents of another score. */
  public void add(CoreferenceScore other) {
    muc.add(other.muc);
    cubed.add(other.cubed);
    ceaf.add(other.ceaf);
    pronouns.add(other.pronouns);
  }

  /** Adds a document, with the heads of its gold trees. */
  public void add(MentionHeads heads, List<Link> gold, List<Link> found) {
    List<SortedSet<Integer>> key = chains(heads.entities(gold));
    List<SortedSet<Integer>> response = chains(heads.entities(found));
    List<Map<Integer, Integer>> shared = addSide(0, key, response);
    addSide(1, response, key);
    double[][] likeness = new double[key.size()][response.size()];
    for (int i = 0; i < likeness.length; i++) {
      for (Map.Entry<Integer, Integer> both : shared.get(i).entrySet()) {
        likeness[i][both.getKey()] =
            2.0 * both.getValue() / (key.get(i).size() + response.get(both.getKey()).size());
      }
    }
    double best = Assignment.best(likeness);
    ceaf.add(0, best, key.size());
    ceaf.add(1, best, response.size());

    Map<Integer, Integer> chainOf = places(key);
    Map<Integer, Integer> wanted = antecedents(heads, key);
    Map<Integer, Integer> given = antecedents(heads, response);
    long right =
        given.entrySet().stream()
            .filter(link -> wanted.containsKey(link.getKey()))
            .filter(
                link ->
                    chainOf.getOrDefault(link.getKey(), -1).equals(chainOf.get(link.getValue())))
            .count();
    pronouns.add(0, (double) right, wanted.size());
    pronouns.add(1, (double) right, given.size());
  }

  /** Returns, for each chain of one side, how many mentions it shares with each of the other. */
  private List<Map<Integer, Integer>> addSide(
      int side, List<SortedSet<Integer>> own, List<SortedSet<Integer>> other) {
    Map<Integer, Integer> chainOf = places(other);
    List<Map<Integer, Integer>> all = new ArrayList<>();
    for (SortedSet<Integer> chain : own) {
      Map<Integer, Integer> parts = new TreeMap<>();
      chain.stream()
          .filter(chainOf::containsKey)
          .forEach(key -> parts.merge(chainOf.get(key), 1, Integer::sum));
      muc.add(side, parts.values().stream().mapToInt(size -> size - 1).sum(), chain.size() - 1);
      cubed.add(
          side,
          parts.values().stream().mapToDouble(size -> (double) size * size).sum() / chain.size(),
          chain.size());
      all.add(parts);
    }
    return all;
  }

  private static List<SortedSet<Integer>> chains(Map<Integer, Integer> entities) {
    Map<Integer, SortedSet<Integer>> chains = new TreeMap<>();
    entities.forEach(
        (key, entity) -> chains.computeIfAbsent(entity, unused -> new TreeSet<>()).add(key));
    return chains.values().stream().filter(chain -> chain.size() > 1).toList();
  }

  private static Map<Integer, Integer> places(List<SortedSet<Integer>> chains) {
    Map<Integer, Integer> places = new HashMap<>();
    for (int i = 0; i < chains.size(); i++) {
      for (int key : chains.get(i)) {
        places.put(key, i);
      }
    }
    return places;
  }

  /** Gives each third-person pronoun the nearest mention before it that is no pronoun. */
  private static Map<Integer, Integer> antecedents(
      MentionHeads heads, List<SortedSet<Integer>> chains) {
    Map<Integer, Integer> found = new HashMap<>();
    for (SortedSet<Integer> chain : chains) {
      int last = MentionHeads.NONE;
      for (int key : chain) {
        if (!heads.head(key).upos().equals("PRON")) {
          last = key;
        } else if (last != MentionHeads.NONE
            && THIRD_PERSON.contains(heads.head(key).form().toLowerCase(Locale.ROOT))) {
          found.put(key, last);
        }
      }
    }
    return found;
  }

  /** Returns the mean F1 of MUC, B-cubed and CEAF-e, in percent. */
  public double conll() {
    return (muc.f1() + cubed.f1() + ceaf.f1()) / 3;
  }

  /** Returns the F1 of the third-person pronouns' antecedents, in percent. */
  public double pronounF1() {
    return pronouns.f1();
  }

  /** Returns all figures by name, in percent. */
  public Map<String, Double> figures() {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("muc", muc.f1());
    figures.put("b_cubed", cubed.f1());
    figures.put("ceaf_e", ceaf.f1());
    figures.put("conll", conll());
    figures.put("pronoun_precision", pronouns.percent(1));
    figures.put("pronoun_recall", pronouns.percent(0));
    figures.put("pronoun_f1", pronouns.f1());
    return figures;
  }
}

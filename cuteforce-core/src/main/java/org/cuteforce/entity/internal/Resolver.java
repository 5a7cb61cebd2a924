package org.cuteforce.entity.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.cuteforce.entity.Mention;
import org.cuteforce.model.internal.Templates;

/**
 * Gives each mention of one document its entity, a sentence at a time: the likeliest of the known
 * ones, or a new one. Not thread-safe.
 */
public final class Resolver {
  /**
   * What is left of the chance that a mention is new. That option stands against each candidate
   * alone, though they share the chance that it is not.
   */
  private static final double NEW = 0.42;

  /** A pronoun is not linked to a name that is less likely than this. */
  private static final double LEAST_CHANCE = 0.35;

  private final LinkReader reader;
  private final BiFunction<Markable, List<Option>, double[]> judge;
  private Memory memory = new Memory();
  private Quotations quotations = new Quotations();
  private int sentences;
  private int mentions;
  private int clusters;
  private int entities;
  private long end;

  /** A mention's entity, and the confidence of the name that this gives it. */
  private record Link(Cluster entity, double confidence) {}

  /** Takes the features, and what gives the chance of each option for a mention. */
  public Resolver(
      Templates alone, Templates linked, BiFunction<Markable, List<Option>, double[]> judge) {
    reader = new LinkReader(alone, linked);
    this.judge = judge;
  }

  /** Begins a text that has nothing to do with the last. Its entities get new numbers. */
  public void forget() {
    memory = new Memory();
    quotations = new Quotations();
    sentences = 0;
    mentions = 0;
    clusters = 0;
  }

  /** Returns the mentions of the next sentence, in the order of its markables. */
  public List<Mention> next(Markables sentence, long number) {
    List<Markable> all = sentence.all();
    int[] quoted = quotations.read(sentence);
    reader.paragraph = sentences == 0 || sentence.from() - end > 1 ? sentences : reader.paragraph;
    end = sentence.to();
    Link[] links = new Link[all.size()];
    Map<Integer, Link> byWord = new HashMap<>();
    for (int i : order(all, quoted)) {
      Markable markable = all.get(i);
      Link owner = byWord.get(markable.possessor());
      Occurrence mention =
          new Occurrence(
              markable,
              markable.sort(),
              sentences,
              mentions++,
              i,
              quoted[i],
              owner == null ? 0 : owner.entity().id);
      Link twin = byWord.get(markable.twin());
      links[i] =
          twin == null
              ? resolve(mention)
              : new Link(twin.entity(), Math.min(twin.confidence(), twin.entity().add(mention, 1)));
      memory.add(links[i].entity(), markable);
      if (!markable.wording().isList()) {
        byWord.put(markable.word(), links[i]);
      }
      if (quoted[i] == 0 && markable.position().speaks()) {
        quotations.spoke(links[i].entity(), sentences, !sentence.marks().isEmpty());
      }
    }
    sentences++;
    List<Mention> found = new ArrayList<>(all.size());
    for (int i = 0; i < links.length; i++) {
      found.add(mention(all.get(i), links[i], number));
    }
    return List.copyOf(found);
  }

  /**
   * Mentions are taken as they end, so a possessor comes before what it has. Some wait for a later
   * one: a description for the name beside it, a pronoun in an opening phrase for the subject, and
   * a quoted <i>I</i> for who says it.
   */
  private static Integer[] order(List<Markable> all, int[] quoted) {
    int subject = 0;
    int speaker = 0;
    Map<Integer, Integer> ends = new HashMap<>();
    for (int i = all.size() - 1; i >= 0; i--) {
      Markable one = all.get(i);
      boolean isMain = one.position().isSubject() && one.position().clause().equals("root");
      subject = isMain && !one.isPronoun() && quoted[i] == 0 ? one.end() : subject;
      speaker = one.position().speaks() && quoted[i] == 0 ? one.end() : speaker;
      ends.put(one.word(), one.isName() ? one.end() : ends.getOrDefault(one.word(), 0));
    }
    int[] turns = new int[all.size()];
    for (int i = 0; i < turns.length; i++) {
      Markable one = all.get(i);
      int awaited = ends.getOrDefault(one.twin(), 0);
      if (one.pronoun().isDeictic()) {
        awaited = quoted[i] > 0 ? speaker : 0;
      } else if (one.isPronoun() && quoted[i] == 0 && isFronted(one.position())) {
        awaited = subject;
      }
      turns[i] = awaited >= one.end() ? 2 * awaited + 1 : 2 * one.end();
    }
    Integer[] order = new Integer[turns.length];
    Arrays.setAll(order, i -> i);
    Arrays.sort(
        order,
        (one, other) ->
            turns[one] == turns[other]
                ? all.get(other).first() - all.get(one).first()
                : turns[one] - turns[other]);
    return order;
  }

  private static boolean isFronted(Position pronoun) {
    return pronoun.clause().equals("advcl")
        || (pronoun.role().equals(Position.POSSESSOR) && !pronoun.before().isEmpty());
  }

  private Link resolve(Occurrence mention) {
    Markable markable = mention.markable();
    List<Cluster> candidates = memory.candidates(markable);
    if (markable.isPronoun()) {
      candidates.removeIf(entity -> isBarred(mention, entity));
      preferGender(markable.pronoun(), candidates);
    }
    if (!candidates.isEmpty()) {
      double[] chances = chances(mention, candidates);
      int best = 1;
      double sum = chances[0];
      for (int i = 1; i < chances.length; i++) {
        sum += chances[i];
        best = chances[i] > chances[best] ? i : best;
      }
      Cluster entity = candidates.get(best - 1);
      double chance = chances[best] / sum;
      if (chances[best] > NEW * chances[0] && !isDoubtful(markable, entity, chance)) {
        return new Link(entity, entity.add(mention, chance));
      }
    }
    Cluster entity = new Cluster(++clusters, mention);
    return new Link(entity, entity.add(mention, 1));
  }

  /** Returns the chance of a new entity, and then that of each candidate. */
  private double[] chances(Occurrence mention, List<Cluster> candidates) {
    Markable markable = mention.markable();
    List<Likeness> likenesses = new ArrayList<>(candidates.size());
    boolean repeats = false;
    for (Cluster entity : candidates) {
      Likeness likeness = Likeness.of(markable, entity);
      likenesses.add(likeness);
      repeats |= repeatsName(likeness);
    }
    double[] chances =
        judge.apply(markable, reader.options(mention, candidates, likenesses, quotations));
    if (markable.isName() && repeats) {
      chances[0] = 0;
    }
    return chances;
  }

  private static boolean isDoubtful(Markable mention, Cluster entity, double chance) {
    return mention.isPronoun()
        && !mention.pronoun().isDeictic()
        && entity.title != null
        && chance * Math.sqrt(entity.trust) < LEAST_CHANCE;
  }

  /** In <i>Kim saw her</i>, Kim saw someone else. And no speaker is a quoted <i>he</i>. */
  private boolean isBarred(Occurrence pronoun, Cluster entity) {
    Position own = pronoun.position();
    Occurrence subject = entity.subject;
    if ((own.role().equals("obj") || own.role().equals("iobj"))
        && subject != null
        && subject.sentence() == pronoun.sentence()
        && subject.position().governor() == own.governor()
        && !pronoun.wording().key().contains("sel")) {
      return true;
    }
    Pronoun kind = pronoun.markable().pronoun();
    return (kind == Pronoun.HE || kind == Pronoun.SHE)
        && pronoun.quotation() > 0
        && quotations.isSpeaker(entity);
  }

  /** A full name that suggests the other gender is no rival to a name that suggests this one. */
  private static void preferGender(Pronoun pronoun, List<Cluster> candidates) {
    if (pronoun == Pronoun.HE || pronoun == Pronoun.SHE) {
      Gender likely = pronoun == Pronoun.HE ? Gender.MOSTLY_MALE : Gender.MOSTLY_FEMALE;
      Gender unlikely = pronoun == Pronoun.HE ? Gender.MOSTLY_FEMALE : Gender.MOSTLY_MALE;
      if (candidates.stream().anyMatch(entity -> entity.isPerson(likely))) {
        candidates.removeIf(
            entity -> entity.isPerson(unlikely) && entity.best().wording().words().size() > 1);
      }
    }
  }

  /** Such a name is nothing new, though the corpora leave many a modifier out of its chain. */
  private static boolean repeatsName(Likeness likeness) {
    return likeness.match() >= Likeness.ACRONYM && likeness.closest().markable().isName();
  }

  private Mention mention(Markable markable, Link link, long sentence) {
    Cluster entity = link.entity();
    if (entity.number == 0) {
      entity.number = ++entities;
    }
    Markable title = entity.title;
    boolean inherits =
        title != null
            && link.confidence() >= Mention.SURE
            && (markable.isPronoun() || (markable.kind() == Mention.Kind.NOUN && title.isName()))
            && (!markable.pronoun().isPersonal() || markable.pronoun() == Pronoun.WE);
    return new Mention(
        entity.number,
        markable.kind(),
        inherits ? entity.best().type() : markable.type(),
        sentence,
        markable.span(),
        markable.head(),
        title == null ? "" : title.span().text(),
        title == null ? 0 : link.confidence());
  }
}

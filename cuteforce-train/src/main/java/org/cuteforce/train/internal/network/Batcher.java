package org.cuteforce.train.internal.network;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.cuteforce.model.internal.Index;
import org.cuteforce.model.internal.Templates;
import org.cuteforce.parse.internal.Configuration;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.LinearOracle;
import org.cuteforce.parse.internal.Slots;
import org.cuteforce.parse.internal.StateAtom;
import org.cuteforce.parse.internal.StateFeatures;
import org.cuteforce.parse.internal.Transition;
import org.cuteforce.tag.internal.Dictionary;
import org.cuteforce.tag.internal.Supertags;
import org.cuteforce.tag.internal.TagCandidates;
import org.cuteforce.tag.internal.Word;
import org.cuteforce.tag.internal.WordFeatures;
import org.cuteforce.train.internal.learn.Epochs;

/** Turns lessons into batches. Not thread-safe. */
final class Batcher {
  /** The share of the time that even the commonest form is hidden. */
  private static final float LEAST_WORD_DROPOUT = 0.03f;

  private final Design design;
  private final Grammar grammar;
  private final Vocabulary words;
  private final Vocabulary states;
  private final StateFeatures features;
  private final Map<String, Parameter> parameters;
  private final IdentityHashMap<Dictionary, TagCandidates> candidates = new IdentityHashMap<>();

  /** The number in the batch's bags of each supertag, and of each prior's complement. */
  private final Int2IntMap numbers = new Int2IntOpenHashMap();

  Batcher(
      Design design,
      Grammar grammar,
      Vocabulary words,
      Vocabulary states,
      Map<String, Parameter> parameters) {
    this.design = design;
    this.grammar = grammar;
    this.words = words;
    this.states = states;
    this.parameters = parameters;
    features =
        new StateFeatures(new Templates(StateAtom.class, design.templates()), grammar.supertags());
  }

  /** Deals the lessons into groups of one length, which need no padding, in a random order. */
  List<List<Lesson>> deal(List<Lesson> lessons, SplittableRandom random) {
    Map<Integer, List<Lesson>> byLength = new TreeMap<>();
    for (Lesson lesson : Epochs.shuffled(lessons, random)) {
      byLength.computeIfAbsent(lesson.items.size(), unused -> new ArrayList<>()).add(lesson);
    }
    List<List<Lesson>> groups = new ArrayList<>();
    byLength.forEach(
        (length, all) -> {
          int count = (int) Math.ceil((double) all.size() * length / design.batchWords());
          count = Math.min(count, all.size());
          for (long i = 0; i < count; i++) {
            groups.add(
                all.subList((int) (i * all.size() / count), (int) ((i + 1) * all.size() / count)));
          }
        });
    return Epochs.shuffled(groups, random);
  }

  Batch batch(List<Lesson> group, SplittableRandom random) {
    Batch batch = new Batch(group.get(0).items.size(), group.size(), parameters);
    numbers.clear();
    for (int position = 0; position < batch.length; position++) {
      for (Lesson lesson : group) {
        addWord(lesson.items.get(position), lesson.dictionary, batch.words, random);
      }
    }
    for (int sentence = 0; sentence < group.size(); sentence++) {
      addStates(group.get(sentence), sentence, batch);
    }
    return batch;
  }

  /** Remembers the supertagger's choices in a batch, for the next time that the lessons come. */
  void remember(List<Lesson> group, Batch batch, IntList favourites) {
    for (int i = 0; i < favourites.size(); i++) {
      int word = batch.choices.get(i).word();
      Lesson lesson = group.get(word % batch.sentences);
      int position = word / batch.sentences;
      lesson.guesses[position] = candidates(lesson, position).tag(favourites.getInt(i));
    }
  }

  private void addWord(Word word, Dictionary dictionary, Bag bag, SplittableRandom random) {
    for (int feature = 0; feature < WordFeatures.COUNT; feature++) {
      int row = words.rows().get(WordFeatures.key(feature, word, dictionary, grammar.supertags()));
      boolean hidden = feature == WordFeatures.FORM && row != Index.ABSENT && hides(row, random);
      bag.add(hidden ? Index.ABSENT : row);
    }
    bag.close();
  }

  private boolean hides(int row, SplittableRandom random) {
    float half = design.wordDropout();
    return half > 0
        && random.nextDouble() < LEAST_WORD_DROPOUT + half / (half + words.counts().getInt(row));
  }

  private void addStates(Lesson lesson, int sentence, Batch batch) {
    for (Configuration state : lesson.states(grammar)) {
      for (long key : features.of(state)) {
        batch.states.add(states.rows().get(key));
      }
      int number = batch.states.close();
      for (int slot = 0; slot < Slots.COUNT; slot++) {
        long place = Slots.place(slot, state);
        long none = (long) batch.length * batch.sentences;
        batch.slots.get(slot).add(place < 0 ? none : place * batch.sentences + sentence);
      }
      int transition = lesson.gold.transitions().getInt(state.steps());
      batch.transitions.add(LinearOracle.column(transition));
      if (Transition.kind(transition) == Transition.ACTIVE) {
        addChoice(lesson, state.position(), sentence, number, batch);
      }
    }
  }

  private void addChoice(Lesson lesson, int position, int sentence, int state, Batch batch) {
    TagCandidates offered = candidates(lesson, position);
    if (offered.count() < 2 || lesson.targets[position] < 0) {
      return;
    }
    IntList tags = new IntArrayList(offered.count());
    IntList priors = new IntArrayList(offered.count());
    for (int i = 0; i < offered.count(); i++) {
      tags.add(numbers.computeIfAbsent(offered.tag(i), (int tag) -> addTag(tag, batch)));
      priors.add(numbers.computeIfAbsent(~offered.prior(i), (int key) -> addPrior(~key, batch)));
    }
    int word = position * batch.sentences + sentence;
    batch.choices.add(new Batch.Choice(word, state, tags, priors, lesson.targets[position]));
  }

  private int addTag(int tag, Batch batch) {
    for (int part = 0; part < Supertags.PARTS; part++) {
      batch.tags.add(grammar.supertags().part(tag, part));
      batch.readings.add(grammar.supertags().part(tag, part));
    }
    batch.readings.close();
    return batch.tags.close();
  }

  private int addPrior(int prior, Batch batch) {
    batch.tags.add(grammar.supertags().partCount() + prior);
    batch.readings.close();
    return batch.tags.close();
  }

  private TagCandidates candidates(Lesson lesson, int position) {
    TagCandidates offered =
        candidates.computeIfAbsent(
            lesson.dictionary, dictionary -> new TagCandidates(dictionary, grammar.supertags()));
    offered.collect(lesson.items.get(position), position);
    return offered;
  }
}

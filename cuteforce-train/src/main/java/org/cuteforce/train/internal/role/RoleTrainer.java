package org.cuteforce.train.internal.role;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.facts.Fact;
import org.cuteforce.facts.Facts;
import org.cuteforce.facts.Function;
import org.cuteforce.facts.Span;
import org.cuteforce.facts.internal.FactFinder;
import org.cuteforce.model.internal.Atoms;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.role.internal.FactReader;
import org.cuteforce.role.internal.RoleAtom;
import org.cuteforce.role.internal.RoleModel;
import org.cuteforce.role.internal.WordClasses;
import org.cuteforce.text.Token;
import org.cuteforce.train.corpus.GoldDependencies;
import org.cuteforce.train.internal.corpus.PropBank;
import org.cuteforce.train.internal.corpus.PropBank.Argument;
import org.cuteforce.train.internal.corpus.PropBank.Proposition;
import org.cuteforce.train.internal.corpus.WordNet;
import org.cuteforce.train.internal.role.RegressionTrainer.Settings;
import org.cuteforce.ud.UdWord;
import org.jspecify.annotations.Nullable;

/** Learns from what PropBank says of the facts that the parser finds. Not thread-safe. */
public final class RoleTrainer {
  private static final String FUNCTIONS =
"""
ROLE ROLE+P_CATEGORY NUMBERED+P_CATEGORY+FRAME ROLE+P_LEMMA ROLE+P_SENSE+FRAME ROLE+P_TYPE NUMBERED+P_TYPE+FRAME
ROLE+P_CLASS NUMBERED+P_CLASS+FRAME NUMBERED+P_RULES+SIDE+FRAME NUMBERED+P_TAG+SIDE+P_CATEGORY NUMBERED+P_LEMMA+SIDE
NUMBERED+P_LEMMA+H_CLASS NUMBERED+P_LEMMA+H_TAG ROLE+P_CLASS+H_CLASS NUMBERED+P_SENSE+P_RULES
NUMBERED+H_LEMMA NUMBERED+H_CLASS NUMBERED+H_TYPE NUMBERED+H_KIND NUMBERED+H_CLASS+FRAME+P_CATEGORY
ROLE+H_LEMMA ROLE+H_CLASS ROLE+H_KIND ROLE+H_TYPE ROLE+H_TAG ROLE+H_CLASS+H_KIND ROLE+FIRST ROLE+BEFORE_SENSE
NUMBERED+BEFORE NUMBERED+BEFORE+P_LEMMA NUMBERED+JOINT+SIDE ROLE+JOINT ROLE+SIDE+DISTANCE ROLE+FRAME+P_RULES
LINK LINK+H_CLASS LINK+H_KIND LINK+P_CLASS LINK+FRAME+P_CATEGORY LINK+H_CLASS+P_CATEGORY LINK+P_LEMMA+H_CLASS
""";

  private static final String CONFIDENCE =
"""
BIAS FRAGMENTS SIZE DISCORD ROLE NUMBERED+P_CATEGORY+P_TAG P_TYPE+NUMBERED P_RULES+P_TAG P_SENSE P_SENSE+NUMBERED P_TYPE+P_TAG
NUMBERED+FRAME+P_RULES H_TAG+H_KIND H_TYPE NUMBERED+H_TAG+SIDE NUMBERED+H_LEMMA NUMBERED+SIDE+DISTANCE NUMBERED+SIDE+COMMAS
NUMBERED+SIDE+VERBS JOINT JOINT+HEADS+SIDE JOINT+NUMBERED+VERBS JOINT+P_TAG+SIDE NUMBERED+LENGTH NUMBERED+AFTER_TAG+SIDE
NUMBERED+BEFORE NUMBERED+FIRST P_TAG+NUMBERED+SIDE+VERBS ROLE+JOINT
P_CATEGORY+NUMBERED+JOINT P_CATEGORY+NUMBERED+SIDE+DISTANCE P_CATEGORY+ROLE P_CATEGORY+P_TAG+H_TAG
""";

  /**
   * Kinds of thing that WordNet's fields mix with others, each named by some words: places, tools,
   * vehicles, and the qualities that make a manner.
   */
  private static final List<String> KINDS =
      List.of(
          "location structure facility road shore beach slope hill mountain valley cave stream lake sea ocean island continent furniture",
          "device implement",
          "vehicle train bus",
          "feeling trait quality");

  /** WordNet has fewer fields than this. */
  private static final int FIELDS = 45;

  /** Nor has it a longer chain of kinds, so only a faulty database's cycle is cut. */
  private static final int DEPTH = 20;

  private final RegressionTrainer functions =
      new RegressionTrainer(FUNCTIONS, RoleModel.FUNCTIONS.size(), new Settings(0.1, 0.3, 21_000));
  private final RegressionTrainer confidence =
      new RegressionTrainer(CONFIDENCE, 2, new Settings(0.03, 0, 5_000));
  private final WordClasses nouns;
  private final WordClasses verbs;

  /** Takes the classes of words from the folder of WordNet's database. */
  public RoleTrainer(Path wordnet) throws IOException {
    nouns = classes(WordNet.read(wordnet, "noun"), KINDS);
    verbs = classes(WordNet.read(wordnet, "verb"), List.of());
  }

  /**
   * A word's class is the nearest of the kinds above its first sense, or else that sense's field.
   */
  private static WordClasses classes(WordNet source, List<String> kinds) {
    Map<String, Integer> numbers = new HashMap<>();
    for (int i = 0; i < kinds.size(); i++) {
      for (String word : kinds.get(i).split(" ", -1)) {
        WordNet.Entry entry = source.words().get(word);
        if (entry != null) {
          numbers.put(entry.senses().get(0).synset(), FIELDS + i);
        }
      }
    }
    Map<String, Integer> classes = new HashMap<>();
    source
        .words()
        .forEach(
            (word, entry) -> {
              WordNet.Sense sense = entry.senses().get(0);
              int number =
                  Stream.iterate(sense.synset(), Objects::nonNull, source.hypernyms()::get)
                      .limit(DEPTH)
                      .filter(numbers::containsKey)
                      .findFirst()
                      .map(numbers::get)
                      .orElse(sense.field());
              classes.put(word, number);
            });
    return WordClasses.of(classes);
  }

  /** Adds the facts of a sentence's analysis. Without its tree, only verbs teach the confidence. */
  public void add(PropBank gold, @Nullable GoldDependencies tree, Analysis analysis, Mrs mrs) {
    Facts facts = FactFinder.find(analysis, mrs);
    if (facts.rows().isEmpty()) {
      return;
    }
    FactReader reader = new FactReader(facts, analysis, mrs, nouns, verbs);
    Atoms<RoleAtom> atoms = new Atoms<>(RoleAtom.class);
    for (Fact fact : facts.rows()) {
      reader.describe(fact, atoms);
      List<Proposition> own = gold.propositions().stream().filter(one -> one.isOf(fact)).toList();
      List<Argument> holding =
          own.stream()
              .flatMap(one -> one.holding(fact).stream())
              .filter(argument -> !isInside(fact, argument, facts))
              .toList();
      // PropBank has every verb, but few nouns and adjectives, and leaves out the noun of "red
      // car".
      if (fact.sense().contains("_v_")) {
        confidence.add(atoms, holding.isEmpty() ? 0 : 1);
      } else if (tree != null) {
        confidence.add(
            atoms, !holding.isEmpty() || areLinked(fact.predicate(), fact.head(), tree) ? 1 : 0);
      }
      if (!holding.isEmpty()) {
        if (FactReader.isNumbered(fact) || starts(fact, holding.get(0), gold.text())) {
          functions.add(atoms, RoleModel.FUNCTIONS.indexOf(holding.get(0).function()));
        }
      } else if (own.isEmpty() && fact.sense().contains("_n_") && fact.role().equals("of")) {
        // A noun without a proposition is no event, so its owner is no agent: "Kim's dog".
        functions.add(atoms, RoleModel.FUNCTIONS.indexOf(Function.OTHER));
      }
    }
  }

  /**
   * Returns whether a word of either span depends on one of the other, or is a conjunct that does.
   */
  private static boolean areLinked(Span one, Span other, GoldDependencies tree) {
    Set<Integer> these = firstConjuncts(one, tree);
    Set<Integer> those = firstConjuncts(other, tree);
    return these.stream().anyMatch(word -> those.contains(tree.words().get(word).head()))
        || those.stream().anyMatch(word -> these.contains(tree.words().get(word).head()));
  }

  /** Returns the words of a span, and for a conjunct among them also the first of its list. */
  private static Set<Integer> firstConjuncts(Span span, GoldDependencies tree) {
    Set<Integer> words = new HashSet<>();
    for (int i = 0; i < tree.words().size(); i++) {
      Token token = tree.sentence().tokens().get(i);
      UdWord word = tree.words().get(i);
      if (token.begin() < span.end() && span.begin() < token.end()) {
        words.add(i);
        words.add(word.relation().equals("conj") && word.head() >= 0 ? word.head() : i);
      }
    }
    return words;
  }

  /** A preposition that belongs inside the object is no argument, though it lies in one. */
  private static boolean isInside(Fact fact, Argument argument, Facts facts) {
    return !FactReader.isNumbered(fact)
        && facts.rows().stream()
            .filter(other -> other.event().equals(fact.event()) && FactReader.isNumbered(other))
            .anyMatch(argument::holds);
  }

  /** Only a phrase that starts its argument, with its link and a word more, has its function. */
  private static boolean starts(Fact fact, Argument argument, String text) {
    int begin = Math.max(argument.from(), fact.phrase().begin());
    return spaces(text.substring(argument.from(), begin)) <= spaces(fact.role()) + 2;
  }

  private static long spaces(String text) {
    return text.chars().filter(c -> c == ' ').count();
  }

  /** Returns the model. The same sentences and seed give the same bytes. */
  public RoleModel train(long seed) {
    return new RoleModel(nouns, verbs, functions.train(seed), confidence.train(seed));
  }
}

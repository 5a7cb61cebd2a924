package org.cuteforce.train.internal.ud;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuteforce.internal.CoreStages;
import org.cuteforce.lemma.internal.Edits;
import org.cuteforce.model.internal.Atoms;
import org.cuteforce.model.internal.Index;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.Scorer;
import org.cuteforce.stage.Sheet;
import org.cuteforce.train.corpus.GoldDependencies;
import org.cuteforce.ud.UdWord;
import org.cuteforce.ud.internal.Classifier;
import org.cuteforce.ud.internal.Clues;
import org.cuteforce.ud.internal.TokenAtom;
import org.cuteforce.ud.internal.Tokens;
import org.cuteforce.ud.internal.UdModel;

/** Trains the stage of Universal Dependencies. The same data and seed give the same bytes. */
public final class UdTrainer {
  /** The times that {@code onStep} is called. */
  public static final int STEPS = 5 + ArcTrainer.EPOCHS;

  private static final int PAIRS_BYTES = 1_600_000;
  private static final int RELATIONS_BYTES = 1_100_000;
  private static final int FEATURES_BYTES = 350_000;
  private static final double RARE = 0.001;
  private static final int CERTAIN_COUNT = 25;
  private static final double CERTAIN_SHARE = 0.992;

  /** A sentence as one model sees it. */
  private record Example(GoldDependencies gold, Clues clues, int fold) {}

  private final List<GoldDependencies> gold;
  private final List<Example> examples = new ArrayList<>();
  private final List<String> pairs;
  private final long seed;

  private UdTrainer(List<GoldDependencies> gold, long seed) {
    this.gold = gold;
    this.seed = seed;
    pairs = commonest(word -> word.upos() + " " + word.xpos(), 256);
  }

  /**
   * Trains on the trees that each of some models gives the gold sentences, and the first gives
   * those that a teacher has {@code labelled}.
   */
  public static UdModel train(
      List<GoldDependencies> gold,
      List<GoldDependencies> labelled,
      List<CoreStages> models,
      long seed,
      Runnable onStep) {
    UdTrainer trainer = new UdTrainer(gold, seed);
    List<Sheet> sheets = Unseen.sheets(models.get(0), gold, seed);
    onStep.run();
    for (CoreStages model : models) {
      List<Clues> clues = Unseen.of(model, sheets);
      for (int i = 0; i < gold.size(); i++) {
        trainer.examples.add(new Example(gold.get(i), clues.get(i), Unseen.fold(i)));
      }
    }
    List<Clues> clues =
        Unseen.of(
            models.get(0),
            Sheet.ofEach(labelled.stream().map(GoldDependencies::sentence).toList()));
    for (int i = 0; i < labelled.size(); i++) {
      trainer.examples.add(new Example(labelled.get(i), clues.get(i), Unseen.fold(i)));
    }
    onStep.run();
    return trainer.train(onStep);
  }

  private List<String> commonest(Function<UdWord, String> name, int most) {
    return commonest(gold.stream().flatMap(sentence -> sentence.words().stream()).map(name), most);
  }

  private static List<String> commonest(Stream<String> names, int most) {
    Map<String, Long> counts =
        names.collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()));
    return counts.entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .limit(most)
        .map(Map.Entry::getKey)
        .toList();
  }

  private UdModel train(Runnable onStep) {
    // The last tagger has seen every fold.
    List<Classifier> taggers =
        IntStream.rangeClosed(0, Unseen.FOLDS).parallel().mapToObj(this::tagger).toList();
    List<Tokens> tagged =
        examples.stream()
            .map(
                example ->
                    tag(example, taggers.get(gold.size() < 1000 ? Unseen.FOLDS : example.fold)))
            .toList();
    onStep.run();
    List<ArcTrainer.Example> trees =
        IntStream.range(0, examples.size())
            .mapToObj(
                i ->
                    new ArcTrainer.Example(
                        tagged.get(i), Targets.projectiveHeads(examples.get(i).gold)))
            .toList();
    CompletableFuture<LinearModel> arcs =
        CompletableFuture.supplyAsync(() -> ArcTrainer.train(trees, seed, onStep));
    Classifier relations = relations(tagged);
    onStep.run();
    List<String> features = commonest(UdWord::features, 1024);
    List<int[]> featuresOfPair = choices(UdWord::features, features);
    Classifier morphology = features(features, featuresOfPair);
    Map<Long, String> lemmas = lemmas();
    onStep.run();
    List<String> listed = lemmas.values().stream().distinct().toList();
    Index places =
        Index.of(
            lemmas.keySet().stream().mapToLong(Long::longValue).toArray(),
            lemmas.values().stream().mapToInt(listed::indexOf).toArray());
    return new UdModel(
        taggers.get(Unseen.FOLDS),
        certainPairs(),
        arcs.join(),
        relations,
        choices(UdWord::relation, relations.names()),
        morphology,
        featuresOfPair,
        places,
        listed);
  }

  private Classifier tagger(int heldOut) {
    ClassifierTrainer trainer = new ClassifierTrainer(UdFeatures.PAIRS, pairs);
    Atoms<TokenAtom> atoms = new Atoms<>(TokenAtom.class);
    for (Example example : examples) {
      Tokens tokens = new Tokens(example.clues);
      for (int i = 0; example.fold != heldOut && i < example.clues.size; i++) {
        tokens.describeWord(i, atoms);
        trainer.add(atoms, Targets.pair(example.gold, i));
        tokens.setPair(i, Targets.pair(example.gold, i));
      }
    }
    return trainer.train(seed, PAIRS_BYTES);
  }

  private Tokens tag(Example example, Classifier tagger) {
    Tokens tokens = new Tokens(example.clues);
    Atoms<TokenAtom> atoms = new Atoms<>(TokenAtom.class);
    Scorer scorer = new Scorer(tagger.linear());
    int[] all = IntStream.range(0, pairs.size()).toArray();
    for (int i = 0; i < example.clues.size; i++) {
      tokens.describeWord(i, atoms);
      tokens.setPair(i, pairs.get(Classifier.best(scorer, atoms, all)));
    }
    return tokens;
  }

  private Classifier relations(List<Tokens> tagged) {
    List<String> names =
        commonest(UdWord::relation, 256).stream().filter(name -> !name.equals("root")).toList();
    ClassifierTrainer trainer =
        new ClassifierTrainer(UdFeatures.RELATIONS, names.isEmpty() ? List.of("dep") : names);
    Atoms<TokenAtom> atoms = new Atoms<>(TokenAtom.class);
    for (int s = 0; s < examples.size(); s++) {
      List<UdWord> words = examples.get(s).gold.words();
      Tokens tokens = tagged.get(s);
      tokens.setHeads(Targets.heads(examples.get(s).gold));
      for (int i = 0; i < words.size(); i++) {
        tokens.describe(i, atoms);
        trainer.add(atoms, words.get(i).relation());
        tokens.setRelation(i, words.get(i).relation());
      }
    }
    return trainer.train(seed, RELATIONS_BYTES);
  }

  /** Returns, for each pair of tags, the classes that are not vanishingly rare with it. */
  private List<int[]> choices(Function<UdWord, String> name, List<String> names) {
    Map<String, List<String>> seen =
        gold.stream()
            .flatMap(sentence -> sentence.words().stream())
            .collect(
                Collectors.groupingBy(
                    word -> word.upos() + " " + word.xpos(),
                    Collectors.mapping(name, Collectors.toList())));
    List<int[]> choices = new ArrayList<>();
    for (String pair : pairs) {
      List<String> uses = seen.getOrDefault(pair, List.of());
      int[] own =
          uses.stream()
              .distinct()
              .filter(use -> Collections.frequency(uses, use) > RARE * uses.size())
              .mapToInt(names::indexOf)
              .filter(number -> number >= 0)
              .sorted()
              .toArray();
      choices.add(own.length == 0 ? new int[] {0} : own);
    }
    return choices;
  }

  private Index certainPairs() {
    Map<Long, List<String>> seen = new TreeMap<>();
    for (Example example : examples.subList(0, gold.size())) {
      for (int i = 0; i < example.clues.size; i++) {
        seen.computeIfAbsent((long) example.clues.forms[i].hashCode(), key -> new ArrayList<>())
            .add(Targets.pair(example.gold, i));
      }
    }
    Map<Long, Integer> certain = new TreeMap<>();
    seen.forEach(
        (form, uses) -> {
          String usual = commonest(uses.stream(), 1).get(0);
          if (uses.size() >= CERTAIN_COUNT
              && Collections.frequency(uses, usual) >= CERTAIN_SHARE * uses.size()
              && pairs.contains(usual)) {
            certain.put(form, pairs.indexOf(usual));
          }
        });
    return Index.of(
        certain.keySet().stream().mapToLong(Long::longValue).toArray(),
        certain.values().stream().mapToInt(Integer::intValue).toArray());
  }

  /** Returns a sentence with its gold tags and its gold tree. */
  private static Tokens whole(Example example) {
    Tokens tokens = new Tokens(example.clues);
    List<UdWord> words = example.gold.words();
    for (int i = 0; i < words.size(); i++) {
      tokens.setPair(i, Targets.pair(example.gold, i));
    }
    tokens.setHeads(Targets.heads(example.gold));
    for (int i = 0; i < words.size(); i++) {
      tokens.setRelation(i, words.get(i).relation());
    }
    return tokens;
  }

  private Classifier features(List<String> names, List<int[]> featuresOfPair) {
    ClassifierTrainer trainer = new ClassifierTrainer(UdFeatures.FEATURES, names);
    Atoms<TokenAtom> atoms = new Atoms<>(TokenAtom.class);
    for (Example example : examples) {
      Tokens tokens = whole(example);
      for (int i = 0; i < example.clues.size; i++) {
        int pair = pairs.indexOf(Targets.pair(example.gold, i));
        tokens.describe(i, atoms);
        int wanted = names.indexOf(example.gold.words().get(i).features());
        if (pair >= 0 && Arrays.binarySearch(featuresOfPair.get(pair), wanted) >= 0) {
          trainer.add(atoms, example.gold.words().get(i).features(), featuresOfPair.get(pair));
        }
      }
    }
    return trainer.train(seed, FEATURES_BYTES);
  }

  /** Returns the commonest edit of each form with its tags. */
  private Map<Long, String> lemmas() {
    Map<Long, List<String>> seen = new TreeMap<>();
    for (Example example : examples.subList(0, gold.size())) {
      for (int i = 0; i < example.clues.size; i++) {
        String form = example.clues.forms[i];
        String lemma = example.gold.words().get(i).lemma();
        if (!lemma.equals("_") || form.equals("_")) {
          seen.computeIfAbsent(
                  UdModel.lemmaKey(form, Targets.pair(example.gold, i)), key -> new ArrayList<>())
              .add(Edits.between(form, lemma));
        }
      }
    }
    Map<Long, String> lemmas = new LinkedHashMap<>();
    seen.forEach((key, edits) -> lemmas.put(key, commonest(edits.stream(), 1).get(0)));
    return lemmas;
  }
}

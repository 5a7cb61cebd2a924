package org.cuteforce.train.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cuteforce.head.internal.Classes;
import org.cuteforce.lemma.internal.Edits;
import org.cuteforce.lemma.internal.ListedLemmas;
import org.cuteforce.model.internal.Index;
import org.cuteforce.name.internal.NameReader;
import org.cuteforce.text.internal.Forms;
import org.cuteforce.train.internal.corpus.Annotation;
import org.cuteforce.train.internal.corpus.Annotation.Depth;
import org.cuteforce.train.internal.corpus.Mark;
import org.cuteforce.ud.UdWord;

/** Numbers the classes of the heads, and finds each sentence's among them. Thread-safe. */
public final class Inventory {
  /** Features that a smaller share of a pair's words have are taken for slips. */
  private static final double RARE = 0.001;

  /** This feature follows from the tree. */
  private static final Pattern EXTERNAL = Pattern.compile("\\|ExtPos=\\w+|^ExtPos=\\w+\\|?");

  private final Classes classes;
  private final Object2IntMap<String> pairs;
  private final Object2IntMap<String> relations;
  private final Object2IntMap<String> features;
  private final Map<Mark, int[]> names = new ConcurrentHashMap<>();

  /** Takes the classes of a trained model. */
  public Inventory(Classes classes) {
    this.classes = classes;
    pairs = numbers(classes.pairs());
    relations = numbers(classes.relations());
    features = numbers(classes.features());
  }

  /**
   * Collects the classes.
   *
   * @param gold their lemmas are listed
   * @param labelled a teacher's
   */
  public static Inventory of(List<Annotation> gold, List<Annotation> labelled) {
    List<Annotation> all = Stream.concat(gold.stream(), labelled.stream()).toList();
    List<String> pairs =
        words(all, depth -> depth != Depth.TREE).map(Inventory::pair).distinct().toList();
    List<UdWord> parsed = words(all, Depth.FEATURES::equals).toList();
    List<String> relations =
        Stream.concat(
                parsed.stream().limit(1).map(word -> "dep"),
                parsed.stream().filter(word -> word.head() != UdWord.ROOT).map(UdWord::relation))
            .distinct()
            .toList();
    Map<String, List<String>> byPair =
        parsed.stream()
            .collect(
                Collectors.groupingBy(
                    Inventory::pair, Collectors.mapping(Inventory::features, Collectors.toList())));
    List<List<String>> choices =
        pairs.stream().map(pair -> common(byPair.getOrDefault(pair, List.of()))).toList();
    List<String> features = choices.stream().flatMap(List::stream).distinct().toList();
    List<String> types =
        all.stream()
            .flatMap(one -> one.marks().stream())
            .distinct()
            .flatMap(mark -> mark.types().stream())
            .distinct()
            .sorted()
            .toList();
    return new Inventory(
        new Classes(
            pairs,
            relations,
            features,
            choices.stream()
                .map(own -> own.stream().mapToInt(features::indexOf).toArray())
                .toList(),
            lemmas(words(gold, depth -> depth != Depth.TREE).toList()),
            types));
  }

  private static Stream<UdWord> words(List<Annotation> sentences, Predicate<Depth> counts) {
    return sentences.stream()
        .filter(one -> counts.test(one.depth()))
        .flatMap(one -> one.words().stream());
  }

  private static String pair(UdWord word) {
    return Classes.pair(word.upos(), word.xpos());
  }

  private static String features(UdWord word) {
    return word.features().contains("ExtPos")
        ? EXTERNAL.matcher(word.features()).replaceFirst("")
        : word.features();
  }

  /** Returns the values that are not rare, the commonest first. */
  private static List<String> common(List<String> values) {
    Map<String, Long> counts =
        values.stream()
            .collect(Collectors.groupingBy(value -> value, TreeMap::new, Collectors.counting()));
    return counts.entrySet().stream()
        .filter(count -> count.getValue() > RARE * values.size())
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Lists the commonest edit of each form with its tags. */
  private static ListedLemmas lemmas(List<UdWord> words) {
    Map<Long, List<String>> seen = new TreeMap<>();
    for (UdWord word : words) {
      String form = Forms.normalize(word.form(), 0, word.form().length());
      if (!word.lemma().equals("_") || form.equals("_")) {
        seen.computeIfAbsent(ListedLemmas.key(form, pair(word)), key -> new ArrayList<>())
            .add(Edits.between(form, word.lemma()));
      }
    }
    List<String> each = seen.values().stream().map(edits -> common(edits).get(0)).toList();
    List<String> edits = each.stream().distinct().toList();
    return new ListedLemmas(
        Index.of(
            seen.keySet().stream().mapToLong(Long::longValue).toArray(),
            each.stream().mapToInt(numbers(edits)::getInt).toArray()),
        edits);
  }

  private static Object2IntMap<String> numbers(List<String> names) {
    Object2IntMap<String> numbers = new Object2IntOpenHashMap<>();
    numbers.defaultReturnValue(Targets.NONE);
    names.forEach(name -> numbers.put(name, numbers.size()));
    return numbers;
  }

  public Classes classes() {
    return classes;
  }

  /** Returns what the heads should say of a sentence. */
  public Targets targets(Annotation sentence) {
    List<UdWord> words = sentence.words();
    int[] tags = words.stream().mapToInt(word -> pairs.getInt(pair(word))).toArray();
    int parsed = sentence.has(Depth.TREE) && !relations.isEmpty() ? words.size() : 0;
    int[] heads = new int[parsed];
    int[] labels = new int[parsed];
    int[] choices = new int[parsed];
    for (int i = 0; i < parsed; i++) {
      UdWord word = words.get(i);
      heads[i] = word.head() == UdWord.ROOT ? i : word.head();
      labels[i] =
          relations.getOrDefault(
              word.relation(), relations.getInt(word.relation().split(":", 2)[0]));
      choices[i] =
          tags[i] == Targets.NONE || !sentence.has(Depth.FEATURES)
              ? Targets.NONE
              : IntList.of(classes.featuresOfPair().get(tags[i]))
                  .indexOf(features.getInt(features(word)));
    }
    return new Targets(
        tags,
        heads,
        labels,
        choices,
        sentence.marks().stream()
            .map(mark -> names.computeIfAbsent(mark, this::allowed))
            .toArray(int[][]::new));
  }

  /** A corpus says nothing about the types that it does not know. */
  private int[] allowed(Mark mark) {
    boolean isOutside = mark.position() == Mark.Position.OUTSIDE;
    IntList allowed = isOutside ? IntArrayList.of(NameReader.OUTSIDE) : new IntArrayList();
    for (int type = 0; type < classes.names().size(); type++) {
      if (mark.types().contains(classes.names().get(type)) != isOutside) {
        if (mark.position() != Mark.Position.LATER) {
          allowed.add(NameReader.opening(type));
        }
        if (mark.position() != Mark.Position.FIRST) {
          allowed.add(NameReader.continuing(type));
        }
      }
    }
    return allowed.toIntArray();
  }
}

package org.cuteforce.entity.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cuteforce.name.Name;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Tokenizer;
import org.cuteforce.ud.UdWord;

class MentionFinderTest {
  private static final List<String> WORDS =
      List.of(
          "Kim PROPN NNP",
          "Acme PROPN NNP",
          "boss NOUN NN",
          "King PROPN NNP",
          "the DET DT",
          "WHO PRON WP",
          "she PRON PRP",
          "and CCONJ CC",
          "of ADP IN",
          "5 NUM CD",
          "May PROPN NNP",
          "sang VERB VBD");
  private static final List<String> RELATIONS =
      List.of(
          "appos appos flat flat conj cc det nmod nmod:poss compound nsubj obj case cop"
              .split(" "));

  private static <T> T any(List<T> all, Random random) {
    return all.get(random.nextInt(all.size()));
  }

  /** The parser and the finder of names may contradict each other in any way. */
  @Property(seed = "1", tries = 5000)
  void anyTreeWithAnyNamesHasMentionsThatAreSpansOfIt(@ForAll long seed) {
    Random random = new Random(seed + 1);
    int size = 2 + random.nextInt(6);
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, random);
    List<UdWord> tree = new ArrayList<>();
    List<Name> names = new ArrayList<>();
    for (int word = 0; word < size; word++) {
      String[] one = any(WORDS, random).split(" ", -1);
      int depth = order.indexOf(word);
      int head = depth == 0 ? UdWord.ROOT : any(order.subList(0, depth), random);
      tree.add(
          new UdWord(
              one[0],
              one[0],
              one[1],
              one[2],
              "",
              head,
              depth == 0 ? "root" : any(RELATIONS, random)));
      if (random.nextInt(3) == 0
          && (names.isEmpty() || names.get(names.size() - 1).end() <= word)) {
        names.add(
            new Name(
                word, Math.min(size, word + 1 + random.nextInt(2)), any(Lexicon.TYPES, random)));
      }
    }
    Sentence sentence =
        Tokenizer.sentence(tree.stream().map(UdWord::form).collect(Collectors.joining(" ")));

    Markables found = MentionFinder.find(sentence, tree, names, Lexicon.of(Map.of(), Map.of()));

    assertThat(found.all())
        .allMatch(one -> 0 <= one.first() && one.first() < one.end() && one.end() <= size);
  }
}

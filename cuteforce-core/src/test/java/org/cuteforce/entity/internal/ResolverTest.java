package org.cuteforce.entity.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuteforce.entity.internal.Trees.person;
import static org.cuteforce.entity.internal.Trees.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cuteforce.entity.Mention;
import org.cuteforce.model.internal.Templates;
import org.cuteforce.name.Name;
import org.junit.jupiter.api.Test;

/** The judge here always takes the latest candidate, so what is tested holds with any model. */
class ResolverTest {
  private static final Markables KIM_LEFT =
      read("Kim|NNP|3|nsubj Lee|NNP|1|flat left|VBD|0|root", person(0, 2));
  private static final Markables SHE_WON = read("She|PRP|2|nsubj won|VBD|0|root");

  private final List<Integer> offered = new ArrayList<>();

  private Resolver resolver(double chance) {
    Templates any = new Templates(LinkAtom.class, "M_SORT");
    return new Resolver(
        any,
        any,
        (mention, options) -> {
          offered.add(options.size());
          double[] chances = new double[options.size()];
          chances[0] = 1 - chance;
          chances[1] = chance;
          return chances;
        });
  }

  private static List<String> texts(Markables sentence) {
    return sentence.all().stream().map(one -> one.span().text()).toList();
  }

  @Test
  void aNounKeepsItsModifiersAndWhatFollowsWithOf() {
    assertThat(
            texts(
                read(
                    "her|PRP$|3|nmod:poss oil|NN|3|compound map|NN|0|root of|IN|5|case towns|NNS|3|nmod in|IN|7|case ruins|NNS|3|nmod")))
        .containsExactly("her oil map of towns", "her", "towns", "ruins");
  }

  @Test
  void aListIsAMentionBesideItsMembersAndAnEmptySubjectIsNone() {
    assertThat(
            texts(
                read("it|PRP|2|expl rains|VBZ|0|root cats|NNS|2|obj and|CC|5|cc dogs|NNS|3|conj")))
        .containsExactly("cats and dogs", "cats", "dogs");
  }

  @Test
  void aValueInANameIsAPartOfTheName() {
    String tree = "Expo|NNP|0|root 2020|CD|1|flat";
    assertThat(texts(read(tree, new Name(0, 2, "other")))).containsExactly("Expo 2020");
  }

  @Test
  void aDescriptionBesideANameHasThatName() {
    Markables sentence =
        read("the|DT|2|det lawyer|NN|0|root ,|.|4|punct Kim|NNP|2|appos", person(3, 4));
    assertThat(resolver(0).next(sentence, 1))
        .extracting(Mention::referent)
        .containsExactly("Kim", "Kim");
  }

  @Test
  void aDoubtfulLinkGivesANameButNoReferent() {
    Resolver resolver = resolver(0.55);
    resolver.next(KIM_LEFT, 1);
    Mention she = resolver.next(SHE_WON, 2).get(0);

    assertThat(she.name()).isEqualTo("Kim Lee");
    assertThat(she.referent()).isEmpty();
  }

  @Test
  void noModelCanMakeOnePersonOfHeAndSheOrOfTwoFullNames() {
    Resolver resolver = resolver(1);
    resolver.next(KIM_LEFT, 1);

    assertThat(resolver.next(SHE_WON, 2).get(0).entity()).isOne();
    assertThat(resolver.next(read("He|PRP|0|root"), 3).get(0).referent()).isEmpty();
    assertThat(resolver.next(read("Tom|NNP|0|root Lee|NNP|1|flat", person(0, 2)), 4).get(0).name())
        .isEqualTo("Tom Lee");
  }

  @Test
  void aQuotedSpeakerWaitsForWhoSaysIt() {
    Markables sentence =
        read(
            "“|.|3|punct I|PRP|3|nsubj won|VBD|6|ccomp ”|.|3|punct Kim|NNP|6|nsubj say|VBD|0|root",
            person(4, 5));
    assertThat(resolver(1).next(sentence, 1))
        .extracting(Mention::referent)
        .containsExactly("Kim", "Kim");
  }

  @Test
  void aNewTextHasNewNumbersAndNoLinkToTheLast() {
    Resolver resolver = resolver(1);
    resolver.next(KIM_LEFT, 1);
    resolver.forget();
    Mention she = resolver.next(SHE_WON, 2).get(0);

    assertThat(she.entity()).isEqualTo(2);
    assertThat(she.name()).isEmpty();
  }

  @Test
  void neitherTheCandidatesNorTheMemoryGrowWithTheText() {
    Resolver resolver = resolver(0);
    List<Integer> entities = new ArrayList<>();
    for (int i = 0; i <= 10_000; i++) {
      String name = "N" + i % 10_000;
      String tree = name + "|NNP|2|nsubj met|VBD|0|root her|PRP|2|obj";
      entities.add(resolver.next(read(tree, person(0, 1)), i).get(0).entity());
    }

    assertThat(offered).hasSizeGreaterThan(10_000).allMatch(size -> size < 40);
    assertThat(entities).doesNotHaveDuplicates();
  }

  @Property(tries = 300, seed = "27")
  void anyTreeGivesMentionsInOrderWhoseEntitiesAreNumberedAsTheyCome(@ForAll long seed) {
    Random random = new Random(seed);
    String[] words =
        "she|PRP its|PRP$ I|PRP the|DT of|IN and|CC lawyer|NN days|NNS Kim|NNP Mr.|NNP 5|CD $|NN May|NNP \"|. .|. say|VBD"
            .split(" ", -1);
    String[] relations =
        "nsubj obj appos conj cc nmod nmod:poss flat compound case det cop acl".split(" ", -1);
    Resolver resolver = resolver(0.9);
    int highest = 0;
    for (int number = 1; number <= 4; number++) {
      String[] tree = new String[1 + random.nextInt(12)];
      int root = random.nextInt(tree.length);
      // Each head lies towards the root, so there is no cycle.
      Arrays.setAll(
          tree,
          i -> {
            int head =
                i == root
                    ? -1
                    : i + Integer.signum(root - i) * (1 + random.nextInt(Math.abs(root - i)));
            return words[random.nextInt(words.length)]
                + "|"
                + (head + 1)
                + "|"
                + (i == root ? "root" : relations[random.nextInt(relations.length)]);
          });
      int first = random.nextInt(tree.length);
      List<Mention> mentions =
          resolver.next(
              read(String.join(" ", tree), person(first, Math.min(tree.length, first + 2))),
              number);

      assertThat(mentions).extracting(one -> one.span().begin()).isSorted();
      for (Mention mention : mentions) {
        assertThat(mention.entity()).isBetween(1, highest + 1);
        assertThat(mention.confidence()).isBetween(0.0, 1.0);
        highest = Math.max(highest, mention.entity());
      }
    }
  }
}

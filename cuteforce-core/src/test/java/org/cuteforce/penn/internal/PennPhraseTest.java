package org.cuteforce.penn.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cuteforce.syntax.Constituent;
import org.cuteforce.ud.UdWord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PennPhraseTest {
  private static final String[] TAGS =
      "VERB/VBG VERB/VBD AUX/MD NOUN/NN ADJ/JJ ADV/WRB PART/TO PART/RB SYM/$ NUM/CD PUNCT/. PRON/WP"
          .split(" ");
  private static final String[] RELATIONS =
      ("nsubj nsubj:outer obj xcomp ccomp aux cop mark case cc cc:preconj conj punct det amod advmod"
              + " nummod compound compound:prt fixed acl acl:relcl nmod appos obl parataxis")
          .split(" ");

  private static String show(Constituent node, List<UdWord> words) {
    return node.isToken()
        ? words.get(node.token()).lemma()
        : node.children().stream()
            .map(child -> show(child, words))
            .collect(Collectors.joining(" ", "(" + node.label() + " ", ")"));
  }

  /** Each word is its form, its two tags, its head from 1, and its relation. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          help/VERB/VB/0/root us/PRON/PRP/1/obj win/VERB/VB/1/xcomp | (S (VP help (S (NP us) (VP win))))
          ask/VERB/VB/0/root us/PRON/PRP/1/obj to/PART/TO/4/mark go/VERB/VB/1/xcomp | (S (VP ask (NP us) (S (VP to (VP go)))))
          but/CCONJ/CC/5/cc he/PRON/PRP/5/nsubj is/AUX/VBZ/5/cop not/PART/RB/5/advmod Kim/PROPN/NNP/0/root | (S but (NP he) (VP is not (NP Kim)))
          it/PRON/PRP/5/nsubj:outer is/AUX/VBZ/5/cop that/SCONJ/IN/5/mark we/PRON/PRP/5/nsubj won/VERB/VBD/0/root | (S (NP it) (VP is (SBAR that (S (NP we) (VP won)))))
          who/PRON/WP/4/obj did/AUX/VBD/4/aux we/PRON/PRP/4/nsubj see/VERB/VB/0/root ?/PUNCT/./4/punct | (SBARQ (WHNP who) (SQ did (NP we) (VP see))) ?
          no/INTJ/UH/2/ccomp said/VERB/VBD/0/root Kim/PROPN/NNP/2/nsubj | (SINV (INTJ no) (VP said) (NP Kim))
          tea/NOUN/NN/0/root or/CCONJ/CC/3/cc soup/NOUN/NN/1/conj | (NP tea or soup)
          men/NOUN/NNS/0/root often/ADV/RB/3/advmod seen/VERB/VBN/1/acl | (NP (NP men) (VP (ADVP often) seen))
          give/VERB/VB/0/root up/ADP/RP/1/compound:prt by/SCONJ/IN/4/mark going/VERB/VBG/1/advcl | (S (VP give (PRT up) (PP by (S (VP going)))))
          $/SYM/$/0/root 5/NUM/CD/3/compound million/NUM/CD/1/nummod | (NP (QP $ 5 million))
          """)
  void dependenciesBecomePennsPhrases(String sentence, String wanted) {
    List<UdWord> words = new ArrayList<>();
    for (String word : sentence.split(" ")) {
      String[] f = word.split("/");
      words.add(new UdWord(f[0], f[0], f[1], f[2], "", Integer.parseInt(f[3]) - 1, f[4]));
    }
    assertThat(show(PennPhrase.tree(words), words)).isEqualTo("(ROOT (FRAG " + wanted + "))");
  }

  @Property(tries = 20_000, seed = "1")
  void anyProjectiveTreeKeepsEachWordOnceAndInOrder(@ForAll long seed) {
    Random random = new Random(seed);
    UdWord[] words = new UdWord[1 + random.nextInt(9)];
    attach(words, 0, words.length, UdWord.ROOT, random);
    String tree = show(PennPhrase.tree(List.of(words)), List.of(words));
    assertThat(tree).doesNotContain(" )", "( ");
    assertThat(tree.replaceAll("\\(\\S+ |\\)", "").split(" "))
        .containsExactlyElementsOf(
            IntStream.range(0, words.length).mapToObj(i -> "w" + i).toList());
  }

  private static void attach(UdWord[] words, int from, int to, int head, Random random) {
    for (int start = from; start < to; ) {
      int end = head == UdWord.ROOT ? to : start + 1 + random.nextInt(to - start);
      int word = start + random.nextInt(end - start);
      String[] tags = TAGS[random.nextInt(TAGS.length)].split("/");
      String relation = head == UdWord.ROOT ? "root" : RELATIONS[random.nextInt(RELATIONS.length)];
      words[word] = new UdWord("w", "w" + word, tags[0], tags[1], "", head, relation);
      attach(words, start, word, word, random);
      attach(words, word + 1, end, word, random);
      start = end;
    }
  }
}

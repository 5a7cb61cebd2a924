package org.cuteforce.ud;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cuteforce.CuteForce;
import org.cuteforce.conllu.ConlluReader;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.format.Format;
import org.cuteforce.penn.internal.PennPhrase;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.syntax.Constituent;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Tokenizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UdTest {
  private static final CuteForce PARSER = load();

  private static CuteForce load() {
    try {
      return CuteForce.load();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<UdWord> parse(Sentence sentence) {
    return PARSER.pipeline().run(Sheet.of(sentence), Layers.UD).get(Layers.UD);
  }

  private static ConlluBlock read(String text) throws IOException {
    return new ConlluReader(new StringReader(text), "a.conllu").read();
  }

  private static String row(String id, String form, String misc) {
    return id + "\t" + form + "\t_".repeat(7) + "\t" + misc + "\n";
  }

  @Test
  void aPassiveGetsItsLemmasFeaturesAndRelations() {
    List<UdWord> words = parse(Tokenizer.sentence("The mice were chased by zorbs."));

    assertThat(words)
        .extracting(
            word -> word.lemma() + " " + word.upos() + " " + word.head() + " " + word.relation())
        .containsExactly(
            "the DET 1 det",
            "mouse NOUN 3 nsubj:pass",
            "be AUX 3 aux:pass",
            "chase VERB -1 root",
            "by ADP 5 case",
            "zorb NOUN 3 obl:agent",
            ". PUNCT 3 punct");
    assertThat(words.get(3).features()).isEqualTo("Tense=Past|VerbForm=Part|Voice=Pass");
  }

  @Test
  void textThatIsAlreadyTokenizedGetsTheTreeOfTheJoinedText() {
    for (String text : List.of("He doesn't swim.", "Kim's dog, I'm told, won't bark (much).")) {
      Sentence joined = Tokenizer.sentence(text);
      Sentence spaced =
          Tokenizer.sentence(
              joined.tokens().stream()
                  .map(token -> text.substring(token.begin(), token.end()))
                  .collect(Collectors.joining(" ")));

      assertThat(PARSER.parse(spaced).derivation().items())
          .map(LexicalItem::type)
          .isEqualTo(
              PARSER.parse(joined).derivation().items().stream().map(LexicalItem::type).toList());
    }
  }

  @Property(seed = "1", tries = 200)
  void anyTextIsOneTreeThatReadsBackAndHasAPennTreeOverAllTokens(@ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    List<String> pieces =
        List.of("the dog's|don't|ran|to|and|,|(|#|_|é😀|that|is|big|?|of|Kim|\u0007".split("\\|"));
    Sentence sentence =
        Tokenizer.sentence(
            "so "
                + random
                    .ints(random.nextInt(20), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining(" ")));
    List<UdWord> words = parse(sentence);
    StringBuilder out = new StringBuilder();

    Format.UD.write(Sheet.of(sentence).with(Layers.UD, words), out);

    assertThat(read(out.toString()).words()).hasSameSizeAs(sentence.tokens());
    assertThat(out.toString())
        .startsWith("# sent_id = 1\n# text = " + read(out.toString()).sentence().text() + "\n");
    assertThat(words)
        .filteredOn(word -> word.head() == UdWord.ROOT)
        .singleElement()
        .extracting(UdWord::relation)
        .isEqualTo("root");
    assertThat(leaves(PennPhrase.tree(words)))
        .isEqualTo(IntStream.range(0, words.size()).boxed().toList());
  }

  private static List<Integer> leaves(Constituent node) {
    return node.isToken()
        ? List.of(node.token())
        : node.children().stream().flatMap(child -> leaves(child).stream()).toList();
  }

  @Test
  void aMultiwordTokenSpellsTheTextAndOnlySpaceAfterJoins() throws IOException {
    ConlluBlock block =
        read(
            row("1", "I", "CorrectSpaceAfter=No")
                + row("2-3", "won't", "X=1|SpaceAfter=No")
                + row("2", "will", "_")
                + row("3", "not", "_")
                + row("3.1", "go", "_")
                + row("4", ".", "_"));

    assertThat(block.sentence()).isEqualTo(Tokenizer.sentence("I won't."));
    assertThat(block.tags()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "x, not a word's number: x",
    "3, 'expected word 2, found 3'",
    "2-2, must cover two words",
    "2-3, 'ends at word 3, which is missing'"
  })
  void aMalformedRowIsNamedWithItsLineAndCause(String id, String cause) {
    assertThatThrownBy(() -> read(row("1", "a", "_") + row(id, "b", "_")))
        .hasMessageStartingWith("a.conllu:2: ")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "He said the deal would close.|(VBD said) (SBAR (S (NP",
        "I want to thank you for your support.|(VB thank) (NP (PRP you))",
        "The company bought more than 200 startups.|(VBD bought) (NP (QP (JJR more) (IN than) (CD 200))",
        "We helped them find jobs.|(S (NP (PRP them)) (VP (VB find)",
        "The stock market crash hurt.|(NML (NN stock) (NN market))"
      })
  void pennTreesFollowPennsConventions(String text, String part) {
    StringBuilder out = new StringBuilder();

    Format.PENN.write(PARSER.parse(text).get(0), out);

    assertThat(out).contains(part);
  }
}

package org.cuteforce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cuteforce.Fixtures.DEFAULT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cuteforce.chunk.Chunk;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.engine.Settings;
import org.cuteforce.facts.Fact;
import org.cuteforce.format.Format;
import org.cuteforce.layer.Layer;
import org.cuteforce.layer.Place;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.stage.Layers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentTest {
  private static final String TEXT = "Dogs bark. The cats didn't sleep.";

  /** The tokens of the document so far. */
  private static final Layer<Integer> SO_FAR =
      Layers.across(
          "tokens so far",
          () -> {
            AtomicInteger count = new AtomicInteger();
            return sheet -> count.addAndGet(sheet.posTags().size());
          },
          Layers.POS_TAGS);

  private static CuteForce onThreads(int count) {
    return CuteForce.of(Fixtures.MODEL, ParserOptions.defaults().withThreads(count));
  }

  @Test
  void anAnalysisGivesEveryLayerAndItsValuesPrintAsWords() {
    Analysis dogs = DEFAULT.parse(TEXT).get(0);

    assertThat(dogs).hasToString("Dogs bark.");
    assertThat(dogs.constituents()).hasToString("(ROOT (S (NP (NNS Dogs)) (VP (VBP bark)) (. .)))");
    assertThat(dogs.ud()).hasToString("[Dogs, bark, .]");
    assertThat(dogs.chunks()).first().isEqualTo(new Chunk("NP", 0, 1));
    assertThat(dogs.mrs().orElseThrow().toString()).contains("_bark_v_1");
    assertThat(dogs.facts()).extracting(Fact::lemma).containsExactly("bark");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "accurate"})
  void aLayerOnFirstUseIsTheOneThatIsAskedForInAdvance(String model) throws IOException {
    CuteForce parser = CuteForce.load(Settings.defaults().with(Settings.MODEL, model));
    String text = Fixtures.sample() + "\n\nOf the the and barked, to cats.";
    Document late = parser.read(text);

    for (Format format : Format.all()) {
      Document early = parser.parse(text, format.layers().toArray(Layer<?>[]::new));
      assertThat(late.stream().map(format::text))
          .as(format.name())
          .isEqualTo(early.stream().map(format::text).toList());
    }
  }

  @Test
  void aSentenceKnowsItsDocumentAndItsLine() throws IOException {
    CuteForce lines = CuteForce.load(Settings.defaults().with(Settings.LINES, true));

    assertThat(DEFAULT.parse(TEXT))
        .extracting(Analysis::place)
        .map(Place::toString)
        .containsExactly("-:1", "-:2");
    assertThat(lines.read("notes", "One. Two.\n\nThree.").get(2).place())
        .isEqualTo(new Place("notes", 3, false, false, 2));
  }

  @Test
  void aFileIsReadAsItsKindAndAMissingOneIsNamed(@TempDir Path folder) throws IOException {
    Path page = Files.writeString(folder.resolve("a.html"), "<p>Dogs <b>bark</b>.</p>");
    Document document = DEFAULT.read(page);

    assertThat(document.name()).isEqualTo(page.toString());
    assertThat(document).hasToString("[Dogs bark.]");
    assertThatThrownBy(() -> DEFAULT.read(folder.resolve("b.txt")))
        .hasMessageEndingWith("b.txt: no such file");
  }

  @Test
  void aStringIsParsedOnTheCallersThread() {
    Layer<Thread> thread = Layers.derived("thread", sheet -> Thread.currentThread());

    assertThat(onThreads(4).parse(TEXT.repeat(500), thread).layer(thread))
        .containsOnly(Thread.currentThread());
  }

  @Test
  void eachReadingOfALaterSentenceHasFactsOfItsOwn() throws IOException {
    Document document =
        CuteForce.load(Settings.defaults().with(Settings.NBEST, 8))
            .parse("Hello. She saw the man with a telescope.");

    assertThat(document.get(1).readings().stream().map(Analysis::facts).distinct())
        .hasSizeGreaterThan(1);
  }

  @Test
  void aLayerOfTheDocumentSeesTheSentencesBeforeThoughItIsAskedLate() {
    assertThat(DEFAULT.parse(TEXT).get(1).get(SO_FAR)).isEqualTo(9);
  }

  @Property(seed = "1", tries = 8)
  void aStreamOfDocumentsGivesWhatEachGivesAlone(@ForAll long seed) {
    List<String> texts =
        new Random(seed)
            .ints(40, 0, 12)
            .mapToObj(size -> "Dogs bark. ".repeat(size * size * size / 2))
            .toList();

    List<Document> parsed = onThreads(3).parse(texts.stream().map(DEFAULT::read), SO_FAR).toList();

    assertThat(parsed)
        .map(document -> document.layer(SO_FAR))
        .isEqualTo(texts.stream().map(text -> DEFAULT.read(text).layer(SO_FAR)).toList());
  }

  @Test
  void anEndlessStreamIsReadOnlyAsFarAsItIsUsed() {
    try (Stream<Document> parsed = onThreads(2).parse(Stream.generate(() -> DEFAULT.read(TEXT)))) {
      assertThat(parsed.limit(3).toList()).hasSize(3);
    }
  }

  @Test
  void theDocumentsBeforeAFailedOneAreNotLost() {
    List<Document> parsed = new ArrayList<>();
    Stream<Document> documents =
        Stream.of(TEXT, TEXT, "")
            .map(text -> text.isEmpty() ? DEFAULT.read(Path.of("missing")) : DEFAULT.read(text));

    assertThatThrownBy(() -> onThreads(2).parse(documents).forEach(parsed::add))
        .hasMessage("missing: no such file");
    assertThat(parsed).hasSize(2);
  }

  @Test
  void aStreamedFileKeepsCountOnlyOfTheLayersThatAreNamed(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "Dogs bark. ".repeat(3000));
    List<Integer> counts = new ArrayList<>();

    onThreads(3).forEach(file, List.of(SO_FAR), sentence -> counts.add(sentence.get(SO_FAR)));

    assertThat(counts).isEqualTo(IntStream.rangeClosed(1, 3000).mapToObj(i -> 3 * i).toList());
    assertThatIllegalStateException()
        .isThrownBy(() -> DEFAULT.forEach(file, List.of(), sentence -> sentence.get(SO_FAR)))
        .withMessageContaining(
            "a.txt:2: the layer 'tokens so far' depends on the sentences before");
  }

  @Test
  void aFormatGivesWhatTheCommandWouldWithoutAGrammar() {
    Document document = DEFAULT.parse(TEXT);

    assertThat(Format.named("facts")).isSameAs(Format.FACTS);
    assertThat(Format.MRS.text(document.get(0))).contains("_bark_v_1<5:9>");
    assertThat(Format.JSON.text(document.get(0))).contains("\"predicted\":true");
    assertThat(document.format(Format.named("facts"))).startsWith("sentence\tpredicate");
    assertThat(document.format(Format.CONLLU))
        .isEqualTo(document.format(Format.UD))
        .contains("# sent_id = 2\n", "\tnsubj\t");
  }
}

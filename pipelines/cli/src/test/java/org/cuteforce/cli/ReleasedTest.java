package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.CasIOUtils;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.format.Format;
import org.cuteforce.grammar.Grammar;
import org.cuteforce.grammar.Verdict;
import org.cuteforce.type.OverlayScore;
import org.cuteforce.uima.Derivations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files that a released version stored still open. They are added to, and never changed. */
class ReleasedTest {
  private static final Path STORED = Run.FIXTURES.resolve("released/1");
  private static final Path ALL = STORED.getParent();
  private static final Path TOY = Run.FIXTURES.resolve("toy");

  @TempDir Path folder;

  private static String stored(String name) throws IOException {
    return Files.readString(STORED.resolve(name));
  }

  private static String output(String input, Object... arguments) {
    Run run = Run.withInput(input, arguments);
    assertThat(run.err()).isEmpty();
    return run.out();
  }

  @ParameterizedTest
  @CsvSource({"1/linear.model, 100.0", "1/neural.model, 100.0", "2/neural.model, 91.67"})
  void aModelStillKnowsTheTreesThatItLearned(String name, String share) {
    for (String search : List.of("--beam=4", "--backtrack=optimistic")) {
      assertThat(
              output(
                  "",
                  "eval",
                  "--model",
                  ALL.resolve(name),
                  search,
                  Run.FIXTURES.resolve("profile")))
          .contains("\"identical\": " + share);
    }
  }

  @Test
  void aChunkerStillKnowsTheChunksThatItLearned() {
    assertThat(
            output(
                "",
                "eval",
                "--model",
                STORED.resolve("linear.model"),
                Run.FIXTURES.resolve("chunks.txt")))
        .contains("\"chunk_f1\": 100.0");
  }

  /** The image lists no source, so it is current for whichever grammar's place it takes. */
  @ParameterizedTest
  @ValueSource(strings = {"1/toy.image", "2/toy.image"})
  void theImageOfAGrammar(String name) throws IOException {
    Path sources = folder.resolve("toy");
    FileUtils.copyDirectory(TOY.toFile(), sources.toFile());
    Path cache = folder.resolve("cache");
    Grammar.load(sources, cache, warning -> {});
    try (Stream<Path> images = Files.list(cache)) {
      Files.write(images.findFirst().orElseThrow(), Files.readAllBytes(ALL.resolve(name)));
    }
    Files.writeString(sources.resolve("types.tdl"), "");

    List<String> warnings = new ArrayList<>();
    Grammar grammar = Grammar.load(sources, cache, warnings::add);
    assertThat(warnings).isEmpty();
    assertThat(stored("hpsg.udx").lines().map(grammar::check))
        .hasSize(2)
        .hasOnlyElementsOfType(Verdict.Valid.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hpsg.udx", "profile"})
  void derivations(String name) {
    assertThat(output("", "check", "--grammar", TOY, STORED.resolve(name)))
        .contains("\"valid\": 2");
  }

  /** Loads into today's type system. XMI is refused if that lacks one of its types or features. */
  static JCas load(String name) throws Exception {
    JCas view = JCasFactory.createJCas();
    try (InputStream in = Files.newInputStream(ALL.resolve(name))) {
      if (name.endsWith(".xmi")) {
        XmiCasDeserializer.deserialize(in, view.getCas(), false);
      } else {
        CasIOUtils.load(in, view.getCas());
      }
    }
    return view;
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/hpsg.xmi", "1/hpsg.bcas"})
  void aCasWithDerivationsAndTheirSemantics(String name) throws Exception {
    StringBuilder derivations = new StringBuilder();
    StringBuilder semantics = new StringBuilder();
    for (Analysis analysis : Derivations.analyses(load(name))) {
      Format.UDX.write(analysis, derivations);
      Format.MRS.write(analysis, semantics);
    }
    assertThat(derivations).hasToString(stored("hpsg.udx"));
    assertThat(semantics).hasToString(stored("hpsg.mrs"));
  }

  @Test
  void aCasWithAnOverlayTree() throws Exception {
    assertThat(
            load("1/overlay.xmi")
                .select(OverlayScore.class)
                .filter(score -> score.getPreference() > 0))
        .anySatisfy(score -> assertThat(score.getTests()).contains("place-of-a-landmark"));
  }

  @Test
  void networksAStrategyAndALattice() throws IOException {
    assertThat(
            output(
                stored("words.lattice"),
                "parse",
                "--parser=overlay",
                "--lattice",
                "--format=penn",
                "--networks",
                STORED.resolve("places.atn"),
                "--strategy",
                STORED.resolve("heard.strategy")))
        .contains("(PLACE", " boats)", " harbour)");
  }
}

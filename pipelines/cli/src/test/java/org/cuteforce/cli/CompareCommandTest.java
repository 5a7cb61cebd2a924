package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.ROOT;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.CasIOUtils;
import org.cuteforce.CuteForce;
import org.cuteforce.overlay.OverlayGrammar;
import org.cuteforce.overlay.OverlayOptions;
import org.cuteforce.overlay.OverlayParser;
import org.cuteforce.text.Tokenizer;
import org.cuteforce.train.corpus.PennTree;
import org.cuteforce.train.corpus.PennTrees;
import org.cuteforce.train.score.BracketScore;
import org.dkpro.core.testing.AssertAnnotations;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
  static final Path PENN = Run.FIXTURES.resolve("compare.mrg");
  private static final Path PROFILE = Run.FIXTURES.resolve("profile");

  @TempDir private Path folder;

  @BeforeAll
  static void hideCoreNlp(@TempDir Path empty) {
    System.setProperty("cuteforce.corenlp", empty.toString());
  }

  @AfterAll
  static void restoreCoreNlp() {
    System.clearProperty("cuteforce.corenlp");
  }

  static Run compare(Object... args) {
    return Run.of(Stream.concat(Stream.of("compare", "--warm-up=0"), Stream.of(args)).toArray());
  }

  static JsonNode json(Object... args) throws IOException {
    Run run = compare(Stream.concat(Stream.of("--format=json"), Stream.of(args)).toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return new ObjectMapper().readTree(run.out());
  }

  @Test
  void withoutCoreNlpItComparesOurParsersAndSaysHowToBuildIt() {
    Run run = compare(Run.SAMPLE);
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("Sentences/s", "hpsg · overlay", "Heads").doesNotContain("gold");
    assertThat(run.err()).contains("mvn -Pcorenlp");
    Run asked = compare(Run.SAMPLE, "--parser=corenlp");
    assertThat(asked.status()).isOne();
    assertThat(asked.err()).contains("mvn -Pcorenlp");
  }

  @Test
  void markupIsReadAsParseReadsItUpToTheLimit() throws IOException {
    String page = "<p>The dog <b>barks</b>.</p><p>It rains.</p>";
    Path named = Files.writeString(folder.resolve("a.html"), page);
    Path unnamed = Files.writeString(folder.resolve("a"), page);
    assertThat(json(named, "--parser=overlay").get("tokens").asInt()).isEqualTo(7);
    assertThat(json(unnamed, "--parser=overlay", "--input=html", "--limit=1").get("tokens").asInt())
        .isEqualTo(4);
  }

  @Test
  void aParserAgreesWithItselfAndHasNoLeadOverItself() throws IOException {
    JsonNode report = json(PROFILE, "--parser=a=hpsg:beam=1", "--parser=b=hpsg:backtrack=none");
    assertThat(report.at("/pairs/0/agreement")).hasSize(4).allMatch(v -> v.asDouble() == 100);
    assertThat(report.at("/pairs/0/lead"))
        .hasSize(4)
        .allMatch(lead -> lead.get("low").asDouble() == 0 && lead.get("high").asDouble() == 0);
  }

  @Test
  void rulesAreScoredAsEvalScoresThem() throws IOException {
    JsonNode eval = new ObjectMapper().readTree(Run.of("eval", PROFILE).out());
    assertThat(json(PROFILE, "--parser=hpsg").at("/parsers/0/gold/rules/value").asDouble())
        .isEqualTo(eval.get("f1").asDouble());
  }

  @Test
  void bracketsAreScoredAsTheOverlayParsersScorerDoes() throws IOException {
    OverlayParser parser =
        CuteForce.load().overlay(OverlayGrammar.english(), OverlayOptions.defaults());
    BracketScore expected = new BracketScore();
    for (PennTree tree : PennTrees.read(PENN)) {
      expected.add(tree, parser.parse(Tokenizer.sentence(tree.text())));
    }
    JsonNode gold = json(PENN, "--parser=overlay").at("/parsers/0/gold");
    assertThat(gold.at("/brackets/value").asDouble()).isCloseTo(expected.f1(), within(0.006));
    assertThat(gold.has("heads")).isFalse();
  }

  @Test
  void settingsReachTheParser() throws IOException {
    JsonNode report =
        json(PENN, "--parser=overlay", "--parser=overlay:work-limit=1,preferences=false");
    assertThat(report.at("/pairs/0/lead/brackets/low").asDouble()).isPositive();
    assertThat(report.get("differing").findValues("differences").stream().map(v -> -v.asDouble()))
        .isNotEmpty()
        .isSorted();
  }

  @Test
  void goldTreesAreFoundForATextHoweverItWasSaved() throws IOException {
    String text = "\uFEFFThe well-known baker doesn't sell old bread or cake.\r\nIt rains.";
    Path file = Files.writeString(folder.resolve("a.txt"), text, StandardCharsets.UTF_16LE);
    Run run = compare(file, "--gold", PENN, "--parser=overlay");
    assertThat(run.out()).startsWith("2 sentences, 1 with a gold tree");
    assertThat(run.err()).contains("no gold tree for 1 of 2 sentences");
    assertThat(compare(Files.writeString(file, "It rains."), "--gold", PENN).err())
        .contains("no tree is of a sentence in");
  }

  @Test
  void theSavedCasHasAValidViewForEachParserOnTheSameTokens() throws Exception {
    Path xmi = folder.resolve("all.xmi");
    JsonNode report = json(PROFILE, "--parser=hpsg:beam=2", "--parser=overlay", "--xmi", xmi);
    JCas cas =
        JCasFactory.createJCasFromPath(folder.resolve("all.typesystem.xml").toUri().toString());
    try (InputStream in = Files.newInputStream(xmi)) {
      CasIOUtils.load(in, cas.getCas());
    }
    List<String> views = new ArrayList<>(report.findValuesAsText("view"));
    assertThat(views).containsExactly("hpsg_beam_2", "overlay");
    views.add("gold");
    for (String name : views) {
      JCas view = cas.getView(name);
      AssertAnnotations.assertValid(view);
      assertThat(view.select(ROOT.class).count()).isEqualTo(report.get("sentences").asLong());
      assertThat(view.select(Token.class).map(Token::getText).toList())
          .isEqualTo(cas.select(Token.class).map(Token::getText).toList());
    }
  }

  @Test
  void controlCharactersAndAVeryDeepTreeAreSavedAndShown() throws IOException {
    String deep = "(X ".repeat(19_990) + "(NN a\u001B[2Jb) (NN c) (NN d)" + ")".repeat(19_990);
    Path gold = Files.writeString(folder.resolve("deep.mrg"), "(S (NN e) " + deep + ")");
    Run run = compare(gold, "--parser=overlay", "--xmi", folder.resolve("deep.xmi"));
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("a\uFFFD[2Jb").doesNotContain("\u001B");
    assertThat(compare(gold, "--parser=overlay", "--format=html").out()).endsWith("</html>\n");
  }

  @Test
  void noInputIsOverwritten() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "It rains.");
    assertThat(compare(file, "--xmi", folder.resolve("./a.txt")).err()).contains("an input");
    assertThat(file).hasContent("It rains.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --parser=berkeley             | 2 | choose from hpsg, overlay, corenlp
          --parser=hpsg:beam            | 2 | is not KEY=VALUE
          --parser=hpsg:beam=wide       | 2 | beam is of the type integer
          --parser=overlay:beam=2       | 2 | no setting 'beam'
          --parser=hpsg:constraint=firm | 2 | constraint: unknown value 'firm'
          --parser=gold=hpsg            | 2 | the name gold is taken
          --limit=0                     | 2 | --limit must be at least 1
          --parser=hpsg:model=absent    | 1 | absent
          --parser=absent.xml           | 1 | absent.xml: no such file
          --classpath=absent.jar        | 1 | absent.jar: no such file
          --gold=absent.mrg             | 1 | absent.mrg: no such file
          --xmi=absent/a.xmi            | 1 | its folder is missing
          """)
  void mistakesAreExplained(String option, int status, String message) {
    Run run = compare(Run.SAMPLE, option);
    assertThat(run.err()).contains(message).doesNotContain("internal error");
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void anEmptyInputAndABrokenTreeAreRefused() throws IOException {
    assertThat(compare().err()).contains("standard input: no sentence");
    Path broken = Files.writeString(folder.resolve("b.mrg"), "(S (NN a))\n(S (NN b)");
    assertThat(compare(broken).err()).contains("b.mrg:2: this tree is never closed");
  }
}

package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.CasIOUtils;
import org.apache.uima.util.CasLoadMode;
import org.cuteforce.format.Format;
import org.cuteforce.uima.Derivations;
import org.dkpro.core.testing.AssertAnnotations;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A batch gives for each file what {@code parse} prints for it. */
class BatchFormatsTest {
  private static final String ODD =
      "The 😀 <b>otter</b> & I left.\r\n\r\nIt came\u001b back.\f Go.";

  @TempDir Path folder;
  private Path in;
  private Path out;

  @BeforeEach
  void writeACorpus() throws IOException {
    in = folder.resolve("in");
    out = folder.resolve("out");
    Folders.write(in, "sample.txt", Files.readAllBytes(Run.SAMPLE));
    Folders.write(in, "a b/c/odd.md", ODD);
    Folders.write(in, "empty", "");
  }

  private static Run run(String options, Object... first) {
    return Run.of(Stream.concat(Stream.of(first), Stream.of(options.split(" "))).toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "udx",
        "json --lines",
        "conll2000",
        "svg",
        "json --parser overlay --strategy depth-first",
        "html --nbest 2",
        "html --parser overlay",
        "conllu --backtrack none --constraint none",
        "penn --beam 8 --nbest 3",
        "tree --parser overlay --no-preferences",
        "penn --parser overlay --nbest 2 --lines"
      })
  void eachOutputIsWhatParsePrints(String options) throws IOException {
    assertThat(run(options, "batch", in, out, "--format").status()).isZero();

    String extension = "." + options.split(" ")[0];
    List<String> names = List.of("a b/c/odd.md", "empty", "sample.txt");
    assertThat(Folders.outputs(out)).isEqualTo(names.stream().map(n -> n + extension).toList());
    for (String name : names) {
      assertThat(Files.readString(out.resolve(name + extension)))
          .isEqualTo(run(options, "parse", in.resolve(name), "--format").out());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--beam 4", "--backtrack optimistic", "--beam 1 --constraint none"})
  void xmiHoldsTheAnalysesOfParseUnderItsOwnTypeSystem(String options) throws Exception {
    assertThat(run(options, "batch", in, out).status()).isZero();

    JCas view = load("sample.txt.xmi");
    AssertAnnotations.assertValid(view);
    assertThat(view.getDocumentText()).isEqualTo(Files.readString(Run.SAMPLE));
    assertThat(DocumentMetaData.get(view).getDocumentId()).isEqualTo("sample.txt");
    assertThat(view.select(Dependency.class).count()).isPositive();
    assertThat(udx(view)).isEqualTo(run(options, "parse", Run.SAMPLE, "--format", "udx").out());
  }

  @Test
  void xmiHasASpaceForAControlCharacterAndSaysSo() throws Exception {
    Folders.write(in, "bell\u0007.txt", "It rang.");
    Run run = Run.of("batch", in, out);

    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("odd.md: XML cannot hold its control characters");
    assertThat(load("a b/c/odd.md.xmi").getDocumentText())
        .isEqualTo(ODD.replace('\u001b', ' ').replace('\f', ' '));
    assertThat(load("bell\u0007.txt.xmi").getDocumentText()).isEqualTo("It rang.");
  }

  @Test
  void aBinaryCasHoldsAnyText() throws Exception {
    assertThat(Run.of("batch", in, out, "--format", "bincas").status()).isZero();

    JCas view = load("a b/c/odd.md.bcas");
    assertThat(view.getDocumentText()).isEqualTo(ODD);
    assertThat(udx(view))
        .isEqualTo(Run.of("parse", "--format", "udx", in.resolve("a b/c/odd.md")).out());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--parser overlay",
        "--parser overlay --no-preferences --work-limit 300",
        "--parser overlay --strategy depth-first"
      })
  void aCasHoldsTheTreesOfTheOverlayParser(String options) throws Exception {
    assertThat(run(options, "batch", in, out).status()).isZero();

    assertThat(load("sample.txt.xmi").select(PennTree.class).map(t -> t.getPennTree().strip()))
        .isEqualTo(run(options, "parse", Run.SAMPLE, "--format", "penn").out().lines().toList());
  }

  @Test
  void withLinesEachLineOfACasIsASentence() throws Exception {
    Folders.write(in, "lines", "It rained. We left\r\n \r\nand came back");
    assertThat(Run.of("batch", in, out, "--lines").status()).isZero();

    assertThat(load("lines.xmi").select(Sentence.class).map(Sentence::getCoveredText))
        .containsExactly("It rained. We left", "and came back");
  }

  @Test
  void theManualShowsHowTheseTestsLoadABinaryCas() throws IOException {
    Path root = Run.FIXTURES.getParent();
    String manual = Files.readString(root.resolve("docs/batch.md"));
    String recipe = manual.split("```java\n", 2)[1].split("```", 2)[0];

    assertThat(recipe).contains("REINIT");
    assertThat(root.resolve("pipelines/cli/src/test/java/org/cuteforce/cli/BatchFormatsTest.java"))
        .content(StandardCharsets.UTF_8)
        .containsIgnoringWhitespaces(recipe);
  }

  @Test
  void aBinaryCasOfTheFirstReleaseReadsUnderItsOwnTypes() throws Exception {
    Path released = Run.FIXTURES.resolve("released/1");

    assertThat(udx(loadWithItsOwnTypes(released.resolve("hpsg.bcas")).getJCas()))
        .isEqualTo(Files.readString(released.resolve("hpsg.udx")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--input auto", "--input html --semantics always --ud"})
  void aCasOfAPageHoldsThePageAndTheTreesOfParse(String options) throws Exception {
    String page = "<meta charset=iso-8859-2><h1>News</h1><p>We <b>saw</b> Łukasz &amp; Kim.";
    String name = options.contains("auto") ? "a.html" : "a.txt";
    Folders.write(in, name, page.getBytes(Charset.forName("ISO-8859-2")));

    assertThat(run(options, "batch", in, out, "--include", name).status()).isZero();

    JCas view = load(name + ".xmi");
    AssertAnnotations.assertValid(view);
    assertThat(view.getDocumentText()).isEqualTo(page);
    assertThat(udx(view))
        .hasLineCount(2)
        .isEqualTo(run("--input html --format udx", "parse", in.resolve(name)).out());
  }

  @Test
  void aCasTakesLinesOfMarkupAndConlluAndWarnsOfMarkupThatIsTakenForText() throws Exception {
    Folders.write(in, "lines.html", "<p>It <i>rained</i>. Go.</p>\n<hr>\nWe left");
    Folders.write(in, "page.txt", "<html><p>It rained.</p></html>");
    Folders.write(in, "rows.conllu", "# sent_id = s1\n1\tTime\t_\t_\tVB\t_\t_\t_\t_\t_\n");
    Folders.write(in, "page", "<html><p>AT&amp;T won.</p></html>");
    Folders.write(in, "bad.conllu", "1\tTime\n");

    Run.of("batch", in, out, "--lines", "--include", "*.html");
    Run run = Run.of("batch", in, out, "--include", "page*", "--include", "*.conllu");

    assertThat(load("lines.html.xmi").select(Sentence.class).map(Sentence::getCoveredText))
        .containsExactly("<p>It <i>rained</i>. Go.</p>", "We left");
    assertThat(load("lines.html.xmi").select(Token.class).map(Token::getText))
        .containsExactly("It", "rained", ".", "Go", ".", "We", "left");
    assertThat(run.err())
        .contains("page.txt: this looks like html", "--input html", "3 written")
        .containsOnlyOnce("bad.conllu");
    assertThat(load("page.xmi").select(Token.class).map(Token::getText)).startsWith("AT&T");
    assertThat(load("rows.conllu.xmi").select(Sentence.class).single().getId()).isEqualTo("s1");
    assertThat(load("rows.conllu.xmi").select(Token.class).single().getPosValue()).isEqualTo("VB");
  }

  @Test
  void encodingsAreDetectedOrForced() throws IOException {
    String text = "The café’s soup is warm.";
    Folders.write(in, "plain", text);
    Folders.write(in, "bom", "\uFEFF" + text);
    Folders.write(in, "wide", text.getBytes(StandardCharsets.UTF_16));
    Folders.write(in, "windows", text.getBytes(Charset.forName("windows-1252")));
    Folders.write(in, "mac", text.getBytes(Charset.forName("x-MacRoman")));
    Run.of("batch", in, out, "--format", "json");
    Run.of("batch", in, out, "--format", "json", "--include", "mac", "--encoding", "x-MacRoman");

    assertThat(out.resolve("plain.json")).content(StandardCharsets.UTF_8).contains(text);
    for (String name : List.of("bom", "wide", "windows", "mac")) {
      assertThat(out.resolve(name + ".json")).hasSameBinaryContentAs(out.resolve("plain.json"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--format yaml",
        "--format mrs --semantics validated",
        "--constraint unify",
        "--beam 1 --nbest 2",
        "--parser overlay --nbest 2",
        "--parser overlay --beam 2",
        "--include [",
        "--include a/*.txt"
      })
  void wrongUsageWritesNothing(String options) {
    assertThat(run(options, "batch", in, out).status()).isEqualTo(2);
    assertThat(out).doesNotExist();
  }

  private JCas load(String name) throws Exception {
    if (name.endsWith(".bcas")) {
      return loadWithItsOwnTypes(out.resolve(name)).getJCas();
    }
    JCas view = JCasFactory.createJCasFromPath(out.resolve("TypeSystem.xml").toUri().toString());
    try (InputStream saved = Files.newInputStream(out.resolve(name))) {
      CasIOUtils.load(saved, view.getCas());
    }
    return view;
  }

  private static CAS loadWithItsOwnTypes(Path file) throws Exception {
    CAS cas = CasCreationUtils.createCas();
    try (InputStream in = Files.newInputStream(file)) {
      CasIOUtils.load(in, null, cas, CasLoadMode.REINIT);
    }
    return cas;
  }

  private static String udx(JCas view) {
    StringBuilder printed = new StringBuilder();
    Derivations.analyses(view).forEach(analysis -> Format.UDX.write(analysis, printed));
    return printed.toString();
  }
}

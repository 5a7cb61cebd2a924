package org.cuteforce.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dkpro.core.testing.AssertAnnotations.assertValid;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Div;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.jcas.JCas;
import org.cuteforce.CuteForce;
import org.cuteforce.engine.InputKind;
import org.cuteforce.engine.Settings;
import org.cuteforce.format.Format;
import org.cuteforce.type.VisibleText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarkupTest {
  private static final String PAGE =
      "<title>😀</title><script>x()</script><p>AT&amp;T sold the <b>caf&eacute;</b>. It was"
          + " un<i>believ</i>ably\n cheap.";

  private static final Map<String, String> FILES =
      Map.of(
          "a.html",
          PAGE,
          "a.md",
          "# Notes\n\nRun `ls -l` *now*, and [don't](http://example.org/a.b) wait.\n",
          "a.eml",
          "Subject: Hi\nContent-Transfer-Encoding: base64\n\nS2ltIHNhdyBhIGRvZy4gSXQgcmFuLg==\n",
          "b.eml",
          "Subject: Hi\nContent-Transfer-Encoding: quoted-printable\n\n> We sa=\nw the\n> caf=C3=A9.\n",
          "a.srt",
          "1\n00:00:01,000 --> 00:00:02,000\nI <i>think</i>\n\n2\n00:00:02,000 --> 00:00:03,000\nso.\n");

  @TempDir Path folder;
  private AnalysisEngine annotators;
  private JCas reused;

  private static String printed(Path file, String format) throws IOException {
    CuteForce engine =
        CuteForce.load(
            Settings.defaults()
                .with(Settings.INPUT, InputKind.AUTO.of(file.toString()))
                .with(Settings.FORMAT, format));
    return engine
        .read(file.getFileName().toString(), Files.readString(file))
        .format(engine.format());
  }

  private void assertAsTheCommand(Map<String, String> files, String... formats) throws Exception {
    Path in = Files.createDirectory(folder.resolve("in"));
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(in.resolve(file.getKey()), file.getValue());
    }
    List<AnalysisEngineDescription> steps = new ArrayList<>();
    steps.add(CuteForcePipeline.createSemanticsDescription());
    for (String format : formats) {
      steps.add(
          createEngineDescription(
              CuteForceWriter.class, "format", format, "targetLocation", folder.toString()));
    }

    runPipeline(
        createReaderDescription(CuteForceTextReader.class, "sourceLocation", in + "/*"),
        steps.toArray(AnalysisEngineDescription[]::new));

    for (String name : files.keySet()) {
      for (String format : formats) {
        assertThat(Files.readString(folder.resolve(name + "." + format)))
            .as(name)
            .isNotBlank()
            .isEqualTo(printed(in.resolve(name), format));
      }
    }
  }

  @Test
  void eachKindOfFileGivesTheTreesAndOffsetsOfTheCommand() throws Exception {
    assertAsTheCommand(FILES, "json", "udx", "mrs", "facts", "ud", "penn");
  }

  @Test
  void conlluKeepsItsSentencesItsTokensAndItsTags() throws Exception {
    String rows =
        """
        1 Time _ _ VB _ _ _ _ _
        2 flies _ _ NNS _ _ _ _ SpaceAfter=No
        3 . _ _ . _ _ _ _ _

        1 It _ _ _ _ _ _ _ _
        2 is _ _ _ _ _ _ _ _
        3 well-fed _ _ _ _ _ _ _ _
        """;
    assertAsTheCommand(Map.of("a.conllu", rows.replace(' ', '\t')), "tree", "penn", "conllu-rules");
    assertThat(folder.resolve("a.conllu.conllu-rules"))
        .content()
        .contains("\tVB\t", "\twell-fed\t");
  }

  @Test
  void annotationsLieOverThePageAndTokensHaveTheirVisibleForms() throws Exception {
    JCas view = Documents.of(PAGE);

    runPipeline(view, CuteForcePipeline.createFullDescription("input", "html"));

    assertValid(view);
    assertThat(Documents.texts(view, Token.class)).contains("AT&amp;T", "un<i>believ</i>ably");
    assertThat(view.select(Token.class).map(Token::getText))
        .containsSequence("AT&T", "sold", "the", "café", ".", "It", "was", "unbelievably");
    assertThat(view.select(Token.class).map(Token::getLemmaValue)).contains("café");
    assertThat(Documents.texts(view, SemArg.class)).contains("the <b>caf&eacute;");
    assertThat(view.select(VisibleText.class).map(VisibleText::getText))
        .contains("AT&T sold the café.");
  }

  @Test
  void anotherReadersDocumentIsMarkupByItsNameOnlyOnRequest() throws Exception {
    JCas extracted = Documents.of("Write <b> for bold");
    JCas raw = Documents.of("Write <b> for bold");
    DocumentMetaData.create(extracted).setDocumentId("a.html");
    DocumentMetaData.create(raw).setDocumentId("a.html");

    runPipeline(extracted, createEngineDescription(CuteForceSegmenter.class));
    runPipeline(raw, createEngineDescription(CuteForceSegmenter.class, "input", "auto"));

    assertThat(String.join("", Documents.texts(extracted, Token.class))).contains("<b>");
    assertThat(Documents.texts(raw, Token.class)).containsExactly("Write", "for", "bold");
    assertThatThrownBy(
            () ->
                runPipeline(
                    Documents.of("1\tGo"),
                    createEngineDescription(CuteForceSegmenter.class, "input", "conllu")))
        .hasStackTraceContaining("read it with CuteForceTextReader");
  }

  @Test
  void aPageIsKnownByItsOpeningButOneZoneIsNot() throws Exception {
    String text = "<html><p>AT&amp;T won.";
    JCas page = Documents.of(text);
    JCas zoned = Documents.of("Type this: " + text);
    new Div(zoned, 11, 11 + text.length()).addToIndexes();

    runPipeline(page, createEngineDescription(CuteForceSegmenter.class));
    runPipeline(zoned, createEngineDescription(CuteForceSegmenter.class));

    assertThat(page.select(VisibleText.class).single().getText()).isEqualTo("AT&T won.");
    assertThat(String.join("", Documents.texts(zoned, Token.class))).contains("<html>");
  }

  @Test
  void aGivenSentenceOfMarkupGetsItsVisibleTokens() throws Exception {
    JCas view = Documents.of("<p>It\n<b>rains</b>. Go.</p>");
    new Sentence(view, 0, view.getDocumentText().length()).addToIndexes();

    runPipeline(view, CuteForcePipeline.createDescription("input", "html"));

    assertThat(Derivations.analyses(view))
        .singleElement()
        .returns("It rains. Go.", analysis -> analysis.sentence().text().strip());
  }

  @BeforeProperty
  void createOneEngine() throws UIMAException {
    annotators = createEngine(CuteForcePipeline.createSemanticsDescription(Documents.ALL_LAYERS));
    reused = annotators.newJCas();
  }

  @Provide
  Arbitrary<String> markup() {
    return Arbitraries.of(
            ("the |owl|Owls |hunts |can't |as well as |re-|. |, |\"|\n|\n\n|\r\n|🦉|<b>|</b>|<p>|<br>|&amp;"
                    + "|&nbsp;|&fjlig;|&#x1F989;|&shy;|<!-- x -->|*|**|`|\\*|[a](b)|\n# |\n- |\n> ")
                .split("\\|"))
        .list()
        .ofMaxSize(25)
        .map(pieces -> String.join("", pieces));
  }

  @Property(tries = 100, seed = "17")
  void anyMarkupGivesTheAnalysesOfTheCommandEvenTwice(
      @ForAll("markup") String text, @ForAll InputKind chosen) throws Exception {
    boolean isMarkup =
        !chosen.isTable() && chosen != InputKind.CONLLU && chosen != InputKind.OFFICE;
    InputKind kind = isMarkup ? chosen : InputKind.HTML;
    ByteArrayOutputStream expected = new ByteArrayOutputStream();
    CuteForce.load(
            Settings.defaults().with(Settings.INPUT, kind).with(Settings.FORMAT, "json"),
            unused -> {})
        .write(new StringReader(text), expected);
    reused.reset();
    reused.setSofaDataString(text, MediaTypes.of(kind, text));

    annotators.process(reused);
    List<String> once = Documents.outline(reused);
    annotators.process(reused);

    assertThat(Documents.outline(reused)).isEqualTo(once);
    StringBuilder found = new StringBuilder();
    Derivations.analyses(reused).forEach(analysis -> Format.JSON.write(analysis, found));
    assertThat(found.toString()).isEqualTo(expected.toString(StandardCharsets.UTF_8));
  }
}

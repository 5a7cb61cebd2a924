package org.cuteforce.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DOBJ;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.NSUBJ;
import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.cuteforce.CuteForce;
import org.cuteforce.engine.Settings;
import org.cuteforce.type.LexicalItem;
import org.dkpro.core.io.conll.ConllUWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CuteForceUdParserTest {
  private static JCas segmented(String text) throws Exception {
    JCas view = JCasFactory.createText(text, "en");
    runPipeline(view, createEngineDescription(CuteForceSegmenter.class));
    return view;
  }

  private static List<String> rows(String conllu) {
    return conllu
        .lines()
        .filter(line -> line.contains("\t"))
        .map(line -> String.join(" ", List.of(line.split("\t")).subList(0, 8)))
        .toList();
  }

  @Test
  void theWriterOfDkproGivesTheColumnsOfTheCommand(@TempDir Path folder) throws Exception {
    String text = "Kim's dogs don't want to swim, and they were fed because it is late. Who knows?";
    JCas view = JCasFactory.createText(text, "en");
    DocumentMetaData.create(view).setDocumentId("a");
    ByteArrayOutputStream expected = new ByteArrayOutputStream();
    CuteForce.load(Settings.defaults().with(Settings.FORMAT, "ud"))
        .write(new StringReader(text), expected);

    runPipeline(
        view,
        CuteForcePipeline.createUdDescription(),
        createEngineDescription(
            ConllUWriter.class, "targetLocation", folder.toString(), "filenameExtension", ".ud"));

    assertThat(rows(Files.readString(folder.resolve("a.ud"))))
        .isNotEmpty()
        .isEqualTo(rows(expected.toString(StandardCharsets.UTF_8)));
  }

  @Test
  void anotherTaggersTagsStayAndDependenciesHaveTheirSubtypes() throws Exception {
    JCas view = segmented("Dogs chase cats");
    Iterator<String> tags = List.of("NNPS", "VBP", "NNS").iterator();
    for (Token token : view.select(Token.class).asList()) {
      POS pos = new POS(view, token.getBegin(), token.getEnd());
      pos.setPosValue(tags.next());
      pos.addToIndexes();
      token.setPos(pos);
    }

    runPipeline(view, createEngineDescription(CuteForceUdParser.class));

    assertThat(view.select(POS.class).asList())
        .map(POS::getPosValue)
        .containsExactly("NNPS", "VBP", "NNS");
    assertThat(view.select(NSUBJ.class).single().getCoveredText()).isEqualTo("Dogs");
    Token object = view.select(DOBJ.class).single().getDependent();
    assertThat(
            List.of(
                object.getLemmaValue(),
                object.getPos().getCoarseValue(),
                object.getMorph().getNumber()))
        .containsExactly("cat", "NOUN", "Plur");
  }

  @Test
  void lemmasThatTheViewHasStayAndTheOtherTokensGetOurs() throws Exception {
    JCas view = segmented("Dogs chase cats");
    Lemma theirs = new Lemma(view, 0, 4);
    theirs.setValue("canine");
    theirs.addToIndexes();
    view.select(Token.class).get(0).setLemma(theirs);

    runPipeline(view, createEngineDescription(CuteForceUdParser.class));

    assertThat(view.select(Token.class).map(Token::getLemmaValue))
        .containsExactly("canine", "chase", "cat");
    assertThat(view.select(Lemma.class).count()).isEqualTo(3);
  }

  @Test
  void aTokensFormIsParsedInThePlaceOfItsText() throws Exception {
    JCas view = segmented("Did u see the dgo?");
    view.select(Token.class).get(1).setText("you");
    view.select(Token.class).get(4).setText("dog");

    runPipeline(
        view,
        createEngineDescription(CuteForcePosTagger.class),
        createEngineDescription(CuteForceSupertagger.class),
        createEngineDescription(CuteForceParser.class),
        createEngineDescription(CuteForceUdParser.class));

    assertThat(view.select(Token.class).asList())
        .map(Token::getLemmaValue)
        .containsExactly("do", "you", "see", "the", "dog", "?");
    assertThat(view.select(LexicalItem.class).asList())
        .map(LexicalItem::getCoveredText)
        .containsExactly("Did", "u", "see", "the", "dgo", "?");
    assertThat(view.select(LexicalItem.class).get(4).getEntry()).isEqualTo("dog_n1");
  }

  @Test
  void theWriterGivesEachSentenceOnceWithTheWordsThatTheViewHas(@TempDir Path folder)
      throws Exception {
    JCas view = JCasFactory.createText("Kim saw the dog with a stick.", "en");
    DocumentMetaData.create(view).setDocumentId("a");
    runPipeline(view, CuteForcePipeline.createUdDescription("nBest", 3));
    view.select(Token.class).get(1).getLemma().setValue("saw");

    runPipeline(
        view,
        createEngineDescription(
            CuteForceWriter.class, "targetLocation", folder.toString(), "format", "ud"));

    List<String> rows = rows(Files.readString(folder.resolve("a.ud")));
    assertThat(rows).hasSize(8);
    assertThat(rows.get(1)).startsWith("2 saw saw VERB VBD").endsWith(" 0 root");
  }

  @Test
  void aTokenWithoutATagIsTaggedWithItsSentence() throws Exception {
    JCas view = segmented("Dogs chase cats");
    POS pos = new POS(view, 0, 4);
    pos.setPosValue("NNPS");
    pos.addToIndexes();
    view.select(Token.class).get(0).setPos(pos);

    runPipeline(view, createEngineDescription(CuteForceUdParser.class));

    assertThat(view.select(Token.class).map(Token::getPosValue)).startsWith("NNPS").endsWith("NNS");
  }
}

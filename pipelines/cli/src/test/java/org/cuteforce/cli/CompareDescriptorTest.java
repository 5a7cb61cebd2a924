package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuteforce.cli.CompareCommandTest.compare;
import static org.cuteforce.cli.CompareCommandTest.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Adds a parser that is compiled here, and so is not on the command's class path. */
class CompareDescriptorTest {
  private static final String SOURCE =
      """
      import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.*;
      import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
      import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;

      public class Rightwards extends org.apache.uima.analysis_component.JCasAnnotator_ImplBase {
        public void process(org.apache.uima.jcas.JCas view) {
          String mode = String.valueOf(getContext().getConfigParameterValue("mode"));
          for (Sentence sentence : view.select(Sentence.class).asList()) {
            Token before = null;
            for (Token token : view.select(Token.class).coveredBy(sentence).asList()) {
              if (token.getPosValue() == null || mode.equals("fail")) {
                throw new IllegalStateException("out of luck");
              } else if (mode.equals("segment")) {
                new Token(view, token.getBegin(), token.getEnd()).addToIndexes();
              } else if (mode.equals("heads")) {
                Dependency link = new Dependency(view, token.getBegin(), token.getEnd());
                link.setDependent(token);
                link.setGovernor(before == null ? token : before);
                link.addToIndexes();
              } else if (!mode.equals("idle")) {
                Constituent phrase = new Constituent(view, token.getBegin(), sentence.getEnd());
                phrase.setConstituentType("NP");
                phrase.addToIndexes();
              }
              before = token;
            }
          }
        }
      }
      """;

  private static final String DESCRIPTOR =
      """
      <analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
        <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
        <primitive>true</primitive>
        <annotatorImplementationName>Rightwards</annotatorImplementationName>
        <analysisEngineMetaData>
          <name>Rightwards</name>
          <configurationParameters>
            <configurationParameter><name>mode</name><type>String</type></configurationParameter>
          </configurationParameters>
          <typeSystemDescription><imports><import location="types.xml"/></imports>
          </typeSystemDescription>
        </analysisEngineMetaData>
      </analysisEngineDescription>
      """;

  private static final String TYPES =
      """
      <typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier"><types>
        <typeDescription>
          <name>example.Own</name><supertypeName>uima.tcas.Annotation</supertypeName>
        </typeDescription>
      </types></typeSystemDescription>
      """;

  @TempDir private static Path folder;
  private static Path gold;
  private static String parser;
  private static String classPath;

  @BeforeAll
  static void compile() throws IOException {
    Path source = Files.writeString(folder.resolve("Rightwards.java"), SOURCE);
    String known = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", known, source.toString()))
        .isZero();
    Files.writeString(folder.resolve("types.xml"), TYPES);
    parser = "--parser=" + Files.writeString(folder.resolve("right.xml"), DESCRIPTOR);
    classPath = "--classpath=" + folder;
    gold =
        Files.writeString(
            folder.resolve("gold.mrg"),
            "(S (NP (DT The) (NN baker)) (VP (VBD sold) (NP-OBJ (DT the) (NN soup))) (. .))");
  }

  @Test
  void aParserFromElsewhereIsTaggedForAndScored() throws IOException {
    JsonNode right =
        json(gold, parser, classPath, "--xmi", folder.resolve("r.xmi")).at("/parsers/0");
    assertThat(right.get("name").asText()).isEqualTo("right");
    // Both have three brackets. They share "sold the soup" and "the soup", and one label.
    assertThat(right.at("/gold/brackets/value").asDouble()).isEqualTo(66.67);
    assertThat(right.at("/gold/labelled/value").asDouble()).isEqualTo(33.33);
    assertThat(folder.resolve("r.typesystem.xml")).content().contains("example.Own");
  }

  @Test
  void aDependencyParserIsComparedByItsHeadsAlone() throws IOException {
    Path text = Files.writeString(folder.resolve("a.txt"), "Sell the soup.");
    Object[] args = {text, "--parser=overlay", parser + ":mode=heads", classPath};
    // Of the three words, only the root has the same governor in both.
    assertThat(json(args).at("/pairs/0/agreement").toString()).isEqualTo("{\"heads\":33.33}");
    assertThat(compare(args[0], args[1], args[2], args[3], "--format=html").out())
        .contains("Sell → the", "class=\"marked\"");
  }

  @Test
  void whatGoesWrongWithAParserIsToldByName() throws IOException {
    assertThat(compare(gold, parser).err()).contains("right cannot be loaded", "--classpath");
    assertThat(compare(gold, parser + ":mode=fail", classPath).err())
        .contains("right:mode=fail failed: out of luck");
    assertThat(compare(gold, parser + ":mode=segment", classPath).err())
        .contains("changed the tokens");
    assertThat(compare(gold, parser + ":mode=idle", classPath).err()).contains("wrote neither");
    Path broken = Files.writeString(folder.resolve("broken.xml"), "<a>\n</b>");
    assertThat(compare(gold, "--parser=" + broken).err()).contains("broken cannot be", "line 2");
  }
}

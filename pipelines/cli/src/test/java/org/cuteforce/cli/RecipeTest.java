package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.cuteforce.uima.CuteForcePipeline;
import org.cuteforce.uima.CuteForceWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the recipe in CONTRIBUTING.md, and asks two front ends for what it adds. */
class RecipeTest {
  private static final Path ROOT = Path.of("../..");
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final String TEXT = "The dog chased a cat. It left.";

  @TempDir Path folder;

  @Test
  void aLayerAndAFormatFromOneFileReachTheCommandAndTheWriter() throws Exception {
    Matcher recipe =
        Pattern.compile("(?s)```java\n(static final Layer.*?)```")
            .matcher(Files.readString(ROOT.resolve("CONTRIBUTING.md")).replace("\r", ""));
    assertThat(recipe.find()).isTrue();
    String source =
        Files.readString(
                ROOT.resolve("cuteforce-io/src/main/java/org/cuteforce/format/Format.java"))
            .replace(
                "package org.cuteforce.format;",
                "package org.cuteforce.format;\nimport java.util.concurrent.atomic.*;")
            .replace("private record Definition(", recipe.group(1) + "private record Definition(");
    Path patched = Files.writeString(folder.resolve("Format.java"), source);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    CLASS_PATH,
                    "-d",
                    folder.toString(),
                    patched.toString()))
        .isZero();
    Path text = Files.writeString(folder.resolve("text.txt"), TEXT);

    assertThat(run(Main.class, "parse", "--format", "nouns", text.toString())).isEqualTo("2\n2\n");
    run(Annotators.class, folder.toString());
    assertThat(folder.resolve("text.nouns")).hasContent("2\n2\n");
  }

  private String run(Class<?> main, String... args) throws Exception {
    List<String> line = new ArrayList<>();
    Collections.addAll(
        line,
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-cp",
        folder + File.pathSeparator + CLASS_PATH,
        main.getName());
    Collections.addAll(line, args);
    Process process = new ProcessBuilder(line).redirectErrorStream(true).start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(out).isZero();
    return out;
  }

  /** Writes the new format through UIMA. */
  static final class Annotators {
    public static void main(String[] args) throws Exception {
      JCas view = JCasFactory.createText(TEXT, "en");
      DocumentMetaData.create(view).setDocumentId("text");
      SimplePipeline.runPipeline(
          view,
          CuteForcePipeline.createDescription(),
          AnalysisEngineFactory.createEngineDescription(
              CuteForceWriter.class,
              CuteForceWriter.PARAM_FORMAT,
              "nouns",
              CuteForceWriter.PARAM_TARGET_LOCATION,
              args[0]));
    }
  }
}

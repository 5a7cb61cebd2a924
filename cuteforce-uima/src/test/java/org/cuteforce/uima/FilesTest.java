package org.cuteforce.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.iteratePipeline;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.collection.CollectionReaderDescription;
import org.apache.uima.resource.ResourceInitializationException;
import org.cuteforce.CuteForce;
import org.cuteforce.engine.Settings;
import org.dkpro.core.api.resources.CompressionUtils;
import org.dkpro.core.io.text.TextReader;
import org.dkpro.core.io.xmi.XmiWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reader and the writer. */
class FilesTest {
  @TempDir Path folder;

  private static CollectionReaderDescription reader(Path in)
      throws ResourceInitializationException {
    return createReaderDescription(
        CuteForceTextReader.class, "sourceLocation", in + "/**/*", "sourceEncoding", "auto");
  }

  private static List<String> texts(Path in) throws ResourceInitializationException {
    List<String> texts = new ArrayList<>();
    iteratePipeline(reader(in)).forEach(view -> texts.add(view.getDocumentText()));
    return texts;
  }

  @Test
  void oneTargetForAllDocumentsIsOneFileOfItsFormat() throws Exception {
    Path in = Files.createDirectory(folder.resolve("in"));
    Files.writeString(in.resolve("1"), "Dogs bark.");
    Files.writeString(in.resolve("2"), "");
    Files.writeString(in.resolve("3"), "Cats purr.");
    List<AnalysisEngineDescription> steps = new ArrayList<>();
    steps.add(CuteForcePipeline.createSemanticsDescription());
    for (String format : List.of("svg", "html", "ud", "facts")) {
      steps.add(
          createEngineDescription(
              CuteForceWriter.class,
              "format",
              format,
              "singularTarget",
              true,
              "targetLocation",
              folder + "/all." + format));
    }

    runPipeline(reader(in), steps.toArray(AnalysisEngineDescription[]::new));

    for (String format : List.of("svg", "html", "ud")) {
      ByteArrayOutputStream expected = new ByteArrayOutputStream();
      CuteForce.load(Settings.defaults().with(Settings.FORMAT, format))
          .write(new StringReader("Dogs bark.\n\nCats purr."), expected);
      assertThat(Files.readString(folder.resolve("all." + format)))
          .isEqualTo(expected.toString(StandardCharsets.UTF_8));
    }
    assertThat(Files.readAllLines(folder.resolve("all.facts"))).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anOutputHasTheNameOfItsInput(boolean ownReader) throws Exception {
    Path in = Files.createDirectories(folder.resolve("in +%#é/c++ é")).getParent();
    List<String> names =
        List.of("a+b", "a b", "100%.txt", "a%20b", "a%2Bb", "a#1", "café", "[x]?;&=", "c++ é/a");
    for (String name : names) {
      Files.writeString(in.resolve(name), "Go.");
    }
    Path out = folder.resolve("out +%#é");

    runPipeline(
        ownReader
            ? reader(in)
            : createReaderDescription(TextReader.class, "sourceLocation", in + "/**/*"),
        CuteForcePipeline.createDescription(),
        createEngineDescription(
            ownReader ? XmiWriter.class : CuteForceWriter.class,
            "targetLocation",
            out.toString(),
            "filenameExtension",
            ".x"));

    assertThat(names).allSatisfy(name -> assertThat(out.resolve(name + ".x")).isNotEmptyFile());
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bz2", "xz"})
  void aPackedFileIsReadToItsEndOrRefusedByName(String extension) throws Exception {
    Path file = folder.resolve("a b.txt." + extension);
    try (OutputStream out = CompressionUtils.getOutputStream(file.toFile())) {
      out.write("The café. ".getBytes(StandardCharsets.UTF_8));
    }
    byte[] stream = Files.readAllBytes(file);
    Files.write(file, stream, StandardOpenOption.APPEND);
    assertThat(texts(folder)).containsExactly("The café. The café. ");

    Files.write(file, Arrays.copyOf(stream, stream.length - 12));
    assertThatThrownBy(() -> texts(folder))
        .hasCauseInstanceOf(IOException.class)
        .cause()
        .hasMessageStartingWith("a b.txt." + extension + ": ");
  }

  @Test
  void aLinkToAFolderAboveRepeatsNoDocument() throws Exception {
    Path in = Files.createDirectories(folder.resolve("in/sub")).getParent();
    Files.writeString(in.resolve("a.txt"), "One.");
    Files.writeString(in.resolve("sub/b.txt"), "Two.");
    Files.createSymbolicLink(in.resolve("sub/up"), Path.of(".."));

    assertThat(texts(in)).containsExactly("One.", "Two.");
  }
}

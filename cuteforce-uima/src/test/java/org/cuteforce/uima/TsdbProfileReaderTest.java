package org.cuteforce.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.iteratePipeline;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dkpro.core.testing.AssertAnnotations.assertValid;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.uima.collection.CollectionReaderDescription;
import org.apache.uima.jcas.JCas;
import org.cuteforce.CuteForce;
import org.cuteforce.derivation.DerivationReader;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.profile.Profile;
import org.cuteforce.text.Tokenizer;
import org.cuteforce.type.Derivation;
import org.dkpro.core.testing.validation.CasValidator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class TsdbProfileReaderTest {
  private static final Path PROFILE =
      Path.of(System.getProperty("cuteforce.root"), "src-test-resources", "profile");

  private static CollectionReaderDescription reader(Path source, boolean gold) throws Exception {
    return createReaderDescription(
        TsdbProfileReader.class,
        TsdbProfileReader.PARAM_SOURCE_LOCATION,
        source.toString(),
        TsdbProfileReader.PARAM_READ_DERIVATION,
        gold);
  }

  @Test
  void goldDerivationsReadBackAsTheyAreInTheProfile() throws Exception {
    assertGold(PROFILE);
  }

  @Test
  void itemsAreParsedAsByTheLibrary() throws Exception {
    assertParsed(PROFILE);
  }

  @Test
  @EnabledIfSystemProperty(named = "cuteforce.profile", matches = ".+")
  void aWholeProfileGivesValidCasesAndTheDerivationsOfTheLibrary() throws Exception {
    Path profile = Path.of(System.getProperty("cuteforce.profile"));
    assertParsed(profile);
    assertGold(profile);
  }

  @Test
  void eachItemOfAFolderOfProfilesGetsItsOwnFile(@TempDir Path folder) throws Exception {
    runPipeline(
        reader(PROFILE.getParent(), true),
        createEngineDescription(
            CuteForceWriter.class, CuteForceWriter.PARAM_TARGET_LOCATION, folder.toString()));
    assertThat(folder.resolve("profile/10.udx")).content().contains("otter");
    assertThat(folder.resolve("profile/50.udx")).isEmptyFile();
  }

  @Test
  void theGoldMrsGoesThroughTheCasToTheWriter(@TempDir Path folder) throws Exception {
    String mrs = "[ TOP: h1 RELS: < [ _rain_n_1<2:6> LBL: h1 ARG0: x2 ] > HCONS: < > ICONS: < > ]";
    Path profile = profileWith(mrs, folder.resolve("wet"));
    assertGold(profile);
    runPipeline(
        reader(profile, true),
        createEngineDescription(
            CuteForceWriter.class,
            CuteForceWriter.PARAM_TARGET_LOCATION,
            folder.resolve("out").toString(),
            CuteForceWriter.PARAM_FORMAT,
            "mrs"));
    assertThat(folder.resolve("out/wet/7.mrs")).hasContent(mrs);
  }

  @Test
  void aDamagedMrsIsReportedWithItsItem(@TempDir Path folder) throws Exception {
    Path profile = profileWith("[ TOP: ]", folder.resolve("wet"));
    assertThatThrownBy(
            () -> runPipeline(reader(profile, true), CuteForcePipeline.createDescription()))
        .hasStackTraceContaining("wet/7: bad MRS at line 1, column 8");
  }

  private static Path profileWith(String mrs, Path folder) throws IOException {
    String relations = Files.readString(PROFILE.resolve("relations"));
    Files.writeString(
        Files.createDirectory(folder).resolve("relations"),
        relations.replace("derivation :string", "derivation :string\n  mrs :string"));
    Files.writeString(folder.resolve("item"), "7@😀 rain@1\n");
    Files.writeString(folder.resolve("parse"), "1@7@1\n");
    Files.writeString(folder.resolve("result"), "1@0@(1 rain_n1 0 0 1 (\"rain\"))@" + mrs + "\n");
    return folder;
  }

  @Test
  void aFolderWithoutAProfileIsRefused(@TempDir Path folder) {
    assertThatThrownBy(
            () -> runPipeline(reader(folder, false), CuteForcePipeline.createDescription()))
        .hasStackTraceContaining("no profile");
  }

  private static void assertGold(Path profile) throws Exception {
    DerivationReader gold = new DerivationReader(Parameters.model(null));
    CasValidator validator = CasValidator.createWithAllChecks();
    try (Profile.Items items = Profile.open(profile).items()) {
      for (JCas view : iteratePipeline(reader(profile, true))) {
        Profile.Item item = items.next();
        assertThat(DocumentMetaData.get(view).getDocumentId())
            .isEqualTo(profile.getFileName() + "/" + item.id());
        assertThat(select(view, Derivation.class).stream().map(Derivations::read).toList())
            .isEqualTo(
                Stream.ofNullable(item.derivation())
                    .map(udf -> gold.read(udf, item.text()).withMrs(item.readMrs()))
                    .toList());
        assertValid(validator.analyze(view));
      }
      assertThat(items.hasNext()).isFalse();
    }
  }

  private static void assertParsed(Path profile) throws Exception {
    CuteForce library = Documents.library(ParserOptions.defaults());
    // One validator serves all, since making one scans the class path.
    CasValidator validator = CasValidator.createWithAllChecks();
    int count = 0;
    for (JCas view :
        iteratePipeline(
            reader(profile, false), CuteForcePipeline.createDescription(Documents.ALL_LAYERS))) {
      assertValid(validator.analyze(view));
      assertThat(Derivations.analyses(view))
          .containsExactly(library.parse(Tokenizer.sentence(view.getDocumentText())));
      count++;
    }
    assertThat(count).isEqualTo(Profile.open(profile).size());
  }
}

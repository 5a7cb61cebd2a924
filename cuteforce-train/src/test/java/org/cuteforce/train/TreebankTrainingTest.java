package org.cuteforce.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.zip.GZIPOutputStream;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.train.corpus.Treebank;
import org.cuteforce.train.internal.corpus.Conllu;
import org.cuteforce.train.internal.evaluate.Evaluation;
import org.cuteforce.train.internal.evaluate.PosScore;
import org.cuteforce.train.lexicon.Lexicon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TreebankTrainingTest {
  private static final Path FIXTURES =
      Path.of(System.getProperty("cuteforce.root"), "src-test-resources");
  private static final Path PROFILE = FIXTURES.resolve("profile");
  private static final Path TAGGED = FIXTURES.resolve("tagged.conllu");

  private final List<Double> shares = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  private byte[] train(List<Path> profiles, Lexicon lexicon, long seed) throws IOException {
    Progress progress =
        new Progress() {
          @Override
          public void update(double share, String stage) {
            shares.add(share);
          }

          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        };
    return NeuralTraining.savedIn(Files.createTempDirectory(folder, "run").resolve("saved"))
        .withDesign(SmallTreebank.DESIGN)
        .withEpochs(profiles.size() < 10 ? 1 : 24)
        .withSeed(seed)
        .train(profiles, lexicon, Collections.nCopies(profiles.size(), TAGGED), progress);
  }

  private static Lexicon lexicon() throws IOException {
    return Lexicon.ofGrammar(FIXTURES.resolve("grammar"));
  }

  private static CuteForce load(byte[] bytes) throws IOException {
    return CuteForce.of(
        Model.read(new ByteArrayInputStream(bytes), "new"), ParserOptions.defaults());
  }

  @Test
  void aModelLearnsATreebankThatItSeesOften() throws IOException {
    CuteForce pipeline = load(train(Collections.nCopies(10, PROFILE), lexicon(), 1));

    for (boolean goldSupertags : new boolean[] {false, true}) {
      Evaluation evaluation = new Evaluation(pipeline, goldSupertags);
      Treebank.read(PROFILE, lexicon()).forEach(evaluation::add);
      assertThat(evaluation.derivations().identical()).isEqualTo(100);
      assertThat(evaluation.supertagAccuracy()).isEqualTo(100);
    }
    assertThat(PosScore.accuracy(pipeline.pipeline(), Conllu.read(TAGGED))).isEqualTo(100);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aTinyTreebankGivesAModelThatKeepsEveryWordOfOtherText() throws IOException {
    CuteForce pipeline = load(train(List.of(PROFILE), lexicon(), 1));

    assertThat(pipeline.parse("Zebras OUTRAN 12 lions , 😀").get(0).derivation().items())
        .hasSize(6);
    assertThat(shares).isSorted().last().matches(share -> share > 0.999);
  }

  @Test
  void theSameDataAndSeedGiveTheSameBytesOnAnyNumberOfThreads() throws Exception {
    List<Path> profiles = Collections.nCopies(3, PROFILE);
    byte[] first = train(profiles, lexicon(), 7);

    for (int threads : new int[] {1, 5}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      assertThat(pool.submit(() -> train(profiles, lexicon(), 7)).get()).isEqualTo(first);
      pool.shutdown();
    }
    assertThat(train(profiles, lexicon(), 8)).isNotEqualTo(first);
  }

  @Test
  void aGzippedProfileElsewhereGivesTheSameBytes() throws IOException {
    Path copy = Files.createDirectory(folder.resolve("profile"));
    Files.copy(PROFILE.resolve("relations"), copy.resolve("relations"));
    for (String table : List.of("item", "parse", "result", "preference")) {
      try (OutputStream out =
          new GZIPOutputStream(Files.newOutputStream(copy.resolve(table + ".gz")))) {
        Files.copy(PROFILE.resolve(table), out);
      }
    }

    assertThat(train(List.of(copy), lexicon(), 1)).isEqualTo(train(List.of(PROFILE), lexicon(), 1));
  }

  @Test
  void treesWithEntriesThatTheLexiconLacksAreLeftOutWithAWarning() throws IOException {
    String entry = Treebank.read(PROFILE, lexicon()).get(0).derivation().items().get(1).entry();
    String tdl = Files.readString(FIXTURES.resolve("grammar/lexicon.tdl"));
    Path smaller =
        Files.writeString(folder.resolve("small.tdl"), tdl.replace(entry + " :=", "other :="));

    train(List.of(PROFILE), Lexicon.read(List.of(smaller), null), 1);

    assertThat(warnings).singleElement().asString().contains("left out", "not in the lexicon");
  }

  @Test
  void aLexiconThatFitsNoTreeIsAnError() throws IOException {
    Path other =
        Files.writeString(folder.resolve("other.tdl"), "x := n_-_c_le & [ ORTH < \"x\" > ].");

    assertThatIOException()
        .isThrownBy(() -> train(List.of(PROFILE), Lexicon.read(List.of(other), null), 1))
        .withMessageContaining("not in the lexicon");
  }
}

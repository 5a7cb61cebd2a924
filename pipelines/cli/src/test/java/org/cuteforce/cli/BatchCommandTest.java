package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a batch does again, what it reports, and what it never touches. */
class BatchCommandTest {
  private static final byte[] BINARY = {0x7F, 'E', 'L', 'F', 2, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0};

  @TempDir Path folder;
  private Path in;
  private Path out;

  @BeforeEach
  void writeTwoDocuments() throws IOException {
    in = folder.resolve("in");
    out = folder.resolve("out");
    Folders.write(in, "a.txt", "The otter sleeps.");
    Folders.write(in, "sub/b.txt", "Mira carried a lantern. It was warm.");
  }

  private Run batch(Object... options) {
    Stream<Object> fixed = Stream.of("batch", in, out, "--format", "penn");
    return Run.of(Stream.concat(fixed, Stream.of(options)).toArray());
  }

  @Test
  void theSummaryIsAllThatAGoodRunSays() {
    Run run = batch();

    assertThat(run.status()).isZero();
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .matches(
            "cuteforce: 2 documents: 2 written, 0 up to date, 0 failed; 3 sentences in .* s\n");
    assertThat(batch("--threads", "3").err()).contains("0 written, 2 up to date");
  }

  @Test
  void anEditShowsEvenWithTheSameSizeAndDate() throws IOException {
    batch();
    FileTime date = Files.getLastModifiedTime(in.resolve("a.txt"));
    Files.setLastModifiedTime(Folders.write(in, "a.txt", "The baker sleeps."), date);

    assertThat(batch().err()).contains("1 written, 1 up to date");
    assertThat(out.resolve("a.txt.penn")).content().contains("baker");
  }

  @Test
  void damagedOutputsAndStampsAreMadeAgain() throws IOException {
    batch();
    Map<String, UUID> whole = Folders.contents(out);
    Folders.write(out, "a.txt.penn", "");
    Files.delete(out.resolve("sub/b.txt.penn"));
    assertThat(batch().err()).contains("2 written");
    for (String name : whole.keySet().stream().filter(n -> n.contains("stamps")).toList()) {
      Folders.write(out, name, "cut");
    }

    assertThat(batch().err()).contains("2 written");
    assertThat(Folders.contents(out)).isEqualTo(whole);
  }

  @Test
  void otherOptionsAreNoticed() {
    batch();
    assertThat(batch("--beam", "2").err()).contains("2 written");
    assertThat(batch("--beam", "2", "--lines").err()).contains("2 written");
    assertThat(batch("--lines", "--beam", "2").err()).contains("2 up to date");
  }

  @Test
  void aChangedFileOfNetworksIsNoticed() throws IOException {
    Path networks = Folders.write(folder, "my.atn", "");
    batch("--parser", "overlay", "--networks", networks);
    assertThat(batch("--parser", "overlay", "--networks", networks).err()).contains("2 up to date");
    Folders.write(folder, "my.atn", "\n");
    assertThat(batch("--parser", "overlay", "--networks", networks).err()).contains("2 written");
  }

  @Test
  void aChangedStrategyIsNoticed() throws IOException {
    String text = "version 1\ninsertion sort-new-to-front\n";
    Path strategy = Folders.write(folder, "my.strategy", text);
    batch("--parser", "overlay", "--strategy", strategy);
    assertThat(batch("--parser", "overlay", "--strategy", strategy).err()).contains("2 up to date");
    Folders.write(folder, "my.strategy", text + "span 5\n");
    assertThat(batch("--parser", "overlay", "--strategy", strategy).err()).contains("2 written");
  }

  @Test
  void aChangedModelIsNoticed() throws IOException {
    Path model = folder.resolve("my.model");
    Run.of("train", "--chunks", Run.FIXTURES.resolve("chunks.txt"), "--output", model);
    batch("--model", model);
    assertThat(batch("--model", model).err()).contains("2 up to date");
    Files.delete(model);
    Path chunks = Folders.write(folder, "chunks", "We PRP B-NP\nleft VBD B-VP\n");
    Run.of("train", "--chunks", chunks, "--output", model);
    assertThat(batch("--model", model).err()).contains("2 written");
  }

  @Test
  void aBadDocumentIsNamedAndLosesItsOldOutputAndTheOthersAreDone() throws IOException {
    batch();
    Folders.write(in, "a.txt", BINARY);
    Folders.write(in, "c.txt", "We left.");
    Files.createSymbolicLink(in.resolve("gone"), folder.resolve("nowhere"));
    Run run = batch();

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .contains("cuteforce: " + in.resolve("a.txt") + ": not text")
        .contains(in.resolve("gone") + ": a link to nothing")
        .contains("4 documents: 1 written, 1 up to date, 2 failed")
        .hasLineCount(3);
    assertThat(Folders.outputs(out)).containsExactly("c.txt.penn", "sub/b.txt.penn");
  }

  @Test
  void anOutputOutlivesItsInputWithAWarning() throws IOException {
    batch();
    Files.delete(in.resolve("a.txt"));

    assertThat(batch().err()).contains("a.txt.penn is kept, though its input is gone");
    assertThat(out.resolve("a.txt.penn")).exists();
  }

  @Test
  void noTwoInputsShareAnOutput() throws IOException {
    Folders.write(in, "a.md", "We left.");
    Folders.write(in, "a", "We came.");
    Folders.write(in, "a.penn/c", "We stayed.");
    Folders.write(in, "x".repeat(253), "Its output has no name.");
    Run run = batch();

    assertThat(run.err())
        .contains(in.resolve("a") + ": its output would have the name of the folder a.penn")
        .contains("x: cannot write")
        .contains("4 written, 0 up to date, 2 failed");
    assertThat(Folders.outputs(out))
        .containsExactly("a.md.penn", "a.penn/c.penn", "a.txt.penn", "sub/b.txt.penn");
  }

  @Test
  void hiddenFilesLoopsAndOtherNamesAreLeftOutAndLinksAreFollowed() throws IOException {
    Folders.write(in, ".git/index.txt", BINARY);
    Folders.write(in, "picture.png", BINARY);
    Files.createSymbolicLink(in.resolve("sub/up"), in);
    Files.createSymbolicLink(in.resolve("more"), in.resolve("sub"));

    assertThat(batch("--include", "*.txt").status()).isZero();
    assertThat(Folders.outputs(out))
        .containsExactly("a.txt.penn", "more/b.txt.penn", "sub/b.txt.penn");
  }

  @Test
  void outputsInsideTheInputAreNotReadAsInputs() {
    out = in.resolve("sub/parsed");
    batch();
    assertThat(batch().err()).contains("2 documents: 0 written");
    out = in.resolve("second");
    assertThat(batch().err()).contains("2 documents: 2 written");
  }

  @Test
  void aFolderWithInputsIsRefusedForTheOutputs() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), in);
    Map<String, UUID> before = Folders.contents(folder);
    for (Path target : new Path[] {in, link, folder, in.resolve("sub"), in.resolve("a.txt")}) {
      out = target;
      Run run = batch();
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).startsWith("cuteforce: " + target + ": ").hasLineCount(1);
    }
    assertThat(Folders.contents(folder)).isEqualTo(before);
  }

  @Test
  void noLinkLeadsAnOutputOntoAnInput() throws IOException {
    Path text = Folders.write(out, "c.txt.penn", "We are an input.");
    Folders.write(in, "c.txt", "We left.");
    Files.createSymbolicLink(in.resolve("d.txt"), text);
    Files.createSymbolicLink(out.resolve("sub"), in.resolve("sub"));
    Files.createSymbolicLink(out.resolve("a.txt.penn"), in.resolve("a.txt"));
    Map<String, UUID> before = Folders.contents(in);

    assertThat(batch().err())
        .contains("a.txt.penn is in the way", "c.txt.penn is in the way")
        .contains("d.txt: a link into the output folder", "sub is a link")
        .contains("0 written, 0 up to date, 4 failed");
    assertThat(Folders.contents(in)).isEqualTo(before);
  }

  @Test
  void aMovedCorpusKeepsItsOutputsAndAnotherCorpusMayNotTakeThem() throws IOException {
    batch();
    in = Files.move(in, folder.resolve("moved"));
    assertThat(batch().err()).contains("2 up to date");
    in = Folders.write(folder, "other/a.txt", "We left.").getParent();

    assertThat(batch().err()).contains("holds the outputs of", "moved");
    assertThat(out.resolve("a.txt.penn")).content().contains("otter");
  }

  @Test
  void aNewerOrDamagedStateIsRefused() throws IOException {
    batch();
    Folders.write(out, ".cuteforce/version", "cuteforce batch state 2\n");
    assertThat(batch().err()).contains(out + ": a newer CuteForce wrote it");
    Path version = Folders.write(out, ".cuteforce/version", "cutefo");
    assertThat(batch().err()).contains("version is damaged; delete that file");
    Files.delete(version);
    assertThat(batch().err()).contains("2 up to date");
  }

  @Test
  void aBadModelOrAMissingInputIsNamedBeforeAnythingIsWritten() throws IOException {
    Path model = Folders.write(folder, "my.model", "not a model");

    assertThat(Run.of("batch", in, out, "--model", model).err())
        .contains("my.model")
        .doesNotContain("internal error")
        .hasLineCount(1);
    assertThat(Run.of("batch", folder.resolve("x"), out).err()).contains("x: no such folder");
    assertThat(out).doesNotExist();
  }

  @Test
  void anEmptyFolderIsASuccess() throws IOException {
    in = Files.createDirectory(folder.resolve("nothing"));
    Run run = batch();

    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("0 documents");
  }
}

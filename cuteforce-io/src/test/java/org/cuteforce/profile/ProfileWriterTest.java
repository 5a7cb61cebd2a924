package org.cuteforce.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileWriterTest {
  private static final String RELATIONS =
      "item:\n  i-id :integer :key # its number\n  i-input :string\n\ntree:\n  t-id :integer\n";

  @TempDir Path folder;
  private Path in;
  private Path out;

  @BeforeEach
  void writeASkeleton() throws IOException {
    in = Files.createDirectory(folder.resolve("in"));
    out = folder.resolve("out");
    Files.writeString(in.resolve("relations"), RELATIONS);
    Files.writeString(in.resolve("item"), "\uFEFF1@one\r\n2@t\\swo");
    Files.writeString(in.resolve("tree"), "5\n");
  }

  private ProfileWriter create(Path target) throws IOException {
    return ProfileWriter.create(Profile.open(in), target, false);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void whatIsWrittenIsReadBack(boolean gzip) throws IOException {
    String awkward = "a@b \\s \\n\n\\";
    try (ProfileWriter writer = ProfileWriter.create(Profile.open(in), out, gzip)) {
      writer.add("parse", Map.of("parse-id", 7, "i-id", 2, "no-such-column", 1));
      writer.add("result", Map.of("parse-id", 7, "derivation", awkward, "mrs", "[ ]"));
      assertThat(out).doesNotExist();
      writer.commit();
    }
    List<Profile.Item> trees = new ArrayList<>();
    Profile.open(out).forEachTree(trees::add);

    assertThat(trees).containsExactly(new Profile.Item("2", "t@wo", awkward, "[ ]"));
    assertThat(out.resolve("tree")).isEmptyFile();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in", "out");
  }

  @Test
  void rowsAreCleanAndComplete() throws IOException {
    try (ProfileWriter writer = create(Files.createDirectory(out))) {
      writer.add("parse", Map.of("parse-id", 7));
      writer.commit();
    }
    assertThat(Files.readString(out.resolve("item"))).isEqualTo("1@one\n2@t\\swo\n");
    assertThat(out.resolve("parse")).hasContent("7@-1@-1@-1@");
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("relations", "item", "tree", "run", "parse", "result");
  }

  @Test
  void aSchemaThatLacksNothingIsKeptWithItsComments() throws IOException {
    try (ProfileWriter writer = create(out)) {
      writer.commit();
    }
    Files.writeString(
        in.resolve("relations"), Files.readString(out.resolve("relations")) + "# x\n");
    try (ProfileWriter writer = create(folder.resolve("second"))) {
      writer.commit();
    }
    assertThat(folder.resolve("second/relations")).hasSameBinaryContentAs(in.resolve("relations"));
  }

  @Test
  void withoutACommitNothingIsLeftAndASecondWriterIsKeptOut() throws IOException {
    try (ProfileWriter writer = create(out)) {
      writer.add("run", Map.of());
      assertThatIOException().isThrownBy(() -> create(out)).withMessageContaining("another run");
    }
    assertThat(folder.toFile().list()).containsExactly("in");
  }

  /** Windows would have refused to rename a folder with an open file. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void noFileInTheProfileIsOpenWhenItAppears() throws IOException {
    try (ProfileWriter writer = create(out);
        Stream<Path> descriptors = Files.list(Path.of("/proc/self/fd"))) {
      writer.commit();
      List<Path> open = new ArrayList<>();
      for (Path descriptor : descriptors.toList()) {
        try {
          open.add(Files.readSymbolicLink(descriptor));
        } catch (NoSuchFileException unused) {
          // It was closed meanwhile.
        }
      }
      Path real = out.toRealPath();
      assertThat(open).anyMatch(file -> file.endsWith(".out.draft.lock"));
      assertThat(open).noneMatch(file -> file.startsWith(real));
    }
  }

  @Test
  void neitherTheSourceNorAnythingElseIsOverwritten() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), in);
    for (Path target : List.of(in, link, link.resolve("a/b"), folder.resolve("x/../in"))) {
      assertThatIOException().isThrownBy(() -> create(target)).withMessageContaining("is read");
    }
    assertThatIOException().isThrownBy(() -> create(folder)).withMessageContaining("exists");
    Path own = Files.createFile(Files.createDirectory(folder.resolve(".out.draft")).resolve("own"));
    assertThatIOException().isThrownBy(() -> create(out)).withMessageContaining("in the way");
    assertThat(own).exists();
    assertThat(in.toFile().list()).containsExactlyInAnyOrder("relations", "item", "tree");
  }

  @Test
  void aTableCannotBeNamedOutOfItsFolder() throws IOException {
    Files.writeString(in.resolve("relations"), RELATIONS + "\n../x:\n  a :string\n");
    assertThatIOException().isThrownBy(() -> create(out)).withMessageContaining("'../x' is not");
  }
}

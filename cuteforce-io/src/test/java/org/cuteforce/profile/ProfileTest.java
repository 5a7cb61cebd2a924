package org.cuteforce.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.cuteforce.mrs.Predication;
import org.cuteforce.profile.Profile.Item;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileTest {
  private static final Path FIXTURE =
      Path.of(System.getProperty("cuteforce.root"), "src-test-resources", "profile");

  @TempDir Path dir;

  @BeforeEach
  void writeThreeItems() throws IOException {
    Files.copy(FIXTURE.resolve("relations"), dir.resolve("relations"));
    write("item", "1@one@1\n2@two@1\n3@three@1\n");
    write("parse", "11@1@1\n12@2@0\n13@3@1\n");
    write("result", "13@0@(c)\n11@0@(a)\n11@1@(b)\n");
  }

  private void write(String table, String content) throws IOException {
    Files.writeString(dir.resolve(table), content);
  }

  private void zip(String table, String content) throws IOException {
    Files.deleteIfExists(dir.resolve(table));
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(dir.resolve(table + ".gz")))) {
      out.write(content.getBytes(StandardCharsets.UTF_8));
    }
  }

  private List<Item> trees() throws IOException {
    List<Item> trees = new ArrayList<>();
    Profile.open(dir).forEachTree(trees::add);
    return trees;
  }

  private List<Item> items() throws IOException {
    List<Item> all = new ArrayList<>();
    try (Profile.Items items = Profile.open(dir).items()) {
      while (items.hasNext()) {
        all.add(items.next());
      }
    }
    return all;
  }

  @Test
  void anItemHasTheMrsOfItsPreferredResultWithOffsetsInChars() throws IOException {
    String relations = Files.readString(dir.resolve("relations"));
    write("relations", relations.replace("derivation :string", "derivation :string\n mrs :string"));
    write("item", "1@😀 one@1\n2@two@1\n3@three@1\n");
    write("result", "11@0@(a)@[ ]\n11@1@(b)@[ RELS: < [ one<2:5> LBL: h1 ] > ]\n13@0@(c)@\n");
    write("preference", "11@1@1\n");
    Predication one = trees().get(0).readMrs().predications().get(0);
    assertThat(List.of(one.begin(), one.end())).containsExactly(3, 6);
    assertThat(trees().get(1).readMrs()).isNull();
  }

  @Test
  void treesComeInResultOrderAndItemsInItemOrder() throws IOException {
    Item one = new Item("1", "one", "(a)", null);
    Item three = new Item("3", "three", "(c)", null);
    assertThat(trees()).containsExactly(three, one);
    assertThat(items()).containsExactly(one, new Item("2", "two", null, null), three);
  }

  @Test
  void theLatestPreferenceChoosesAmongResults() throws IOException {
    write("preference", "11@2@1\n11@1@0\n13@1@7\n");
    assertThat(trees()).extracting(Item::derivation).containsExactly("(c)", "(b)");
  }

  @Test
  void aSkeletonHasItemsAndNoTrees() throws IOException {
    Files.delete(dir.resolve("parse"));
    Files.delete(dir.resolve("result"));
    assertThat(items()).hasSize(3);
    assertThat(trees()).isEmpty();
  }

  @Test
  void tablesMayBeZippedAndSavedOnWindows() throws IOException {
    write("relations", "\uFEFF" + Files.readString(dir.resolve("relations")).replace("\n", "\r\n"));
    String derivation = "é".repeat(100_000);
    zip("result", "\uFEFF11@0@" + derivation + "\r\n\r\n13@0@(c)");
    assertThat(trees()).extracting(Item::derivation).containsExactly(derivation, "(c)");
  }

  @ParameterizedTest
  @CsvSource({"1000,plain", "2000,plain", "3000,zipped"})
  void aZippedTableCountsOnlyIfItIsNewerThanThePlainOne(long zippedAt, String text)
      throws IOException {
    zip("item", "1@zipped@1\n");
    write("item", "1@plain@1\n");
    Files.setLastModifiedTime(dir.resolve("item"), FileTime.fromMillis(2000));
    Files.setLastModifiedTime(dir.resolve("item.gz"), FileTime.fromMillis(zippedAt));
    assertThat(Profile.open(dir).sentences()).extracting(Item::text).containsExactly(text);
  }

  @ParameterizedTest
  @CsvSource({
    "11@1@0,'',",
    "11@1@1 11@2@0,11@1@1,",
    "11@2@0 11@1@1,11@1@1,",
    "11@1@0 11@2@1,11@2@1,(b)",
    "11@1@0,11@1@1,(b)",
    "11@1@-1,'',(a)",
    "13@1@0,'',(a)"
  })
  void anItemHasNoTreeIfItsLatestTreebankingRejectedAll(String tree, String preference, String gold)
      throws IOException {
    write(
        "relations",
        Files.readString(dir.resolve("relations"))
            + "\ntree:\n parse-id :integer\n t-version :integer\n t-active :integer\n");
    write("tree", tree.replace(' ', '\n'));
    write("preference", preference);
    assertThat(items().get(0).derivation()).isEqualTo(gold);
  }

  @Test
  void escapesAreUndoneOnce() throws IOException {
    write("result", "11@0@a\\sb\\nc\\\\sd\\e\n");
    assertThat(trees()).extracting(Item::derivation).containsExactly("a@b\nc\\sd\\e");
  }

  @Test
  void aBadRowIsReportedWithItsFileAndLine() throws IOException {
    write("result", "11@0@(a)\n13@0\n");
    assertThatIOException().isThrownBy(this::trees).withMessageContaining("result:2: expected");
    write("result", "99@0@(a)\n");
    assertThatIOException().isThrownBy(this::trees).withMessageContaining("result:1: parse 99");
    Files.writeString(dir.resolve("item"), "1@café@1\n", StandardCharsets.ISO_8859_1);
    assertThatIOException()
        .isThrownBy(this::trees)
        .withMessageContaining("item:1: not valid UTF-8");
  }

  @Test
  void aDamagedArchiveIsNamed() throws IOException {
    zip("result", "11@0@(a)\n");
    Path archive = dir.resolve("result.gz");
    Files.write(archive, Arrays.copyOf(Files.readAllBytes(archive), 14));
    assertThatIOException()
        .isThrownBy(this::trees)
        .withMessageContaining("result.gz: the gzip data is damaged after 0");
  }

  @Test
  void profilesAreFoundBelowAFolderInOrder(@TempDir Path top) throws IOException {
    assertThatIOException().isThrownBy(() -> Profile.find(top)).withMessageContaining("no profile");
    for (String name : List.of("b", "a/deep")) {
      Files.createFile(Files.createDirectories(top.resolve(name)).resolve("relations"));
    }
    assertThat(Profile.find(top)).containsExactly(top.resolve("a/deep"), top.resolve("b"));
    assertThat(Profile.find(dir)).containsExactly(dir);
    assertThatIOException().isThrownBy(() -> Profile.open(top)).withMessageContaining("relations");
  }
}

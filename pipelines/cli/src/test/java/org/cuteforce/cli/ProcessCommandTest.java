package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.cuteforce.profile.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProcessCommandTest {
  private static final Path PROFILE = Run.FIXTURES.resolve("profile");

  @TempDir Path folder;

  private static List<String> derivations(Path profile) throws IOException {
    List<String> derivations = new ArrayList<>();
    Profile.open(profile).forEachTree(item -> derivations.add(item.derivation()));
    return derivations;
  }

  @Test
  void theNewProfileHasTheItemsWithWhatParsePrintsForThem() throws IOException {
    Path out = folder.resolve("new/profile");
    List<Profile.Item> items = Profile.open(PROFILE).sentences();
    String lines = items.stream().map(Profile.Item::text).collect(Collectors.joining("\n"));
    Run run = Run.of("process", PROFILE, out, "--threads", 3);

    assertThat(run.status()).isZero();
    assertThat(run.err())
        .contains(items.size() + " items", items.size() + " with an MRS")
        .hasLineCount(1);
    assertThat(out.resolve("item")).hasSameBinaryContentAs(PROFILE.resolve("item"));
    assertThat(out.resolve("preference")).isEmptyFile();
    assertThat(out.resolve("run")).content().startsWith("0@").contains("CuteForce");
    assertThat(derivations(out))
        .isEqualTo(
            Run.withInput(lines, "parse", "--lines", "--format", "udf").out().lines().toList());
  }

  @Test
  void theParserAgreesWithItsOwnCompressedProfile() {
    Path out = folder.resolve("out");
    Run.of("process", PROFILE, out, "--udx", "--gzip");

    assertThat(out.resolve("result.gz")).exists();
    assertThat(Run.of("eval", out).out()).containsPattern("(?i)exact.*100");
  }

  @Test
  void readingsCountSpanningTreesAndTokensCountCodePoints() throws IOException {
    Path in = folder.resolve("in");
    Folders.write(
        in,
        "relations",
        "item:\n i-id :integer\n i-input :string\n\nparse:\n readings :integer\n p-input :string\n");
    Folders.write(in, "item", "1@We saw the otter with a lantern.\n2@\n3@😀 a\\sb.org \"");
    Path out = folder.resolve("out");
    assertThat(Run.of("process", in, out, "--beam", 16, "--nbest", 3).status()).isZero();

    List<String> parses = Files.readAllLines(out.resolve("parse"));
    assertThat(parses.get(0))
        .startsWith("3@(1, 0, 1, <0:2>, 1, \"We\", 0, \"null\", \"PRP\" 1.0) ");
    assertThat(parses.get(1)).isEqualTo("0@@2@0@2@");
    assertThat(parses.get(2)).contains("<2:9>, 1, \"a\\sb.org\"", "<10:11>, 1, \"\\\\\"\"");
    assertThat(Files.readAllLines(out.resolve("result")).stream().map(r -> r.substring(0, 3)))
        .startsWith("1@0", "1@1", "1@2", "3@0");
  }

  @Test
  void withAGrammarOnlyValidatedTreesAreReadingsAndNoResultLacksAnMrs() throws IOException {
    Path in = folder.resolve("in");
    Folders.write(
        in,
        "relations",
        "item:\n i-id :integer\n i-input :string\n\nparse:\n readings :integer\n\nresult:\n mrs :string\n");
    Folders.write(in, "item", "1@The dog barks.\n2@We saw the otter with a lantern.\n");
    Path toy = Run.FIXTURES.resolve("toy");
    Run.of("process", in, folder.resolve("validated"), "--grammar", toy);
    Run.of("process", in, folder.resolve("always"), "--grammar", toy, "--semantics", "always");

    for (String name : List.of("validated", "always")) {
      assertThat(Files.readAllLines(folder.resolve(name + "/parse")))
          .extracting(row -> row.charAt(0))
          .containsExactly('1', '0');
      assertThat(Files.readAllLines(folder.resolve(name + "/result")))
          .hasSize(name.equals("always") ? 2 : 1)
          .allMatch(row -> row.startsWith("[ TOP:"));
    }
    assertThat(Run.of("process", in, folder.resolve("none"), "--semantics", "validated").err())
        .contains("needs --grammar");
  }

  @Test
  void whatIsNoProfileIsNamed() {
    Run run = Run.of("process", folder, folder.resolve("out"));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains(folder + ": not a profile");
    assertThat(folder).isEmptyDirectory();
  }
}

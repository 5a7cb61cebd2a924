package org.cuteforce.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cuteforce.model.internal.UserCache;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CacheTest {
  private static final String TREE =
      Toy.udf("(np_frg_c (sp-hd_n_c the_1/the (n_pl-irreg_olr mouse_n1/mice)))");
  private static final FileTime LONG_AGO = FileTime.fromMillis(0);

  private final List<String> warnings = new ArrayList<>();
  private Path toy;
  private Path cache;

  @BeforeEach
  void copy(@TempDir Path folder) throws IOException {
    toy = Toy.copyTo(folder);
    cache = folder.resolve("cache");
  }

  private Verdict check() throws IOException {
    return Grammar.load(toy, cache, warnings::add).check(TREE);
  }

  private Path image() throws IOException {
    try (Stream<Path> files = Files.list(cache)) {
      List<Path> all = files.toList();
      assertThat(all).hasSize(1);
      return all.get(0);
    }
  }

  @Test
  void anImageIsReusedAndActsAsTheSourcesDo() throws IOException {
    check();
    Files.setLastModifiedTime(image(), LONG_AGO);
    assertThat(check()).isInstanceOf(Verdict.Valid.class).isEqualTo(Toy.GRAMMAR.check(TREE));
    assertThat(Files.getLastModifiedTime(image())).isEqualTo(LONG_AGO);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "lexicon.tdl, _mouse_n_1, _mouse_n_2",
    "irregs.tab, mice, meez",
    "toy.vpm, pl <> pl, pl <> du",
    "ace/config.tdl, root_informal, root_strict"
  })
  void aChangeShowsEvenIfTheDateStays(String name, String old, String changed) throws IOException {
    Verdict before = check();
    Path file = toy.resolve(name);
    FileTime date = Files.getLastModifiedTime(file);
    Toy.edit(file, old, changed);
    Files.setLastModifiedTime(file, date);
    assertThat(check()).isNotEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({"0, not the image", "8, its format is", "2000, checksum", "-1, checksum"})
  void anImageThatCannotBeReadIsReplaced(int place, String cause) throws IOException {
    Verdict before = check();
    byte[] intact = Files.readAllBytes(image());
    byte[] bytes = Arrays.copyOf(intact, place < 0 ? intact.length / 2 : intact.length);
    bytes[place < 0 ? 100 : place]++;
    Files.write(image(), bytes);
    assertThat(check()).isEqualTo(before);
    assertThat(warnings).singleElement().asString().contains(image().toString(), cause);
    assertThat(Files.readAllBytes(image())).isEqualTo(intact);
  }

  @Test
  void aCacheThatCannotBeWrittenCostsOnlyAWarning() throws IOException {
    Files.writeString(cache, "in the way");
    assertThat(check()).isInstanceOf(Verdict.Valid.class);
    assertThat(warnings).singleElement().asString().contains("CUTEFORCE_CACHE");
  }

  @Test
  void theEnvironmentChoosesTheFolder() {
    assertThat(UserCache.folder(Map.of("HOME", "h"))).isEqualTo(Path.of("h/.cache/cuteforce"));
    assertThat(UserCache.folder(Map.of("HOME", "h", "XDG_CACHE_HOME", "x")))
        .isEqualTo(Path.of("x/cuteforce"));
    assertThat(UserCache.folder(Map.of("XDG_CACHE_HOME", "x", "CUTEFORCE_CACHE", "c")))
        .isEqualTo(Path.of("c"));
  }
}

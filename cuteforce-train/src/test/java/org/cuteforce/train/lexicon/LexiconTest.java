package org.cuteforce.train.lexicon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cuteforce.train.lexicon.Lexicon.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LexiconTest {
  @TempDir Path dir;

  private Lexicon read(String tdl) throws IOException {
    Files.writeString(dir.resolve("lexicon.tdl"), tdl);
    return Lexicon.ofGrammar(dir);
  }

  @Test
  void entriesAreReadAroundCommentsAndDocstrings() throws IOException {
    String tdl =
        """
        \uFEFF; gone := t.
        #| also := t & [ ORTH < "gone" > ]. |#
        :begin :instance.
        Ad_Hoc := aj_le & \"""A "doc". string\""" [ A.B "no", ORTH < "ad", ; note
           "Hoc" >, C < "no", ... >, D ^[.$ ].
        marks := pt_le & [ STEM < "\\"", ";", "\\\\" > ] \"""After.\""" .
        marks :+ [ A b ].
        :end :instance.
        """;
    assertThat(read(tdl).entries())
        .containsExactly(
            new Entry("ad_hoc", "aj_le", List.of("ad", "Hoc")),
            new Entry("marks", "pt_le", List.of("\"", ";", "\\")));
  }

  @Test
  void aLaterDefinitionWins() throws IOException {
    Files.writeString(dir.resolve("gle.tdl"), "a := new_le.");
    Lexicon lexicon = read("a := old_le.");
    assertThat(lexicon.typeOf("A")).contains("new_le");
    assertThat(lexicon.typeOf("b")).isEmpty();
    assertThat(lexicon.entries()).hasSize(1);
  }

  @Test
  void headsComeFromTheTableOrElseFromTheName() throws IOException {
    Path table = Files.createDirectory(dir.resolve("etc")).resolve("rules.hds");
    Files.writeString(table, "; heads\nsb-hd_mc_c 2 0\n");
    assertThat(List.of("sb-hd_mc_c", "sb-hd_nmc_c", "hd-cmp_u_c", "n-n_crd-t_c", "mrk-nh_n_c"))
        .map(read("")::headOf)
        .containsExactly(0, 1, 0, 1, 0);
    Files.writeString(table, "a_c 1 0\nb_c 2 2\n");
    assertThatIOException().isThrownBy(() -> read("")).withMessageContaining("rules.hds:2: ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          b := t c := t.          ~ 8: expected '&', or the '.' that ends
          b := t & [ ORTH < > .   ~ 21: expected '&', ',' or ']'
          b := t & ].             ~ 10: expected a type
          b := t & [ ORTH "x ].   ~ 17: this string is never closed
          b := [ A b ].           ~ 1: b has no type
          b t.                    ~ 3: expected ':=' or ':+'
          """)
  void anErrorNamesTheFileAndTheLine(String line, String cause) {
    assertThatIOException()
        .isThrownBy(() -> read("a := t.\r\n" + line))
        .withMessageContaining("lexicon.tdl:2:" + cause);
  }

  @Test
  void aMissingLexiconIsNamed() {
    assertThatIOException()
        .isThrownBy(() -> Lexicon.ofGrammar(dir))
        .withMessageEndingWith("lexicon.tdl: no such file");
  }
}

package org.cuteforce.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cuteforce.io.GrammarException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourcesTest {
  private static final String TREE =
      Toy.udf("(np_frg_c (sp-hd_n_c the_1/the (n_pl-irreg_olr mouse_n1/mice)))");

  private final List<String> warnings = new ArrayList<>();
  private Path toy;

  @BeforeEach
  void copy(@TempDir Path folder) throws IOException {
    toy = Toy.copyTo(folder);
  }

  private Grammar compile() throws IOException {
    return Grammar.compile(toy, warnings::add);
  }

  private void append(String file, String text) throws IOException {
    Files.writeString(toy.resolve(file), text, StandardOpenOption.APPEND);
  }

  /** The mistake is appended to a file, and {@code @} marks where the caret must point. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          types.tdl   ~ a := sign & [ HEAD verb @SPR < > ].         ~ expected '&', ',' or ']'
          types.tdl   ~ a := sign & [ ORTH < @"open > ].            ~ this string is never closed
          types.tdl   ~ @#| open                                    ~ this comment is never closed
          types.tdl   ~ a @= sign.                                  ~ expected ':=' or ':+'
          types.tdl   ~ a := sign@                                  ~ expected '&', or the '.' that ends the definition, but the file ends
          types.tdl   ~ a := @sing.                                 ~ the type sing is not defined
          types.tdl   ~ a := sign & [ HEAD.@KASE nom ].             ~ no type introduces the feature KASE
          types.tdl   ~ a := *top* & [ F bool ]. b := a. c := b & [ HEAD @sg ] & sign. ~ in c at HEAD, head does not unify with sg
          types.tdl   ~ @a := [ HEAD verb ].                        ~ a has no supertype
          types.tdl   ~ @a := b. b := a.                            ~ a is its own supertype
          types.tdl   ~ @a := *top* & [ F a ].                      ~ a contains itself without end
          types.tdl   ~ @a := sign & [ SPR #x & [ REST #x ] ].      ~ a is a cyclic structure
          types.tdl   ~ @a := n_-_c_le & v_-_le.                    ~ the supertypes of a clash: at
          types.tdl   ~ a := verb & [ @NUM sg ].                    ~ the feature NUM is introduced by both
          types.tdl   ~ @a :+ [ HEAD verb ].                        ~ an addendum to a, which is not defined before
          types.tdl   ~ :include @"gone".                           ~ no such file
          types.tdl   ~ :include @"types".                          ~ includes itself
          toy.tdl     ~ @:begin :type.                              ~ this :begin has no :end
          toy.tdl     ~ @:end :instance.                            ~ this :end matches no :begin
          lexicon.tdl ~ a := n_-_c_le & [ HEAD @verb ].             ~ in a at HEAD, noun does not unify with verb
          lexicon.tdl ~ @a := n_-_c_le.                             ~ a has no spelling
          toy.tdl     ~ :begin :instance :status lex-rule. @a := %suffix (!q s) noun-rule. :end :instance. ~ the letter set !q is not defined
          toy.tdl     ~ :begin :instance :status rule. @a := phrase. :end :instance. ~ has no daughters
          irregs.tab  ~ @went go                                    ~ expected a form, a rule and a stem
          ace/qc.txt  ~ PUSH(HEAD) POP @POP                         ~ a POP that matches a PUSH
          ace/config.tdl ~ @parsing-roots := root_lost.             ~ the root condition root_lost is not defined
          ace/config.tdl ~ @orth-path := STEM.                      ~ no type introduces the feature STEM
          ace/config.tdl ~ @semantics-path := SEM.                  ~ SEM, which is not a feature
          ace/config.tdl ~ @irregular-forms := gone.tab.            ~ no such file
          """)
  void aMistakeIsShownWithItsFileItsLineAndACaret(String file, String marked, String cause)
      throws IOException {
    long line = Files.readString(toy.resolve(file)).lines().count() + 1;
    String text = marked.replace("@", "");
    int column = marked.indexOf('@');
    append(file, text + "\n");
    assertThatThrownBy(this::compile)
        .isInstanceOf(GrammarException.class)
        .hasMessageStartingWith(toy.resolve(file) + ":" + line + ":" + (column + 1) + ": ")
        .hasMessageContaining(cause)
        .hasMessageEndingWith("\n  " + text + "\n  " + " ".repeat(column) + "^");
  }

  @Test
  void theRarerNotationsAreRead() throws IOException {
    append(
        "types.tdl",
        """
        #| A comment #| within |# a comment. |#
        Old :< SIGN & \"""one\""" [ orth < 'symbol, "a \\"b\\"", ^[a-z]+\\$$, ... >, SPR < ... > ] \"""two\""".
        old :+ \"""Only words.\""".
        old :+ [ HEAD #| here |# . #| too |# CASE nom ].
        n_-_c_le :+ [ KEY.ARG0.NUM sg ].
        """);
    append("toy.tdl", "%(wild-card (?v ae\\)))\n");
    append("ace/config.tdl", ":begin :type.\nextra := old.\n:end :type.\nunknown := a/b.c \"d\" .");
    assertThat(compile().check(TREE).toString()).contains("NUM, pl does not unify with sg");
    assertThat(warnings).isEmpty();
  }

  @Test
  void aSecondDefinitionWinsWithAWarning() throws IOException {
    append("lexicon.tdl", "mouse_n1 := n_-_c_le & [ ORTH < \"mouse\" >, KEY.PRED \"_rodent\" ].");
    assertThat(compile().check(TREE).toString()).contains("_rodent");
    assertThat(warnings).singleElement().asString().contains("replaces", "lexicon.tdl:4:1");
  }

  @Test
  void deepBracketsAreRefusedButLongListsAreNot() throws IOException {
    append("types.tdl", "long := sign & [ ORTH < " + "\"a\", ".repeat(20_000) + "... > ].\n");
    assertThat(compile().check(TREE)).isInstanceOf(Verdict.Valid.class);
    append("types.tdl", "deep := sign & [ ORTH " + "< ".repeat(100_000));
    assertThatThrownBy(this::compile).hasMessageContaining("nested more than");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void filesMayHaveAByteOrderMarkAndCarriageReturns(String encoding) throws IOException {
    try (Stream<Path> files = Files.walk(toy)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String text = "\uFEFF" + Files.readString(file).strip().replace("\n", "\r\n");
        Files.writeString(file, text, Charset.forName(encoding));
      }
    }
    assertThat(compile().check(TREE)).isEqualTo(Toy.GRAMMAR.check(TREE));
  }

  @Test
  void theFirstLineMayNameTheEncoding() throws IOException {
    Path lexicon = toy.resolve("lexicon.tdl");
    String text = Files.readString(lexicon, StandardCharsets.UTF_8).replace("_mouse_n_1", "_мышь");
    Files.writeString(lexicon, "; -*- coding: koi8-r -*-\n" + text, Charset.forName("KOI8-R"));
    assertThat(compile().check(TREE).toString()).contains("_мышь");
  }

  @Test
  void aFolderWithoutAConfigurationIsNoGrammar() throws IOException {
    Files.delete(toy.resolve("ace/config.tdl"));
    assertThatThrownBy(this::compile)
        .hasMessage(toy + ": not a grammar, since it has no ace/config.tdl");
  }
}

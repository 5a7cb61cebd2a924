package org.cuteforce.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cuteforce.CuteForce;
import org.cuteforce.grammar.Grammar;
import org.cuteforce.grammar.Verdict;
import org.cuteforce.io.TextDecoder;
import org.cuteforce.overlay.Lattice;
import org.cuteforce.overlay.OverlayGrammar;
import org.cuteforce.overlay.OverlayOptions;
import org.cuteforce.overlay.Strategy;
import org.cuteforce.syntax.OverlayTree;
import org.cuteforce.train.corpus.PennTrees;
import org.cuteforce.train.corpus.Treebank;
import org.cuteforce.train.internal.corpus.ChunkCorpus;
import org.cuteforce.train.internal.corpus.Conllu;
import org.cuteforce.train.lexicon.Lexicon;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Each file that users write gives the same result, however an editor saved it. */
@ParameterizedClass
@EnumSource(value = EditorsTest.Editor.class, names = "CLEAN", mode = EnumSource.Mode.EXCLUDE)
class EditorsTest {
  private static final String MARK = "\uFEFF";

  enum Editor {
    CLEAN(UTF_8, text -> text),
    BYTE_ORDER_MARK(UTF_8, text -> MARK + text),
    CRLF(UTF_8, text -> text.replace("\n", "\r\n")),
    CR(UTF_8, text -> text.replace('\n', '\r')),
    NOTEPAD_UNICODE(UTF_16LE, text -> MARK + text.replace("\n", "\r\n")),
    BIG_ENDIAN(UTF_16BE, text -> MARK + text),
    NO_FINAL_NEWLINE(UTF_8, String::stripTrailing),
    TRAILING_BLANKS(UTF_8, text -> text.replace("\n", " \t\u00A0\n") + " \n"),
    TABS(UTF_8, text -> text.replace(' ', '\t')),
    NO_BREAK_SPACES(UTF_8, text -> text.replace(' ', '\u00A0'));

    private final Charset charset;
    private final UnaryOperator<String> change;

    Editor(Charset charset, UnaryOperator<String> change) {
      this.charset = charset;
      this.change = change;
    }

    /** The spaces in a profile's tables are data, which no editor may change. */
    void save(String text, Path file) throws IOException {
      boolean data = file.endsWith("item") || file.endsWith("result");
      boolean keep = data && (this == TABS || this == NO_BREAK_SPACES);
      Files.writeString(file, keep ? text : change.apply(text), charset);
    }
  }

  private interface Reading {
    Object read(Path path) throws IOException;
  }

  private static final String DERIVATIONS =
      """
      (root_informal
        (1 sb-hd_mc_c 0 0 3
          (2 sp-hd_n_c 0 0 2 (3 the_1 0 0 1 ("the")) (4 n_pl-irreg_olr 0 1 2 (5 mouse_n1 0 1 2 ("mice"))))
          (6 v_pst_olr 0 2 3 (7 bark_v1 0 2 3 ("barked")))))

      (1 she 0 0 1 ("she"))
      """;

  private static CuteForce stages;
  private static OverlayGrammar english;

  private final Editor editor;

  @TempDir private Path folder;

  EditorsTest(Editor editor) {
    this.editor = editor;
  }

  @BeforeAll
  static void load() throws IOException {
    stages = CuteForce.load();
    english = OverlayGrammar.english();
  }

  /** Compares what is read from a text, as the editor saves it and as it is. */
  private void assertSame(String text, Reading reading) throws IOException {
    Path file = folder.resolve("file");
    Editor.CLEAN.save(text, file);
    Object expected = reading.read(file);
    editor.save(text, file);
    assertThat(reading.read(file)).isEqualTo(expected);
  }

  /** Compares what is read from a file or a folder of the fixtures, and from the editor's copy. */
  private void assertSameAsFixture(String name, Reading reading) throws IOException {
    try (Stream<Path> files = Files.walk(Run.FIXTURES.resolve(name))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(Run.FIXTURES.relativize(file));
        Files.createDirectories(copy.getParent());
        editor.save(Files.readString(file).replace("\r", ""), copy);
      }
    }
    assertThat(reading.read(folder.resolve(name)))
        .isEqualTo(reading.read(Run.FIXTURES.resolve(name)));
  }

  private static Reader open(Path file) throws IOException {
    return new TextDecoder("file", true, "", warning -> {})
        .open(new ByteArrayInputStream(Files.readAllBytes(file)), null);
  }

  private static List<Verdict> check(Grammar grammar, Reader derivations) throws IOException {
    List<Verdict> verdicts = new ArrayList<>();
    new DerivationFile(derivations, "file").forEach((at, udf) -> verdicts.add(grammar.check(udf)));
    assertThat(verdicts).hasSize(2).first().isInstanceOf(Verdict.Valid.class);
    return verdicts;
  }

  @Test
  void aGrammarWithItsConfigurationMappingAndTables() throws IOException {
    assertSameAsFixture(
        "toy", toy -> check(Grammar.compile(toy, warning -> {}), new StringReader(DERIVATIONS)));
  }

  @Test
  void derivations() throws IOException {
    Grammar toy = Grammar.compile(Run.FIXTURES.resolve("toy"), warning -> {});
    assertSame(DERIVATIONS, file -> check(toy, open(file)));
  }

  @Test
  void aLexiconToTrainWith() throws IOException {
    assertSameAsFixture("grammar", grammar -> Lexicon.ofGrammar(grammar).entries());
  }

  @Test
  void aTableOfHeads() throws IOException {
    assertSame("sb-hd_mc_c 2 0 ; left\n", f -> Lexicon.read(List.of(), f).headOf("sb-hd_mc_c"));
  }

  @Test
  void aProfile() throws IOException {
    Lexicon lexicon = Lexicon.ofGrammar(Run.FIXTURES.resolve("grammar"));
    assertSameAsFixture("profile", profile -> Treebank.read(profile, lexicon));
  }

  @Test
  void pennTrees() throws IOException {
    assertSameAsFixture("compare.mrg", PennTrees::read);
  }

  @Test
  void conllu() throws IOException {
    assertSameAsFixture("tagged.conllu", Conllu::read);
  }

  @Test
  void conll2000() throws IOException {
    assertSameAsFixture("chunks.txt", f -> List.of(ChunkCorpus.recognizes(f), ChunkCorpus.read(f)));
  }

  private static OverlayTree parse(OverlayGrammar grammar, OverlayOptions options) {
    return stages.overlay(grammar, options).parse("We saw a boat with a sail.").get(0);
  }

  @Test
  void networks() throws IOException {
    assertSame(
        """
        class gear = 'sail oar' # A comment.
          | "red rudder"
        block FN2 VMOD
          -1 no-instrument if "with" and last.gear
        """,
        file -> parse(english.with(file), OverlayOptions.defaults()));
  }

  @Test
  void aStrategy() throws IOException {
    assertSame(
        "version 1 # A comment.\n\ninsertion sort-all\nspan 3\nweight NP:noun:final 0.5 NN=0.1\n",
        file -> parse(english, OverlayOptions.defaults().withStrategy(Strategy.of("" + file))));
  }

  @Test
  void lattices() throws IOException {
    assertSame(
        "version 1\n0 1 we 0.9 # A comment.\n1 2 sail 0.4\n\n0 1 café 1\n",
        file -> {
          List<Lattice> lattices = new ArrayList<>();
          Lattice.read(open(file), "file", lattices::add);
          return lattices;
        });
  }
}

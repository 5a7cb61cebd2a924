package org.cuteforce.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Random;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.format.Format;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Predication;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.text.Tokenizer;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A user's own entries, token mapping, lexical filtering and idioms, over the toy grammar. */
class LexiconTest {
  private static final String TYPES =
      """
      ord_ne := token-class.
      n_-_c-odd_le := common-noun.
      n_-_c-pl-idm_le := common-noun.
      v_np_idm_le := v_np_le.
      aj_-_i-ord-gen_le := nominal-word &
        [ HEAD noun, INFLECTED +, KEY [ PRED "ord", CARG #name ], TOKENS.+LIST < [ +CARG #name ] > ].
      idiom := *top* & [ INPUT mrs ].
      """;

  private static final String INSTANCES =
      """
      :begin :instance :status lex-entry.
      zorb_n1 := n_-_c_le & [ ORTH < "zorb" >, KEY.PRED "_zorb_n_1" ].
      blick_n1 := n_-_c-odd_le & [ ORTH < "blick" >, KEY.PRED "_blick_n_1" ].
      snarf_v1 := v_np_le & [ ORTH < "snarf" >, KEY.PRED "_snarf_v_1" ].
      rechase_v1 := v_np_le & [ ORTH < "rechase" >, KEY.PRED "_rechase_v_1" ].
      hot_dog_n9 := n_-_c_le & [ ORTH < "hot", "dog" >, KEY.PRED "_hot+dog_n_1" ].
      ; The model knows this one as a noun.
      table_n1 := v_-_le & [ ORTH < "table" >, KEY.PRED "_table_v_1" ].
      bucket_n1 := n_-_c_le & [ ORTH < "bucket" >, KEY.PRED "_bucket_n_1" ].
      bucket_n1_i := n_-_c-pl-idm_le & [ ORTH < "bucket" >, KEY.PRED "_bucket_n_i" ].
      kick_v1 := v_np_le & [ ORTH < "kick" >, KEY.PRED "_kick_v_1" ].
      kick_v1_i := v_np_idm_le & [ ORTH < "kick" >, KEY.PRED "_kick_v_i" ].
      :end :instance.
      :begin :instance :status generic-lex-entry.
      generic_ord_ne := aj_-_i-ord-gen_le & [ ORTH < "_ord_" >, TOKENS.+LIST < [ +CLASS ord_ne ] > ].
      :end :instance.
      :begin :instance :status token-mapping-rule.
      ord_tmr := chart-rule &
        [ +INPUT < [ +FORM #form & ^[[:digit:]]+(st|nd|rd|th)$ ] >,
          +OUTPUT < [ +FORM #form, +CLASS ord_ne, +TAGS < > ] >, +POSITION "O1@I1" ].
      join_tmr := chart-rule &
        [ +INPUT < [ +FORM ^([0-9]+)$ ], [ +FORM "-" ], [ +FORM ^(th)$ ] >,
          +OUTPUT < [ +FORM "${I1:+FORM:1}${I3:+FORM:1}", +CLASS ord_ne, +TAGS < > ] >,
          +POSITION "I1<I2<I3, O1@I1, O1@I3" ].
      :end :instance.
      :begin :instance :status lexical-filtering-rule.
      native_lfr := chart-rule &
        [ +CONTEXT < [ HEAD noun ] >, +INPUT < [ HEAD noun ] >, +POSITION "I1@C1" ].
      :end :instance.
      """;

  private static final String IDIOMS =
      """
      kick+bucket := idiom &
        [ INPUT.RELS <! [ PRED "_kick_v_i", ARG2 #it ], [ PRED "_bucket_n_i", ARG0 #it ] !> ].
      """;

  @TempDir static Path shared;
  @TempDir Path folder;

  private static Grammar grammar;
  private static Parser parser;

  private static Path write(Path folder) throws IOException {
    Path toy = Toy.copyTo(folder);
    Files.writeString(toy.resolve("types.tdl"), TYPES, StandardOpenOption.APPEND);
    Files.writeString(toy.resolve("toy.tdl"), INSTANCES, StandardOpenOption.APPEND);
    Files.writeString(toy.resolve("idioms.mtr"), IDIOMS);
    Files.writeString(toy.resolve("more.tab"), "\"\nzorbim N_PL-IRREG_OLR zorb\n\"\n");
    Toy.edit(
        toy.resolve("ace/config.tdl"),
        "../irregs.tab.",
        "../irregs.tab ../more.tab.\nidiom-rules := ../idioms.mtr.");
    return toy;
  }

  @BeforeAll
  static void load() throws IOException {
    Path toy = write(shared);
    // The second load reads the image.
    Grammar.load(toy, shared.resolve("cache"), Assertions::fail);
    grammar = Grammar.load(toy, shared.resolve("cache"), Assertions::fail);
    parser = Parser.of(ParserOptions.defaults().withGrammar(grammar));
  }

  private static List<String> predicates(String text) {
    Mrs mrs = parser.parse(Tokenizer.sentence(text)).derivation().mrs();
    assertThat(mrs).as(text).isNotNull();
    return mrs.predications().stream().map(Predication::predicate).toList();
  }

  private static String reason(String subject) {
    Verdict verdict =
        grammar.check(
            Toy.udf(
                "(sb-hd_mc_c (sp-hd_n_c the_1/the " + subject + ") (v_pst_olr bark_v1/barked))"));
    return verdict instanceof Verdict.Invalid invalid ? invalid.reason() : "valid";
  }

  @ParameterizedTest
  @CsvSource({
    "The zorb barks., _zorb_n_1",
    "The zorbs bark., _zorb_n_1",
    "The zorbim bark., _zorb_n_1",
    "The blick barks., _blick_n_1",
    "She snarfed him., _snarf_v_1",
    "She rechased him., _rechase_v_1",
    "The hot dogs bark., _hot+dog_n_1",
    "The field mice bark., _field+mouse_n_1",
    "The dog tables., _table_v_1",
    "The 2nd barks., ord",
    "She kicked the buckets., _bucket_n_i",
    "She kicked the dog., _kick_v_1",
    "The buckets bark., _bucket_n_1"
  })
  void theGrammarsOwnEntriesAreUsed(String text, String predicate) {
    assertThat(predicates(text)).contains(predicate);
  }

  @ParameterizedTest
  @CsvSource({
    "(n_sg_ilr generic_mass_count_noun/blorf), valid",
    "(n_pl_olr generic_mass_count_noun/blorfs), valid",
    "(n_pl_olr generic_mass_count_noun/blorf), is not spelled so",
    "(n_sg_ilr generic_mass_count_noun/zorb), native_lfr removes it in favour of zorb_n1",
    "(n_pl_olr generic_mass_count_noun/zorbs), native_lfr removes it in favour of zorb_n1",
    "(n_sg_ilr generic_mass_count_noun/bark), valid",
    "(n_sg_ilr generic_mass_count_noun/2nd), +TAGS",
    "(n_sg_ilr generic_mass_count_noun/€), no token",
    "generic_ord_ne/2nd, valid",
    "generic_ord_ne/5-th, valid",
    "generic_ord_ne/blorf, +CLASS",
    "(n_sg_ilr bucket_n1_i/bucket), _bucket_n_i lacks the rest of its idiom"
  })
  void aWordIsHeldToTheRulesForTokensEntriesAndIdioms(String subject, String expected) {
    assertThat(reason(subject)).contains(expected);
  }

  @Test
  void anIdiomsWordsMustStandInItsRelations() {
    String tree =
        """
        (sb-hd_mc_c (sp-hd_n_c the_1/the (n_sg_ilr bucket_n1_i/bucket))
          (hd-cmp_u_c (v_pst_olr kick_v1_i/kicked) (hdn_bnp-qnt_c him/him)))""";
    assertThat(grammar.check(Toy.udf(tree)))
        .isInstanceOfSatisfying(
            Verdict.Invalid.class, invalid -> assertThat(invalid.reason()).contains("its idiom"));
  }

  @Test
  void aMalformedExpressionIsRefusedWithItsPlace() throws IOException {
    Path toy = write(folder);
    Toy.edit(toy.resolve("toy.tdl"), "(st|nd|rd|th)", "(st|nd");
    assertThatThrownBy(() -> Grammar.compile(toy, Assertions::fail))
        .hasMessageMatching("(?s).*toy.tdl:\\d+:1: ord_tmr has a malformed regular expression.*");
  }

  @Test
  void otherRootConditionsReplaceTheGrammarsOwn() throws IOException {
    ParserOptions strict =
        ParserOptions.defaults().withGrammar(grammar.withRoots(List.of("ROOT_STRICT")));
    Parser own = Parser.of(strict);
    assertThat(parser.parse("The dog barks").get(0).derivation().validated()).isTrue();
    assertThat(own.parse("The dog barks").get(0).derivation().validated()).isFalse();
    assertThat(own.parse("The dog barks.").get(0).derivation().validated()).isTrue();
    assertThatThrownBy(() -> grammar.withRoots(List.of("hd-pct_c")))
        .hasMessage("the grammar has no root condition hd-pct_c");
  }

  /** The parser builds in place and remembers words; the check copies, and remembers nothing. */
  @Test
  void whateverIsValidatedRebuildsWithTheSameMeaning() {
    String[] subjects = {"The zorb", "The hot dogs", "She", "They", "Zorblat", "The blorf", "Him"};
    String[] verbs = {"barks", "bark", "kicked", "gave up", "snarfs", "chased", "likes"};
    String[] objects = {"", "", " him", " she", " the bucket", " the field mice", " the 3rd"};
    Random random = new Random(1);
    int validated = 0;
    for (int i = 0; i < 300; i++) {
      String text =
          subjects[random.nextInt(7)] + " " + verbs[random.nextInt(7)] + objects[random.nextInt(7)];
      for (Analysis analysis : parser.parse(Tokenizer.sentence(text + "."), 3)) {
        if (analysis.derivation().validated()) {
          validated++;
          StringBuilder udf = new StringBuilder();
          Format.UDF.write(analysis, udf);
          assertThat(grammar.check(udf.toString(), text + "."))
              .as(text)
              .isInstanceOfSatisfying(
                  Verdict.Valid.class,
                  valid ->
                      assertThat(valid.derivation().mrs()).isEqualTo(analysis.derivation().mrs()));
        }
      }
    }
    assertThat(validated).isGreaterThan(50);
  }
}

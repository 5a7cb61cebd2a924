package org.cuteforce.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.format.Format;
import org.cuteforce.internal.IncrementalPipeline;
import org.cuteforce.mrs.Predication;
import org.cuteforce.parse.IncrementalParser;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.parse.ParserOptions.Backtracking;
import org.cuteforce.parse.ParserOptions.Constraint;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Tokenizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ParsingTest {
  private static final ParserOptions UNIFY = ParserOptions.defaults().withGrammar(Toy.GRAMMAR);
  private static final List<String> GOOD =
      List.of("The dog barks.", "The dogs chase the mice.", "She likes him.", "They gave up.");
  private static final List<String> BAD =
      List.of("The dog bark.", "Him likes she.", "The dog chases.", "Colourless ideas sleep.", "");

  static List<ParserOptions> searches() {
    return List.of(
        UNIFY,
        UNIFY.withBeam(16),
        UNIFY.withBacktracking(Backtracking.NONE),
        UNIFY.withBacktracking(Backtracking.BASELINE),
        UNIFY.withBacktracking(Backtracking.OPTIMISTIC));
  }

  private static Analysis parse(ParserOptions options, String text) {
    return Parser.of(options).parse(Tokenizer.sentence(text));
  }

  private static List<Predication> predications(String text) {
    return parse(UNIFY, text).derivation().mrs().predications();
  }

  @ParameterizedTest
  @MethodSource("searches")
  void whatASearchValidatesTheGrammarRebuildsAlike(ParserOptions options) {
    for (String text : GOOD) {
      Analysis analysis = parse(options, text);
      assertThat(analysis.derivation().validated()).as(text).isTrue();
      StringBuilder udf = new StringBuilder();
      Format.UDF.write(analysis, udf);
      assertThat(Toy.GRAMMAR.check(udf.toString(), text))
          .isInstanceOfSatisfying(
              Verdict.Valid.class,
              valid -> assertThat(valid.derivation().mrs()).isEqualTo(analysis.derivation().mrs()));
    }
  }

  @ParameterizedTest
  @MethodSource("searches")
  void whereNothingUnifiesTheResultIsThatOfTheCfg(ParserOptions options) {
    for (String text : BAD) {
      Analysis analysis = parse(options, text);
      assertThat(analysis.derivation().validated()).as(text).isFalse();
      assertThat(analysis).isEqualTo(parse(options.withConstraint(Constraint.CFG), text));
    }
  }

  @ParameterizedTest
  @MethodSource("searches")
  void wordByWordAndStageByStageGiveTheSame(ParserOptions options) throws IOException {
    Parser pipeline = Parser.of(options);
    IncrementalParser incremental = new IncrementalPipeline(pipeline.stages());
    String lengthy = "The dog barks and barks at all the mice that she likes to chase at night.";
    for (String text : List.of(GOOD.get(1), BAD.get(0), lengthy, GOOD.get(3))) {
      Sentence sentence = Tokenizer.sentence(text);
      Analysis batch = pipeline.parse(sentence);
      for (String word : text.split(" ", -1)) {
        incremental.push(word);
      }
      assertThat(incremental.finish().analysis()).isEqualTo(batch);
      Sheet staged =
          Sheet.of(sentence)
              .with(Layers.POS_TAGS, batch.posTags())
              .with(Layers.SUPERTAGS, batch.get(Layers.SUPERTAGS));
      assertThat(pipeline.stages().pipeline().run(staged).derivation())
          .isEqualTo(batch.derivation());
    }
  }

  @Test
  void theEntriesOfATypeAreTriedUntilOneFits() {
    assertThat(parse(UNIFY, "They gave up.").derivation().items())
        .extracting(LexicalItem::entry)
        .contains("give_up_v1");
    assertThat(predications("They gave up."))
        .extracting(Predication::predicate)
        .contains("_give_v_up");
  }

  @Test
  void anEntryThatTheGrammarNamesOtherwiseIsFoundByItsSpelling() {
    assertThat(parse(UNIFY, "She likes him.").derivation().items())
        .extracting(LexicalItem::entry)
        .contains("fond_of_v1");
  }

  @Test
  void namesGetAConstantAndUnknownWordsAPredicate() {
    assertThat(predications("Zorblat barks.").get(0).constant()).isEqualTo("Zorblat");
    assertThat(predications("The blorf barks.").get(1).predicate())
        .isEqualToIgnoringCase("_blorf/NN_u_unknown");
  }

  @Test
  void theBestFewAreAllValidatedOrElseThoseOfTheCfg() {
    Parser pipeline = Parser.of(UNIFY);
    Sentence good = Tokenizer.sentence(GOOD.get(0));
    assertThat(pipeline.parse(good, 5))
        .startsWith(pipeline.parse(good))
        .doesNotHaveDuplicates()
        .extracting(Analysis::derivation)
        .allMatch(Derivation::validated);
    Sentence bad = Tokenizer.sentence(BAD.get(0));
    assertThat(pipeline.parse(bad, 3)).isEqualTo(Parser.of(ParserOptions.defaults()).parse(bad, 3));
  }

  @Test
  void theTraceTellsOfVetoesRetriesAndTheFallback() {
    Parser pipeline = Parser.of(UNIFY);
    Sentence sentence = Tokenizer.sentence(BAD.get(0));
    assertThat(
            pipeline
                .stages()
                .pipeline(1, true, unused -> {})
                .run(Sheet.of(sentence))
                .get(Layers.TRACE))
        .containsSubsequence(
            "vetoed", "try again with a beam of 16", "fall back to the CFG", "ACCEPT");
  }

  @Test
  void aSentenceThatIsNotValidatedHasAMeaningWhereverThatCanBeMarked() {
    Analysis bad = parse(UNIFY, BAD.get(0));

    assertThat(bad.facts()).isNotEmpty();
    assertThat(List.of(Format.JSON, Format.MRS_JSON))
        .allMatch(format -> format.text(bad).contains("\"predicted\":true"));
    assertThat(List.of(Format.MRS, Format.EDS, Format.DMRS))
        .allMatch(format -> format.text(bad).equals("\n"));
    assertThat(Format.MRS.text(parse(UNIFY.withPrediction(true), BAD.get(0)))).contains("_dog_n_1");
    assertThat(parse(UNIFY.withPrediction(false), BAD.get(0)).facts()).isEmpty();
  }

  @Test
  void unificationNeedsAGrammar() {
    assertThatThrownBy(() -> ParserOptions.defaults().withConstraint(Constraint.UNIFY))
        .hasMessageContaining("needs a grammar");
  }
}

package org.cuteforce.facts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.cuteforce.CuteForce;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Tokenizer;
import org.junit.jupiter.api.Test;

class FactTest {
  private static List<String> facts(String text) throws IOException {
    Sheet sheet = CuteForce.load().pipeline().run(Sheet.of(Tokenizer.sentence(text)), Layers.FACTS);
    return sheet.get(Layers.FACTS).stream()
        .map(
            fact ->
                fact.lemma()
                    + " "
                    + fact.role()
                    + " "
                    + text.substring(fact.phrase().begin(), fact.phrase().end())
                    + (fact.negated() ? " -" : "")
                    + (fact.asked() ? " ?" : "")
                    + (fact.modal() ? " ~" : ""))
        .toList();
  }

  @Test
  void controlGapsPassivesAndNegationAreResolved() throws IOException {
    assertThat(facts("The report that Mia tried to finish was not read by the board."))
        .containsExactly(
            "try ARG1 Mia",
            "try ARG2 to finish",
            "finish ARG1 Mia",
            "finish ARG2 The report that Mia tried to finish",
            "read ARG1 the board -",
            "read ARG2 The report that Mia tried to finish -");
  }

  @Test
  void eachConjunctHasARowAndAPrepositionNamesItsRole() throws IOException {
    assertThat(facts("Kim and Sandy may sing on Monday."))
        .containsExactly("sing ARG1 Kim ~", "sing ARG1 Sandy ~", "sing on Monday ~");
  }

  @Test
  void aQuestionAndANegativeQuantifierShow() throws IOException {
    assertThat(facts("Did the dog bark?")).containsExactly("bark ARG1 the dog ?");
    assertThat(facts("No old dog barked."))
        .containsExactly("old ARG1 No old dog", "bark ARG1 No old dog -");
  }

  @Test
  void aCellStaysOneCellOfText() {
    StringBuilder out = new StringBuilder();

    FactTable.write(List.of("=1+1", " @a\tb\nc", "\"x\"", -1L, true), out);

    assertThat(out).hasToString("'=1+1\t'@a b c\t\"\"\"x\"\"\"\t-1\ttrue\n");
  }
}

package org.cuteforce.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cuteforce.text.Sentence;
import org.cuteforce.train.corpus.PennTree;
import org.cuteforce.train.corpus.PennTrees;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PennSpacingTest {
  @Test
  void cliticsHyphensAndPunctuationAreJoinedAndTheWordsAreKept(@TempDir Path folder)
      throws IOException {
    PennTree tree =
        PennTrees.read(
                Files.writeString(
                    folder.resolve("tree"),
                    """
                (S (NNP Mira) (POS 's) (`` ") (JJ ice) (HYPH -) (JJ cold) ('' ") (NN soup) (: -)
                   (-LRB- -LRB-) ($ $) (CD 3) (-RRB- -RRB-) (VBZ is) (RB n't) (JJ cheap) (. .))
                """))
            .get(0);
    Sentence joined = PennSpacing.join(tree);
    assertThat(joined.text()).isEqualTo("Mira's \"ice-cold\" soup - ($3) isn't cheap.");
    assertThat(joined.tokens())
        .map(word -> joined.text().substring(word.begin(), word.end()))
        .isEqualTo(tree.words());
  }
}

package org.cuteforce.chunk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.text.Tokenizer;
import org.junit.jupiter.api.Test;

class Conll2000Test {
  private static final Sentence SENTENCE = Tokenizer.sentence("Feed them the crumbs.");
  private static final List<String> TAGS = List.of("VB", "PRP", "DT", "NNS", ".");

  private static String write(Sentence sentence, List<String> tags, Chunk... chunks) {
    StringBuilder out = new StringBuilder();
    Conll2000.write(sentence, tags, List.of(chunks), out);
    return out.toString();
  }

  @Test
  void eachChunkBeginsWithItsOwnTag() {
    assertThat(write(SENTENCE, TAGS, new Chunk("NP", 1, 2), new Chunk("NP", 2, 4)))
        .isEqualTo("Feed VB O\nthem PRP B-NP\nthe DT B-NP\ncrumbs NNS I-NP\n. . O\n\n");
  }

  @Test
  void aRowHasThreeColumnsWhateverItsTokenHolds() {
    Sentence sentence = new Sentence("New\nYork", 0, List.of(new Token(0, 8)));
    assertThat(write(sentence, List.of(""))).isEqualTo("New_York _ O\n\n");
  }

  @Test
  void aBlankLineGivesNothing() {
    assertThat(write(Tokenizer.sentence(""), List.of())).isEmpty();
  }

  @Test
  void chunksThatOverlapOrRunPastTheSentenceAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> write(SENTENCE, TAGS, new Chunk("NP", 1, 3), new Chunk("NP", 2, 4)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> write(SENTENCE, TAGS, new Chunk("NP", 4, 6)));
  }
}

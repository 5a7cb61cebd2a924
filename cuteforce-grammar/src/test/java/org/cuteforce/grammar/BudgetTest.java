package org.cuteforce.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.parse.internal.Signs;
import org.cuteforce.text.Tokenizer;
import org.junit.jupiter.api.Test;

class BudgetTest {
  @Test
  void aSentenceThatFillsTheMemoryDoesNotCostTheNext() {
    Signs signs = Toy.GRAMMAR.newSigns(1 << 20);
    LexicalItem dog = new LexicalItem(0, 3, "dog_n1", "n_-_c_le", List.of("n_sg_ilr"));
    int count = 0;
    while (count < 100_000 && signs.word(dog, "dog", true) != Signs.NONE) {
      count++;
    }
    assertThat(count).isBetween(100, 99_999);
    assertThat(signs.isFull()).isTrue();
    signs.clear();
    assertThat(signs.word(dog, "dog", true)).isNotEqualTo(Signs.NONE);
  }

  @Test
  void manyThreadsLeaveRoomForFewerDerivations() throws IOException {
    ParserOptions options = ParserOptions.defaults().withThreads(1 << 20);
    assertThat(options.memory()).isEqualTo(4 << 20);
    String text = "She saw a dog in the park and ".repeat(3) + "he saw a man on a hill.";
    int room = (int) (options.memory() / 400 / Tokenizer.tokenize(text).size());
    assertThat(Parser.of(options).parse(Tokenizer.sentence(text), 1024)).hasSizeBetween(2, room);
  }
}

package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Text that is far from English prose still comes out whole, from each parser. */
@Timeout(120)
class ExtremeInputTest {
  private static final List<String> PARSERS =
      List.of(
          "--beam=4",
          "--backtrack=optimistic",
          "--model=accurate",
          "--grammar=" + Run.FIXTURES.resolve("toy"),
          "--parser=overlay",
          "--parser=overlay\n--strategy=tuned");

  @TempDir Path folder;

  static Stream<Arguments> texts() {
    return Stream.of(
        Arguments.of("a long word", "q".repeat(150_000), 'q'),
        Arguments.of("open brackets", "[ж ".repeat(2_500), 'ж'),
        Arguments.of("other scripts", "Мы ждём. 東京に行く。 مرحبا ж नमस्ते 👩‍🔬 ".repeat(50), 'ж'));
  }

  private static Run parse(Path file, String parser) {
    Stream<Object> command = Stream.of("parse", "--lines", "--format=penn", file);
    return Run.of(Stream.concat(command, parser.lines()).toArray());
  }

  private static long count(String text, char letter) {
    return text.chars().filter(c -> c == letter).count();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("texts")
  void noLetterIsLost(String name, String text, char letter) throws IOException {
    Path file = Files.writeString(folder.resolve("text"), text);
    for (String parser : PARSERS) {
      Run run = parse(file, parser);
      assertThat(run.status()).as(parser).isZero();
      assertThat(count(run.out(), letter)).as(parser).isEqualTo(count(text, letter));
    }
  }

  @Test
  void halfASurrogatePairIsRefusedWithItsPlace() throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(64);
    "\uFEFFThe \uDE00 dog barks.".chars().forEach(c -> bytes.putChar((char) c));
    Path file = Files.write(folder.resolve("text"), Arrays.copyOf(bytes.array(), bytes.position()));
    for (String parser : PARSERS) {
      Run run = parse(file, parser);
      assertThat(run.status()).as(parser).isEqualTo(1);
      assertThat(run.err()).as(parser).contains(file + ": line 1, byte 10", "--encoding");
    }
  }
}

package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.SentenceSplitter;
import org.cuteforce.text.Token;
import org.cuteforce.text.Tokenizer;

/** What holds of every parser in every mode. Each try of a property goes through all the modes. */
class InvariantsTest {
  private static final int THREADS = 3;

  /** In a piece, these enclose what is no text: it lies in one leaf, or in none. */
  private static final String OPEN = "‹";

  private static final String CLOSE = "›";

  /** The toy grammar validates these, so that unification gets to succeed. */
  private static final List<String> GRAMMATICAL =
      List.of("The dog barks.", "The dogs chase the mice.", "She likes Zorblat.", "They gave up.");

  private static final List<String> WORDS =
      List.of(
          ("the dog~old maps~we~saw~has left~to sail~in~of~and~that~was~as well as~don't~Ann’s~U.S."
                  + "~anti-war~well-known~8 3/4~$5~12%~,~.~?~!~(~)~\"~'~--~...~:-)~&amp;~a@b.example"
                  + "~\\~cafe\u0301~👩‍🔬~𐐀𐐨~東京。~שלום~مرحبا~नमस्ते~\uD83D ~ \uDE00~\u0007~\0~ ⌊ ~ ⌋ ~ ¦ ")
              .split("~"));

  private static final List<String> MARKUP =
      List.of(
          "‹⌊/›italics‹/⌋›",
          "‹⌊>›robot‹¦link>⌋›s",
          "‹⌊=›Title‹¦2=⌋›",
          "⌊‹×a + b×⌋›",
          "⌊‹λ/x/¦IPAλ⌋›",
          "‹⌊#›",
          "‹\u200B›",
          "soft‹\u00AD›ly");

  private static final List<String> GAPS =
      List.of(" ", " ", " ", " ", "", "\t", "\r\n", "\n\n", "\u00A0", "\u3000");

  private static List<Mode> modes;
  private static ExecutorService threads;

  @BeforeContainer
  static void start() throws IOException {
    modes = Mode.all();
    threads = Executors.newFixedThreadPool(THREADS);
  }

  @AfterContainer
  static void stop() {
    threads.shutdown();
  }

  @Provide
  Arbitrary<String> annotatedTexts() {
    Arbitrary<String> pieces =
        Arbitraries.of(Stream.of(GRAMMATICAL, WORDS, MARKUP).flatMap(List::stream).toList());
    return pieces
        .flatMap(piece -> Arbitraries.of(GAPS).map(gap -> piece + gap))
        .list()
        .ofMaxSize(16)
        .map(list -> String.join("", list));
  }

  @Provide
  Arbitrary<List<Sentence>> sentences() {
    return Arbitraries.oneOf(Arbitraries.of(GRAMMATICAL), annotatedTexts())
        .map(text -> Tokenizer.sentence(plain(text)))
        .list()
        .ofSize(THREADS + 1);
  }

  private static String plain(String annotated) {
    return annotated.replace(OPEN, "").replace(CLOSE, "");
  }

  /** Returns a pattern for the number of leaves over each {@code char}. */
  private static String expectedCounts(String annotated) {
    StringBuilder pattern = new StringBuilder();
    boolean text = true;
    for (char c : annotated.toCharArray()) {
      if (c == OPEN.charAt(0) || c == CLOSE.charAt(0)) {
        text = !text;
      } else {
        pattern.append(text && !isSpace(c) ? "1" : "[01]");
      }
    }
    return pattern.toString();
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  /** Leaves are placed in the whole text by their offsets alone, so this tests those as well. */
  @Property(seed = "1", tries = 30)
  void everyCharacterOfTextLiesInExactlyOneLeaf(@ForAll("annotatedTexts") String annotated) {
    String text = plain(annotated);
    List<Sentence> sentences = SentenceSplitter.split(text);
    for (Mode mode : modes) {
      Function<Sentence, List<Mode.Result>> parser = mode.fresh().get();
      List<List<Mode.Result>> results = sentences.stream().map(parser).toList();
      for (int rank = 0; rank < mostIn(results); rank++) {
        char[] counts = "0".repeat(text.length()).toCharArray();
        for (int i = 0; i < sentences.size(); i++) {
          int origin = text.offsetByCodePoints(0, (int) sentences.get(i).offset());
          List<Mode.Result> ranked = results.get(i);
          for (Token leaf : ranked.get(Math.min(rank, ranked.size() - 1)).leaves()) {
            for (int at = leaf.begin(); at < leaf.end(); at++) {
              counts[origin + at]++;
            }
          }
        }
        assertThat(new String(counts)).as(mode.name()).matches(expectedCounts(annotated));
      }
    }
  }

  private static int mostIn(List<List<Mode.Result>> results) {
    return results.stream().mapToInt(List::size).max().orElse(0);
  }

  @Property(seed = "2", tries = 15)
  void leavesAreInOrderAndCutNeitherIntoWhiteSpaceNorIntoACharacter(
      @ForAll("annotatedTexts") String annotated) {
    String text = plain(annotated);
    for (Mode mode : modes) {
      for (Mode.Result result : mode.fresh().get().apply(Tokenizer.sentence(text))) {
        int position = 0;
        for (Token leaf : result.leaves()) {
          assertThat(leaf.begin()).as(mode.name()).isBetween(position, leaf.end() - 1);
          assertThat(List.of(text.charAt(leaf.begin()), text.charAt(leaf.end() - 1)))
              .as(mode.name())
              .noneMatch(InvariantsTest::isSpace);
          assertThat(text.codePointAt(leaf.end() - 1)).as(mode.name()).isLessThan(0x10000);
          position = leaf.end();
        }
      }
    }
  }

  @Property(seed = "3", tries = 4)
  void resultsDependNeitherOnThreadsNorOnEarlierSentences(
      @ForAll("sentences") List<Sentence> sentences)
      throws InterruptedException, ExecutionException {
    for (Mode mode : modes) {
      Map<Sentence, List<Mode.Result>> alone =
          parseAll(sentences, s -> mode.fresh().get().apply(s));
      Function<Sentence, List<Mode.Result>> shared = mode.fresh().get();
      List<Callable<Map<Sentence, List<Mode.Result>>>> tasks = new ArrayList<>();
      for (int thread = 0; thread < THREADS; thread++) {
        List<Sentence> rotated = new ArrayList<>(sentences);
        Collections.rotate(rotated, thread);
        tasks.add(() -> parseAll(rotated, shared));
      }
      for (Future<Map<Sentence, List<Mode.Result>>> task : threads.invokeAll(tasks)) {
        assertThat(task.get()).as(mode.name()).isEqualTo(alone);
      }
    }
  }

  private static Map<Sentence, List<Mode.Result>> parseAll(
      List<Sentence> sentences, Function<Sentence, List<Mode.Result>> parser) {
    return sentences.stream().collect(Collectors.toMap(s -> s, parser, (first, later) -> later));
  }
}

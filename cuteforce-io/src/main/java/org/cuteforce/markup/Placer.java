package org.cuteforce.markup;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cuteforce.text.Origin;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.SentenceReader;
import org.cuteforce.text.Token;
import org.cuteforce.text.Tokenizer;

/** Cuts the prose of an input into sentences, and gives each its place in that input. */
final class Placer {
  private final String input;
  private final Prose prose;
  private final Traced text;

  /** The {@code char}s of the input that are no code points of their own, in order. */
  private final int[] uncounted;

  Placer(String input, Prose prose) {
    this.input = input;
    this.prose = prose;
    this.text = prose.text();
    uncounted = IntStream.range(0, input.length()).filter(this::isUncounted).toArray();
  }

  private boolean isUncounted(int index) {
    return index == 0
        ? input.charAt(0) == '\uFEFF'
        : Character.isSurrogatePair(input.charAt(index - 1), input.charAt(index));
  }

  /** Hands over the sentences, and returns their number. */
  int forEach(Consumer<String> warnings, Consumer<Sentence> action) throws IOException {
    List<String> cuts = new ArrayList<>();
    SentenceReader reader = SentenceReader.ofText(prose.reader(), cuts::add);
    int count = 0;
    int begin = 0;
    long codePoints = 0;
    LineCounter lines = new LineCounter(input);
    for (Sentence found = reader.read(); found != null; found = reader.read()) {
      for (; codePoints < found.offset(); codePoints++) {
        begin += Character.isSurrogatePair(prose.masked(begin), prose.masked(begin + 1)) ? 2 : 1;
      }
      for (String cut : cuts) {
        // The reader counts the lines of the prose.
        warnings.accept(lines.at(text.from(begin)) + cut.substring(cut.indexOf(':')));
      }
      cuts.clear();
      int end = begin + found.text().length();
      action.accept(place(text, begin, end, found.tokens()));
      count++;
    }
    return count;
  }

  /** Returns all the prose as one sentence, on one line. */
  Sentence whole() {
    StringBuilder masked = new StringBuilder(text.length());
    Traced line = Traced.empty();
    for (int i = 0; i < text.length(); i++) {
      boolean breaks = text.charAt(i) == '\n';
      if (!breaks || text.charAt(i - 1) != '\n') {
        masked.append(breaks ? ' ' : prose.masked(i));
        line.add(breaks ? ' ' : text.charAt(i), text.from(i), text.to(i));
      }
    }
    return place(line, 0, line.length(), Tokenizer.tokenize(masked.toString()));
  }

  private Sentence place(Traced source, int begin, int end, List<Token> tokens) {
    String sentence = source.substring(begin, end);
    int offset = sentence.isEmpty() ? 0 : codePoints(source.from(begin));
    int[] begins = new int[sentence.length()];
    int[] ends = new int[sentence.length()];
    for (int i = 0; i < begins.length; i++) {
      begins[i] = codePoints(source.from(begin + i)) - offset;
      ends[i] = codePoints(source.to(begin + i)) - offset;
    }
    return new Sentence(sentence, offset, tokens, Origin.of(begins, ends));
  }

  private int codePoints(int index) {
    int found = Arrays.binarySearch(uncounted, index);
    return index - (found < 0 ? -found - 1 : found);
  }
}

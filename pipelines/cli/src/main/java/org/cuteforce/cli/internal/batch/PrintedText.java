package org.cuteforce.cli.internal.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.cuteforce.parse.Parser;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.SentenceReader;

/**
 * What {@code cuteforce parse} prints. Sentences stream past the CAS, so a document of any size
 * fits. Thread-safe.
 *
 * @param printer appends the output for some sentences; thread-safe
 * @param groupSize about how many characters it gets at a time
 * @param document puts the format's head and tail, if it has any, around what goes to a stream
 * @param lines whether each line is one sentence
 */
public record PrintedText(
    String extension,
    BiConsumer<List<Sentence>, StringBuilder> printer,
    int groupSize,
    UnaryOperator<OutputStream> document,
    boolean lines)
    implements Product {
  @Override
  public Maker newMaker() {
    return (view, text, out, warnings) -> {
      try (OutputStream whole = document.apply(out)) {
        return print(text, whole, warnings);
      }
    };
  }

  private long print(Reader text, OutputStream out, Consumer<String> warnings) throws IOException {
    SentenceReader sentences =
        lines ? SentenceReader.ofLines(text, warnings) : SentenceReader.ofText(text, warnings);
    List<Sentence> group = new ArrayList<>();
    int size = 0;
    long number = 0;
    long blank = 0;
    for (Sentence sentence = sentences.read(); sentence != null; sentence = sentences.read()) {
      number++;
      blank += sentence.tokens().isEmpty() ? 1 : 0;
      if (sentence.tokens().size() > Parser.MAX_ITEMS) {
        warnings.accept(
            "sentence %d is longer than %d tokens, so it is cut into fragments"
                .formatted(number, Parser.MAX_ITEMS));
      }
      group.add(sentence);
      size += sentence.text().length() + 1;
      if (size >= groupSize) {
        flush(group, out);
        size = 0;
      }
    }
    flush(group, out);
    return number - blank;
  }

  private void flush(List<Sentence> group, OutputStream out) throws IOException {
    StringBuilder printed = new StringBuilder();
    printer.accept(group, printed);
    out.write(printed.toString().getBytes(StandardCharsets.UTF_8));
    group.clear();
  }
}

package org.cuteforce.cli;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cuteforce.CuteForce;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.parse.IncrementalParser;
import org.cuteforce.parse.IncrementalParser.Update;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Sentence;

/** Pushes words one at a time, and shows the parser's stack on standard error after each. */
final class LiveView {
  /** A word with the white space before it. */
  private static final Pattern WORD = Pattern.compile("\\G\\s*+\\S++");

  /** Only the top of the stack is shown, and only the two ends of a long edge. */
  private static final int MAX_EDGES = 8;

  private static final int MAX_EDGE_LENGTH = 40;

  private final IncrementalParser parser;
  private final CuteForce pipeline;
  private final Terminal terminal;
  private final Consumer<Sheet> results;

  /** The part of the current line that has been read. */
  private final StringBuilder line = new StringBuilder();

  /** How much of the current sentence has been pushed, in characters and in words. */
  private int pushed;

  private int words;

  LiveView(CuteForce pipeline, Terminal terminal, Consumer<Sheet> results) {
    parser = pipeline.incremental();
    this.pipeline = pipeline;
    this.terminal = terminal;
    this.results = results;
  }

  /** Hands on one character at a time, so that a word is pushed as soon as a space ends it. */
  Reader watchLines(Reader text) {
    return new FilterReader(text) {
      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, Math.min(1, length));
        if (count == 1 && buffer[offset] != '\n' && buffer[offset] != '\r') {
          if (buffer[offset] == ' ') {
            push(line);
          }
          line.append(buffer[offset]);
        }
        return count;
      }
    };
  }

  void add(Sheet sheet) {
    Sentence sentence = sheet.sentence();
    String text = sentence.text();
    push(text);
    Update last = parser.finish();
    Analysis analysis = last.analysis();
    if (!analysis.sentence().tokens().equals(sentence.tokens())) {
      // The sentence was too long to follow, or the reader had to cut it.
      analysis = pipeline.parse(sentence);
    }
    if (words > 0) {
      show("(end)", last);
    }
    results.accept(
        Sheet.of(sentence)
            .at(sheet.place())
            .with(Layers.POS_TAGS, analysis.posTags())
            .with(Layers.DERIVATIONS, List.of(analysis.derivation())));
    line.setLength(0);
    pushed = 0;
    words = 0;
  }

  private void push(CharSequence text) {
    Matcher word = WORD.matcher(text).region(Math.min(pushed, text.length()), text.length());
    while (words < ParserOptions.MAX_ITEMS && word.find()) {
      show(word.group().strip(), parser.push(word.group()));
      pushed = word.end();
      words++;
    }
  }

  private void show(String word, Update update) {
    StringBuilder row =
        new StringBuilder(String.format("%-14s %s", word, update.revised() ? "!" : " "));
    List<Node> stack = update.analysis().derivation().nodes();
    row.append(stack.size() > MAX_EDGES ? " …" : "");
    for (Node node : stack.subList(Math.max(0, stack.size() - MAX_EDGES), stack.size())) {
      String label = node instanceof Phrase phrase ? phrase.rule() : ((LexicalItem) node).type();
      String span = update.analysis().sentence().text().substring(node.begin(), node.end());
      row.append(" [")
          .append(label)
          .append(' ')
          .append(shorten(span.replaceAll("\\s+", " ")))
          .append(']');
    }
    terminal.tell(row.toString());
  }

  private static String shorten(String span) {
    int first = span.indexOf(' ');
    int last = span.lastIndexOf(' ');
    return span.length() <= MAX_EDGE_LENGTH || first == last
        ? span
        : span.substring(0, first) + " …" + span.substring(last);
  }
}

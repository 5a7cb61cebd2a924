package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.IOException;
import java.io.StringReader;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.uima.jcas.JCas;
import org.cuteforce.engine.FrontEnd;
import org.cuteforce.engine.InputKind;
import org.cuteforce.engine.InputReader;
import org.cuteforce.engine.Settings;
import org.cuteforce.text.Tokenizer;

/** Adds the sentences and tokens that one view lacks, zone by zone. Not thread-safe. */
final class Segmentation {
  /** A longer line is read in pieces. */
  private static final int MAX_LINE = 1_000_000;

  private final JCas view;
  private final String document;
  private final Source source;
  private final boolean writeSentences;
  private final boolean writeTokens;
  private boolean writeForms = true;
  private final Set<String> warned = new HashSet<>();

  /** The end of each sentence that the view came with, by its beginning. */
  private final NavigableMap<Integer, Integer> given = new TreeMap<>();

  /** The characters that are in some sentence. Zones may overlap, so this includes new ones. */
  private final BitSet inSentence = new BitSet();

  private final BitSet inToken = new BitSet();

  /**
   * What a view's text is, and who hears of its faults.
   *
   * @param kind {@link InputKind#AUTO} for text that is only taken to be plain
   * @param name what an error calls it
   */
  record Source(InputKind kind, String name, FrontEnd front, Consumer<String> warnings) {
    boolean isMarkup() {
      return kind != InputKind.AUTO && kind != InputKind.TEXT;
    }
  }

  Segmentation(JCas view, Source source, boolean writeSentences, boolean writeTokens) {
    this.view = view;
    this.document = view.getDocumentText();
    this.source = source;
    this.writeSentences = writeSentences;
    this.writeTokens = writeTokens;
    for (Sentence sentence : view.getAnnotationIndex(Sentence.class)) {
      given.putIfAbsent(sentence.getBegin(), sentence.getEnd());
      inSentence.set(sentence.getBegin(), sentence.getEnd());
    }
    for (Token token : view.getAnnotationIndex(Token.class)) {
      inToken.set(token.getBegin(), token.getEnd());
    }
  }

  /** Leaves the tokens of markup without their visible forms. */
  void withoutForms() {
    writeForms = false;
  }

  /** Segments a zone. What lies between given sentences of markup cannot be read by itself. */
  void segment(int from, int limit) throws IOException {
    int first = Objects.requireNonNullElse(given.floorKey(from), from);
    for (Map.Entry<Integer, Integer> sentence : given.subMap(first, limit).entrySet()) {
      int begin = Math.max(from, sentence.getKey());
      int end = Math.min(limit, sentence.getValue());
      if (begin < end && (!source.isMarkup() || inToken.get(begin, end).isEmpty())) {
        tokenize(begin, end, (tokens, place) -> addTokens(tokens, place, begin, end));
      }
    }
    BitSet taken = inSentence.get(from, limit);
    if (source.isMarkup() && !taken.isEmpty()) {
      return;
    }
    taken.set(limit - from);
    for (int begin = taken.nextClearBit(0); begin < limit - from; ) {
      int end = taken.nextSetBit(begin);
      read(
          document.substring(from + begin, from + end),
          from + begin,
          false,
          (tokens, place) -> add(tokens, place, place.begin(0), place.end(place.text().length())));
      begin = taken.nextClearBit(end);
    }
  }

  /** Makes a span one sentence, unless it has no token. */
  void addSentence(int begin, int end) throws IOException {
    tokenize(begin, end, (tokens, place) -> add(tokens, place, begin, end));
  }

  /** Takes a sentence's tokens, and the text that they are spans of. */
  private interface Found extends BiConsumer<List<org.cuteforce.text.Token>, Alignment> {}

  private void tokenize(int begin, int end, Found action) throws IOException {
    String text = document.substring(begin, end);
    if (source.isMarkup() && text.length() > MAX_LINE) {
      throw new IOException(
          source.name() + ": over the limit of 1,000,000 characters in one sentence of markup");
    } else if (source.isMarkup()) {
      read(text.replace('\n', ' ').replace('\r', ' '), begin, true, action);
    } else {
      action.accept(Tokenizer.tokenize(text), Alignment.verbatim(text, begin));
    }
  }

  private void read(String text, int origin, boolean asLine, Found action) throws IOException {
    if (text.isBlank()) {
      return;
    }
    Settings settings =
        Settings.defaults().with(Settings.INPUT, source.kind()).with(Settings.LINES, asLine);
    CodePoints cursor = new CodePoints(document, origin + (text.charAt(0) == '\uFEFF' ? 1 : 0), 0);
    new InputReader(settings, source.front())
        .read(
            new StringReader(text),
            // Neither the name nor the opening of one zone must make markup of plain text.
            source.isMarkup() ? source.name() : "plain.txt",
            this::warn,
            sheet -> {
              int start = cursor.index(sheet.sentence().offset());
              action.accept(
                  sheet.sentence().tokens(), Alignment.of(sheet.sentence(), document, start));
            });
  }

  private void warn(String message) {
    if (warned.add(message)) {
      source.warnings().accept(message);
    }
  }

  private void add(List<org.cuteforce.text.Token> tokens, Alignment place, int begin, int end) {
    if (tokens.isEmpty()) {
      return;
    }
    inSentence.set(begin, end);
    if (writeSentences) {
      new Sentence(view, begin, end).addToIndexes();
    }
    addTokens(tokens, place, begin, end);
  }

  private void addTokens(
      List<org.cuteforce.text.Token> tokens, Alignment place, int from, int limit) {
    if (!writeTokens || tokens.isEmpty()) {
      return;
    }
    if (source.isMarkup() && inToken.get(from, limit).isEmpty()) {
      place.write(view, from, limit);
    }
    for (org.cuteforce.text.Token span : tokens) {
      int begin = place.begin(span.begin());
      int end = place.end(span.end());
      if (begin < end && inToken.get(begin, end).isEmpty()) {
        inToken.set(begin, end);
        Token token = new Token(view, begin, end);
        if (source.isMarkup() && writeForms) {
          // DKPro adds a form only where it differs from the covered text.
          token.setText(place.text().substring(span.begin(), span.end()));
        }
        token.addToIndexes();
      }
    }
  }
}

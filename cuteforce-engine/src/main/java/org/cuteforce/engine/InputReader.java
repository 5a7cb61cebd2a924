package org.cuteforce.engine;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.function.Consumer;
import org.cuteforce.conllu.ConlluReader;
import org.cuteforce.io.Packing;
import org.cuteforce.io.TextDecoder;
import org.cuteforce.layer.Place;
import org.cuteforce.markup.Markup;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.SentenceReader;
import org.cuteforce.ud.ConlluBlock;
import org.jspecify.annotations.Nullable;

/**
 * Turns inputs into sentences, as {@link Settings#ENCODING}, {@link Settings#INPUT} and {@link
 * Settings#LINES} say. It loads no model. An input's name is for messages, and its extension tells
 * the kind. Thread-safe.
 */
public final class InputReader {
  private final @Nullable Charset encoding;
  private final InputKind input;
  private final boolean lines;
  private final FrontEnd front;

  /** Takes the front end for its notation alone: each call has its own place for warnings. */
  public InputReader(Settings settings, FrontEnd front) {
    this.encoding = settings.encoding().orElse(null);
    this.input = settings.get(Settings.INPUT);
    this.lines = settings.get(Settings.LINES);
    this.front = front;
  }

  /**
   * Opens an input's bytes, packed or not, as the text in which offsets count, with all its markup.
   * The encoding is the chosen one, or else the one that a page or a mail declares, or else as
   * {@link TextDecoder} finds it.
   *
   * @param stored whether they come from a file, and not from a terminal or a pipe
   * @param warnings takes one-line messages, which start with the name
   */
  public Reader open(InputStream in, String name, boolean stored, Consumer<String> warnings)
      throws IOException {
    return decode(Packing.unpack(in, name), decoder(name, stored, warnings), encoding);
  }

  /**
   * Like {@link #open}, for stored bytes that are not to be unpacked.
   *
   * @param declared the encoding that came with them, or null. The chosen one comes first, and then
   *     a byte order mark
   */
  public Reader decode(
      InputStream in, String name, @Nullable Charset declared, Consumer<String> warnings)
      throws IOException {
    BufferedInputStream bytes = new BufferedInputStream(in);
    Charset known = encoding != null || TextDecoder.marked(bytes) != null ? encoding : declared;
    return decode(bytes, decoder(name, true, warnings), known);
  }

  private TextDecoder decoder(String name, boolean stored, Consumer<String> warnings) {
    return new TextDecoder(
        name, stored, front.name(Settings.ENCODING, Settings.ENCODING.label()), warnings);
  }

  private Reader decode(InputStream bytes, TextDecoder decoder, @Nullable Charset known)
      throws IOException {
    if (known != null || lines) {
      return decoder.open(bytes, known);
    }
    BufferedInputStream in = new BufferedInputStream(bytes);
    InputKind kind = input.named(decoder.name());
    Markup markup = markup(kind == InputKind.AUTO ? Resemblance.ofOpening(in) : kind);
    return markup == null ? decoder.open(in, null) : markup.decode(in, decoder);
  }

  /**
   * Hands over a sheet for each sentence of a decoded text, with what it brings. {@link
   * Sentence#from} and {@link Sentence#to} count in that text, or in the line if each is read by
   * itself.
   *
   * @param warnings takes one-line messages, without the name
   * @throws IOException if the text is malformed or passes a limit; the message has the name
   */
  public void read(Reader text, String name, Consumer<String> warnings, Consumer<Sheet> action)
      throws IOException {
    read(text, name, name, warnings, action);
  }

  /** The same, for a document whose name is not what messages call it, as for standard input. */
  public void read(
      Reader in, String name, String document, Consumer<String> warnings, Consumer<Sheet> action)
      throws IOException {
    BufferedReader text = new BufferedReader(in);
    InputKind kind = kind(text, name);
    Markup markup = markup(kind);
    Counter counter = new Counter(document, lines && kind != InputKind.CONLLU, warnings, action);
    if (kind == InputKind.CONLLU) {
      ConlluReader blocks = new ConlluReader(text, name);
      readConllu(blocks, counter::add);
      if (counter.count == 0 && blocks.endsInComments()) {
        warnings.accept("line 1: no sentence was found, since all its lines are comments");
      }
    } else if (markup != null && !lines) {
      markup.read(text, name, warnings, sentence -> counter.add(Sheet.of(sentence)));
    } else {
      boolean guessed = markup == null && input == InputKind.AUTO;
      Reader watched = guessed ? new Resemblance(text, like -> warnings.accept(hint(like))) : text;
      SentenceReader reader =
          lines
              ? SentenceReader.ofLines(watched, warnings)
              : SentenceReader.ofText(watched, warnings);
      for (Sentence sentence = reader.read(); sentence != null; sentence = reader.read()) {
        counter.add(
            Sheet.of(markup == null ? sentence : markup.sentence(sentence.text(), name)),
            reader.number());
      }
    }
  }

  /**
   * Returns how a text is read: as chosen, or by its name, or by its opening, which stays unread.
   */
  public InputKind kind(BufferedReader text, String name) throws IOException {
    InputKind named = input.named(name);
    return named == InputKind.AUTO && !lines ? Resemblance.ofOpening(text) : named;
  }

  private String hint(InputKind like) {
    String value = like.name().toLowerCase(Locale.ROOT);
    return "this looks like "
        + value
        + ", but is read as plain text; use "
        + front.name(Settings.INPUT, value);
  }

  private static @Nullable Markup markup(InputKind kind) {
    return switch (kind) {
      case HTML -> Markup.HTML;
      case MARKDOWN -> Markup.MARKDOWN;
      case MAIL -> Markup.MAIL;
      case SUBTITLES -> Markup.SUBTITLES;
      case AUTO, TEXT, CONLLU -> null;
    };
  }

  private static void readConllu(ConlluReader blocks, Consumer<Sheet> action) throws IOException {
    for (ConlluBlock block = blocks.read(); block != null; block = blocks.read()) {
      Sheet sheet = Sheet.of(block.sentence()).with(Layers.CONLLU, block);
      action.accept(block.tags().map(tags -> sheet.with(Layers.POS_TAGS, tags)).orElse(sheet));
    }
  }

  /** Gives the sentences their places, and warns of those that are too long for one tree. */
  private static final class Counter {
    private final String document;
    private final Consumer<String> warnings;
    private final Consumer<Sheet> action;
    private final boolean apart;
    private long count;
    private long serial;

    Counter(String document, boolean apart, Consumer<String> warnings, Consumer<Sheet> action) {
      this.apart = apart;
      this.document = document;
      this.warnings = warnings;
      this.action = action;
    }

    void add(Sheet sheet) {
      add(sheet, count + 1);
    }

    void add(Sheet sheet, long number) {
      int tokens = sheet.sentence().tokens().size();
      if (tokens > ParserOptions.MAX_ITEMS) {
        warnings.accept(
            "sentence "
                + number
                + " is longer than "
                + ParserOptions.MAX_ITEMS
                + " tokens, so it is cut into fragments");
      }
      serial += tokens == 0 ? 0 : 1;
      boolean first = count++ == 0;
      boolean opens = sheet.has(Layers.CONLLU) && sheet.get(Layers.CONLLU).hasComment("newdoc");
      action.accept(
          sheet.at(new Place(document, number, first, !(first || apart || opens), serial)));
    }
  }
}

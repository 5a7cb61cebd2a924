package org.cuteforce.engine;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cuteforce.conllu.ConlluReader;
import org.cuteforce.io.Office;
import org.cuteforce.io.Packing;
import org.cuteforce.io.TextDecoder;
import org.cuteforce.markup.Markup;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.table.Choice;
import org.cuteforce.table.Row;
import org.cuteforce.table.Rows;
import org.cuteforce.table.TableKind;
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
  private final Choice columns;
  private final FrontEnd front;

  /** Takes the front end for its notation alone: each call has its own place for warnings. */
  public InputReader(Settings settings, FrontEnd front) {
    this.encoding = settings.encoding().orElse(null);
    this.input = settings.get(Settings.INPUT);
    this.lines = settings.get(Settings.LINES);
    columns =
        new Choice(
            settings.get(Settings.TEXT_COLUMN),
            settings.get(Settings.KEEP),
            front.name(Settings.TEXT_COLUMN, Settings.TEXT_COLUMN.label()));
    this.front = front;
  }

  /**
   * Opens an input's bytes, packed or not, as the text in which offsets count, with all its markup.
   * Of a PDF or an office file, that is its text alone. The encoding is the chosen one, or else the
   * one that a page or a mail declares, or else as {@link TextDecoder} finds it.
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
    BufferedInputStream in = new BufferedInputStream(bytes);
    String name = decoder.name();
    InputKind kind = input.named(name);
    if (kind == InputKind.OFFICE
        || kind == InputKind.XLSX
        || (input == InputKind.AUTO && Office.opens(in))) {
      return new Extracted(Office.find(name).read(in, name, columns::isAmong, decoder.warnings()));
    }
    Optional<String> foreign =
        input == InputKind.AUTO ? ForeignKinds.of(name, in) : Optional.empty();
    if (foreign.isPresent()) {
      throw new IOException(
          "%s: it is %s, which cannot be read; to parse it as prose, use %s"
              .formatted(name, foreign.get(), front.name(Settings.INPUT, "text")));
    } else if (known != null || lines) {
      return decoder.open(in, known);
    }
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
    read(in, name, document, warnings, warnings, action::accept);
  }

  /**
   * The same, for a caller who tells the documents apart. The row of a table is named after the
   * table, a colon and its number.
   *
   * @param rejected takes a one-line message, without the name, for each row that is left out
   */
  public void read(
      Reader in,
      String name,
      String document,
      Consumer<String> warnings,
      Consumer<String> rejected,
      Documents out)
      throws IOException {
    BufferedReader text = in instanceof BufferedReader own ? own : new BufferedReader(in);
    InputKind kind = kind(text, name);
    if (kind.isTable()) {
      Rows rows =
          new Rows() {
            @Override
            public void add(Row row) throws IOException {
              read(row, name, document, warnings, out);
            }

            @Override
            public void reject(String problem) {
              rejected.accept(problem + ", so it is left out");
            }
          };
      table(kind).read(text, name, columns, rows);
      return;
    } else if (!columns.text().isEmpty() || !columns.kept().isEmpty()) {
      warnings.accept(
          "this is no table, so it has no columns; if it is one, use "
              + front.name(Settings.INPUT, "csv"));
    }
    Counter counter =
        new Counter(document, Map.of(), lines && kind != InputKind.CONLLU, warnings, out);
    if (kind == InputKind.CONLLU) {
      ConlluReader blocks = new ConlluReader(text, name);
      readConllu(blocks, counter::add);
      if (counter.isEmpty() && blocks.endsInComments()) {
        warnings.accept("line 1: no sentence was found, since all its lines are comments");
      }
    } else {
      boolean guessed =
          markup(kind) == null && input == InputKind.AUTO && !(in instanceof Extracted);
      read(
          guessed ? new Resemblance(text, like -> warnings.accept(hint(like))) : text,
          name,
          markup(kind),
          counter);
    }
  }

  private void read(Row row, String name, String table, Consumer<String> warnings, Documents out)
      throws IOException {
    String own = "row " + row.number() + ": ";
    read(
        new StringReader(row.text()),
        name + ":" + row.number(),
        lines ? null : markup(Resemblance.ofOpening(row.text())),
        new Counter(
            table + ":" + row.number(),
            row.kept(),
            lines,
            message -> warnings.accept(own + message),
            out));
  }

  private void read(Reader text, String name, @Nullable Markup markup, Counter counter)
      throws IOException {
    if (markup != null && !lines) {
      markup.read(text, name, counter::warn, sentence -> counter.add(Sheet.of(sentence)));
      return;
    }
    SentenceReader reader =
        lines
            ? SentenceReader.ofLines(text, counter::warn)
            : SentenceReader.ofText(text, counter::warn, counter::wants);
    for (Sentence sentence = reader.read(); sentence != null; sentence = reader.read()) {
      counter.add(
          Sheet.of(markup == null ? sentence : markup.sentence(sentence.text(), name)),
          reader.number());
    }
  }

  private static TableKind table(InputKind kind) {
    return switch (kind) {
      case TSV -> TableKind.TSV;
      case JSON, JSONL -> TableKind.JSON;
      default -> TableKind.CSV;
    };
  }

  /**
   * Returns how a text is read: as chosen, or by its name, or by its opening, which stays unread.
   */
  public InputKind kind(BufferedReader text, String name) throws IOException {
    InputKind named = text instanceof Extracted own ? own.kind : input.named(name);
    if (named == InputKind.OFFICE) {
      return InputKind.TEXT;
    }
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
      case XML -> Markup.XML;
      default -> null;
    };
  }

  private static void readConllu(ConlluReader blocks, Consumer<Sheet> action) throws IOException {
    for (ConlluBlock block = blocks.read(); block != null; block = blocks.read()) {
      Sheet sheet = Sheet.of(block.sentence()).with(Layers.CONLLU, block);
      action.accept(block.tags().map(tags -> sheet.with(Layers.POS_TAGS, tags)).orElse(sheet));
    }
  }
}

package org.cuteforce.markup;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.cuteforce.io.TextDecoder;
import org.cuteforce.text.Sentence;

/**
 * A kind of document that holds more than prose. Its sentences have the text that a reader sees,
 * and {@link Sentence#from} and {@link Sentence#to} give offsets in the document. Nothing that it
 * links to is fetched. Thread-safe.
 */
public enum Markup {
  /** A web page, or a part of one. */
  HTML(20_000_000, "a page", "scripts and hidden elements"),
  /** CommonMark, with GitHub's extensions. */
  MARKDOWN(20_000_000, "a Markdown file", "code blocks and front matter"),
  /** A message with or without its headers, or a mailbox. */
  MAIL(50_000_000, "a mail", "headers and attachments"),
  /** SRT or WebVTT. */
  SUBTITLES(20_000_000, "subtitles", "times and notes"),
  /** Any XML, of which the text between the tags is read. */
  XML(20_000_000, "an XML file", "attributes and comments");

  private final int limit;
  private final String noun;
  private final String skipped;

  Markup(int limit, String noun, String skipped) {
    this.limit = limit;
    this.noun = noun;
    this.skipped = skipped;
  }

  /** Opens a document by its byte order mark, or else in the encoding that it declares. */
  public Reader decode(InputStream bytes, TextDecoder decoder) throws IOException {
    BufferedInputStream in = new BufferedInputStream(bytes);
    Charset marked = TextDecoder.marked(in);
    if (this == MAIL && marked == null) {
      return MailReader.open(in, decoder, limit);
    }
    return decoder.open(
        in, (this == HTML || this == XML) && marked == null ? Encodings.ofPage(in) : marked);
  }

  /**
   * Reads a whole document, and then hands over its sentences in order.
   *
   * @param warnings takes one-line messages, which start with the line
   * @throws IOException if it passes a limit; the message starts with the name
   */
  public void read(Reader text, String name, Consumer<String> warnings, Consumer<Sentence> action)
      throws IOException {
    String document = readAll(text, name);
    if (prose(document, name, warnings).forEach(warnings, action) == 0 && Words.areIn(document)) {
      warnings.accept(
          "line 1: no sentence was found, since it has only what is skipped, such as " + skipped);
    }
  }

  /** Returns all the prose of a short document, such as one line, as one sentence. */
  public Sentence sentence(String text, String name) throws IOException {
    return prose(text, name, unused -> {}).whole();
  }

  private String readAll(Reader text, String name) throws IOException {
    StringBuilder all = new StringBuilder();
    char[] buffer = new char[1 << 12];
    for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
      if (all.length() + count > limit) {
        throw Reading.refusal(name, limit, "characters in " + noun);
      }
      all.append(buffer, 0, count);
    }
    return all.toString();
  }

  private Placer prose(String text, String name, Consumer<String> warnings) throws IOException {
    Reading reading = new Reading(text, name, warnings);
    Traced source = Traced.of(text);
    switch (this) {
      case HTML -> HtmlReader.read(source, reading);
      case MARKDOWN -> MarkdownReader.read(source, reading);
      case MAIL -> MailReader.read(source, reading);
      case SUBTITLES -> SubtitleReader.read(source, reading);
      case XML -> XmlReader.read(source, reading);
    }
    return new Placer(text, Superscripts.settle(reading.prose));
  }
}

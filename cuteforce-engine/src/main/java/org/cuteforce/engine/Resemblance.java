package org.cuteforce.engine;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Recognizes markup by its start. As a reader, it passes on plain text, and tells once if that
 * looks like markup after all.
 */
final class Resemblance extends Reader {
  private static final int SAMPLE = 1 << 13;

  private static final List<String> TAGS =
      List.of(
          "</p>",
          "</div>",
          "</a>",
          "</li>",
          "</span>",
          "</td>",
          "</h1>",
          "</h2>",
          "</h3>",
          "</b>",
          "</i>",
          "</em>",
          "</strong>",
          "<p>",
          "<br>",
          "<br/>",
          "<br />",
          "<a href=",
          "<img src=",
          "<div ");

  private static final List<String> HEADERS = List.of("from:", "to:", "subject:", "date:", "cc:");

  private static final List<String> MACHINE_HEADERS =
      List.of("message-id:", "mime-version:", "received:", "return-path:", "content-type:");

  /**
   * How a page, a mail and subtitles open, as far as it takes to judge them. Markdown has no such
   * opening, and neither has most prose, which is therefore never kept waiting.
   */
  private static final Pattern OPENING =
      Pattern.compile(
          "(?isx) \\s*+ (?: <!doctype\\shtml | <html"
              + "| < (?:\\?xml|!--|(?:head|body|title|meta|div|p|h[1-6]|article|section|main"
              + "    |header|nav|ul|ol|table|a|b|span|blockquote)[\\s>]) .*"
              + "| webvtt\\s.. | \\d++\\R\\d\\d:\\d\\d:[^\\r\\n]*+"
              + "| (?:from\\ (?:[-\\r\\n]|[^\\s@]++@|mailer-daemon"
              + "    |\\S++\\ ++(?:mon|tue|wed|thu|fri|sat|sun),?\\ )"
              + "  |(?:from|to|subject|date|cc|message-id|mime-version"
              + "    |received|return-path|content-type|delivered-to|x-[\\w-]++):)"
              + "  .*?(?:\\n\\r?\\n|\\r\\r|\\z) )");

  private final Reader in;
  private final Consumer<InputKind> found;
  private final StringBuilder sample = new StringBuilder();
  private boolean judged;

  Resemblance(Reader in, Consumer<InputKind> found) {
    this.in = in;
    this.found = found;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = in.read(buffer, offset, length);
    if (!judged) {
      sample.append(buffer, offset, Math.max(0, Math.min(count, SAMPLE - sample.length())));
      judged = count < 0 || sample.length() == SAMPLE;
      InputKind kind = judged ? of(sample.toString()) : InputKind.TEXT;
      if (kind != InputKind.TEXT) {
        found.accept(kind);
      }
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** Returns the markup that a text surely is, or else {@code TEXT}. It consumes nothing. */
  static InputKind ofOpening(BufferedReader text) throws IOException {
    char[] start = new char[SAMPLE];
    text.mark(SAMPLE + 1);
    Matcher opening = OPENING.matcher("");
    boolean opens = opening.lookingAt();
    for (int length = 0, count = 0; count >= 0 && length < SAMPLE && opening.hitEnd(); ) {
      count = text.read(start, length, SAMPLE - length);
      length += Math.max(0, count);
      opens = opening.reset(CharBuffer.wrap(start, 0, length)).lookingAt();
    }
    text.reset();
    InputKind kind = opens ? of(opening.group()) : InputKind.TEXT;
    return kind == InputKind.MARKDOWN ? InputKind.TEXT : kind;
  }

  /** The same, for a text that is at hand. */
  static InputKind ofOpening(String text) {
    Matcher opening = OPENING.matcher(text).region(0, Math.min(text.length(), SAMPLE));
    InputKind kind = opening.lookingAt() ? of(opening.group()) : InputKind.TEXT;
    return kind == InputKind.MARKDOWN ? InputKind.TEXT : kind;
  }

  /** The same, for bytes that are not yet decoded. */
  static InputKind ofOpening(BufferedInputStream in) throws IOException {
    in.mark(8 * SAMPLE); // The readers take more than they are asked for.
    InputKind kind =
        ofOpening(new BufferedReader(new InputStreamReader(in, StandardCharsets.ISO_8859_1)));
    in.reset();
    return kind;
  }

  static InputKind of(String start) {
    String text =
        start.replaceAll("\r++\n|\r", "\n").replace("\uFEFF", "").strip().toLowerCase(Locale.ROOT);
    String[] lines = text.split("\n", -1);
    if (text.startsWith("<!doctype html")
        || text.startsWith("<html")
        || (text.startsWith("<?xml") && text.contains("<html"))) {
      return InputKind.HTML;
    } else if (text.startsWith("<?xml")) {
      return InputKind.XML;
    } else if (lines[0].equals("webvtt") || text.startsWith("webvtt -") || hasCue(lines)) {
      return InputKind.SUBTITLES;
    } else if (hasHeaders(lines)) {
      return InputKind.MAIL;
    } else if (isMarkdown(text, lines)) {
      return InputKind.MARKDOWN;
    }
    int tags = 0;
    for (String tag : TAGS) {
      tags += count(text, tag);
    }
    return tags >= (text.startsWith("<") ? 2 : 4) ? InputKind.HTML : InputKind.TEXT;
  }

  private static boolean hasCue(String[] lines) {
    for (String line : lines) {
      int arrow = line.indexOf(" --> ");
      if (arrow >= 9 && arrow <= 13 && line.charAt(arrow - 7) == ':' && isDigit(line, arrow + 5)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isDigit(String line, int index) {
    return index < line.length() && Character.isDigit(line.charAt(index));
  }

  /** A memo has From and To as well, so it takes an address or a header that a program writes. */
  private static boolean hasHeaders(String[] lines) {
    int known = 0;
    boolean sent = false;
    for (int i = 0; i < lines.length && !lines[i].isEmpty(); i++) {
      String name = lines[i].substring(0, lines[i].indexOf(':') + 1);
      boolean machine = MACHINE_HEADERS.contains(name);
      known += machine || HEADERS.contains(name) ? 1 : 0;
      sent |= machine || (name.equals("from:") && lines[i].contains("@"));
    }
    return known >= 2 && sent;
  }

  /** Plain text has a heading or a starred word too, so it takes two kinds of mark, or many. */
  private static boolean isMarkdown(String text, String[] lines) {
    int headings = 0;
    int fences = 0;
    int tables = 0;
    for (String line : lines) {
      headings +=
          line.startsWith("# ") || line.startsWith("## ") || line.startsWith("### ") ? 1 : 0;
      fences += line.startsWith("```") ? 1 : 0;
      tables += line.replace(" ", "").replace(":", "").contains("--|--") ? 1 : 0;
    }
    int links = count(text, "](");
    int bold = count(text, "**") - count(text, "***") * 2;
    int kinds = Math.min(1, headings) + Math.min(1, links) + (bold > 1 ? 1 : 0);
    kinds += (count(text, "`") - 2 * count(text, "``") > 1 && !text.contains("''") ? 1 : 0);
    boolean outlined = headings >= 2 && text.contains("\n## ");
    return fences >= 2
        || tables > 0
        || links >= 3
        || outlined
        || (kinds >= 2 && headings + links > 0);
  }

  private static int count(String text, String part) {
    int count = 0;
    for (int at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length())) {
      count++;
    }
    return count;
  }
}

package org.cuteforce.markup;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Block;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.cuteforce.markup.Prose.Break;

/**
 * Reads CommonMark, with GitHub's tables, footnotes, task lists and front matter, and with the
 * {@link Admonition}s and {@link Shortcodes} of sites.
 */
final class MarkdownReader {
  /** Each line that is not empty may become several nodes, and each mark one. They take memory. */
  static final int MAX_LINES = 250_000;

  static final int MAX_MARKS = 600_000;

  /** A short row is filled up with cells, so a table may have more of them than marks. */
  static final int MAX_CELLS = 600_000;

  static final int MAX_DEPTH = 100;

  private static final int LONGEST_TITLE = 40;

  private static final String MARKS = "*_~`[<|\\&>";

  private static final Parser PARSER =
      Parser.builder()
          .extensions(
              List.of(
                  TablesExtension.builder().maxCells(MAX_CELLS).build(),
                  StrikethroughExtension.create(),
                  FootnotesExtension.create()))
          .customBlockParserFactory(Admonition::start)
          .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
          .maxOpenBlockParsers(2 * MAX_DEPTH)
          .maxInlineNesting(2 * MAX_DEPTH)
          .build();

  private static final Pattern FRONT_KEY = Pattern.compile("#|[\\w\"'\\[][\\w\"'. -]*+[:=\\]]");
  private static final Pattern TASK = Pattern.compile("\\[[ xX]] ");
  private static final Pattern ALERT = Pattern.compile("\\[![A-Za-z]+][+-]?");
  private static final Pattern TAG = Pattern.compile("<(/?)([a-zA-Z][a-zA-Z0-9-]*)");

  private final Traced source;
  private final Reading reading;
  private final Prose prose;

  /** The inline tag, such as {@code script}, whose end is waited for; or nothing. */
  private String unseen = "";

  /** Whether this is inside {@code <sup>}, and inside a link to a note. */
  private boolean raised;

  private boolean linked;

  /** Whether this is the first line of an alert, and short enough for a title. */
  private boolean inTitle;

  private MarkdownReader(Traced source, Reading reading) {
    this.source = source;
    this.reading = reading;
    this.prose = reading.prose;
  }

  static void read(Traced whole, Reading reading) throws IOException {
    Traced source = Shortcodes.remove(body(whole));
    int marks = 0;
    int lines = 0;
    for (int i = 0; i < source.length(); i++) {
      if (MARKS.indexOf(source.charAt(i)) >= 0 && ++marks > MAX_MARKS) {
        throw reading.refusal(source.from(i), MAX_MARKS, "marks");
      } else if (i > 0
          && endsLine(source.charAt(i))
          && !endsLine(source.charAt(i - 1))
          && ++lines > MAX_LINES) {
        throw reading.refusal(source.from(i), MAX_LINES, "lines of text");
      }
    }
    Node document;
    try {
      document = PARSER.parse(source.toString());
    } catch (IllegalArgumentException e) {
      throw reading.refusal(MAX_CELLS, "cells in tables", e);
    }
    int start = reading.prose.text().length();
    new MarkdownReader(source, reading).children(document, 0);
    Traced read = reading.prose.text();
    Matcher variable = Shortcodes.VARIABLE.matcher(read.substring(start, read.length()));
    while (variable.find()) {
      reading.prose.join(start + variable.start(), start + variable.end());
    }
  }

  private static boolean endsLine(char c) {
    return c == '\n' || c == '\r';
  }

  /** Drops the front matter, and hides escaped bars in tables, which put the parser's spans off. */
  private static Traced body(Traced whole) {
    String text = whole.toString();
    int start = bodyStart(text);
    if (start == 0 && !text.contains("\\|")) {
      return whole;
    }
    Traced body = Traced.empty();
    for (Line line = Line.at(text, start); line.exists(); ) {
      boolean row = line.content().replace("\\|", "").contains("|");
      int at = line.begin();
      for (line = line.next(); at < line.begin(); at++) {
        if (row && text.startsWith("\\|", at)) {
          body.add(Prose.ESCAPED_BAR, whole.from(at), whole.to(++at));
        } else {
          body.add(whole, at, at + 1);
        }
      }
    }
    return body;
  }

  /** Returns the end of the front matter, in YAML or TOML. Two rules around prose are none. */
  private static int bodyStart(String text) {
    Line first = Line.first(text);
    String fence = first.content().strip();
    if ((fence.equals("---") || fence.equals("+++"))
        && FRONT_KEY.matcher(first.next().content()).lookingAt()) {
      for (Line line = first.next(); line.exists(); line = line.next()) {
        String content = line.content().stripTrailing();
        if (content.equals(fence) || content.equals("...")) {
          return line.end();
        }
      }
    }
    return first.begin();
  }

  private void children(Node parent, int depth) throws IOException {
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      if (depth > MAX_DEPTH) {
        List<SourceSpan> spans = parent.getSourceSpans();
        int place =
            spans.isEmpty() ? prose.text().reached() : source.from(spans.get(0).getInputIndex());
        throw reading.refusal(place, MAX_DEPTH, "levels of nesting");
      }
      boolean block = node instanceof Block || node instanceof TableCell;
      if (block) {
        prose.add(Break.BLOCK);
        unseen = "";
        raised = false;
        linked = false;
        inTitle = false;
      }
      visit(node, depth);
      prose.add(block ? Break.BLOCK : Break.NONE);
    }
  }

  private void visit(Node node, int depth) throws IOException {
    if (node instanceof HtmlInline html) {
      tag(html.getLiteral());
    } else if (!unseen.isEmpty() || node instanceof Image) {
      return;
    } else if (node instanceof Text text) {
      int length = prose.text().length();
      text(text);
      if (raised) {
        prose.raiseSince(length, linked || linksToNote(text.getParent()));
      }
    } else if (node instanceof Code code) {
      code(code);
    } else if (node instanceof SoftLineBreak) {
      prose.add(inTitle ? Break.BLOCK : Break.SPACE);
      inTitle = false;
    } else if (node instanceof HardLineBreak) {
      prose.add(Break.LINE);
    } else if (node instanceof HtmlBlock) {
      HtmlReader.read(lines(node.getSourceSpans()), reading);
    } else if (node instanceof FencedCodeBlock code) {
      unclosed(code);
    } else {
      children(node, depth + 1);
    }
  }

  private static boolean linksToNote(Node node) {
    return node instanceof Link link && link.getDestination().contains("#");
  }

  private void text(Text text) {
    String literal = text.getLiteral();
    List<SourceSpan> spans = text.getSourceSpans();
    if (spans.isEmpty()) {
      int place = prose.text().reached();
      literal.chars().forEach(c -> prose.addLiteral((char) c, place, place));
      return;
    }
    int from = spans.get(0).getInputIndex();
    int to = end(spans.get(spans.size() - 1));
    int mark = Math.min(leadingMark(text), to - from - 1);
    inTitle = mark > 0 && literal.startsWith("[!") && literal.length() <= mark + LONGEST_TITLE;
    mark += mark > 0 && mark + 1 == literal.length() ? 1 : 0;
    reading.aligner.add(literal.substring(mark), source, from + mark, to, false);
  }

  /** Returns the length of a task's box, or of the word that makes a quotation an alert. */
  private static int leadingMark(Text text) {
    if (text.getPrevious() != null || !(text.getParent() instanceof Paragraph paragraph)) {
      return 0;
    }
    Node holder = paragraph.getParent();
    Matcher mark = (holder instanceof ListItem ? TASK : ALERT).matcher(text.getLiteral());
    boolean held = holder instanceof ListItem || holder instanceof BlockQuote;
    return held && mark.lookingAt() ? mark.end() : 0;
  }

  private void code(Code code) {
    Traced written = lines(code.getSourceSpans());
    int ticks = 0;
    while (ticks < written.length() && written.charAt(ticks) == '`') {
      ticks++;
    }
    int length = prose.text().length();
    if (2 * ticks < written.length()) {
      reading.aligner.add(code.getLiteral(), written, ticks, written.length() - ticks, false);
    }
    prose.joinSince(length);
  }

  private void tag(String tag) {
    Matcher parts = TAG.matcher(tag);
    if (!parts.lookingAt()) {
      return;
    }
    String name = parts.group(2).toLowerCase(Locale.ROOT);
    boolean opens = parts.group(1).isEmpty();
    if (name.equals("script") || name.equals("style")) {
      unseen = opens ? name : "";
    } else if (name.equals("sup")) {
      raised = opens;
    } else if (name.equals("a")) {
      linked = opens && raised && tag.contains("#");
    } else if (name.equals("br")) {
      prose.add(Break.LINE);
    } else if (HtmlReader.BLOCKS.contains(name)) {
      prose.add(Break.BLOCK);
    }
  }

  /** A fence that is never closed would swallow the rest of the file. */
  private void unclosed(FencedCodeBlock code) {
    List<SourceSpan> spans = code.getSourceSpans();
    if (code.getClosingFenceLength() != null || spans.size() < 2) {
      return;
    }
    reading.warn(
        source.from(spans.get(0).getInputIndex()),
        "a code block is not closed, so it is read as text");
    for (int i = 1; i < spans.size(); i++) {
      SourceSpan span = spans.get(i);
      boolean adjacent = span.getLineIndex() == spans.get(i - 1).getLineIndex() + 1;
      prose.add(adjacent ? Break.WRAP : Break.BLOCK);
      prose.add(source, span.getInputIndex(), end(span));
    }
  }

  /** Returns a node's source, without the marks of the quotations and lists around it. */
  private Traced lines(List<SourceSpan> spans) {
    Traced lines = Traced.empty();
    for (SourceSpan span : spans) {
      if (lines.length() > 0) {
        lines.add('\n', lines.reached(), lines.reached());
      }
      lines.add(source, span.getInputIndex(), end(span));
    }
    return lines;
  }

  private int end(SourceSpan span) {
    return Math.min(source.length(), span.getInputIndex() + span.getLength());
  }
}

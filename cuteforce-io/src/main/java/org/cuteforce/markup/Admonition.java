package org.cuteforce.markup;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.InlineParser;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.SourceLines;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.commonmark.text.Characters;
import org.jspecify.annotations.Nullable;

/**
 * Parses a note, a warning or a tab, as MkDocs, Docusaurus, Pandoc, MyST and Obsidian write them.
 * Its title and its body are text, though CommonMark would take the body for code.
 */
final class Admonition extends AbstractBlockParser {
  private static final String TYPE =
      "(?i:abstract|admonition|attention|bug|caution|danger|dropdown|error|example|failure|hint"
          + "|important|info|note|question|quote|seealso|success|summary|tip|todo|warning)(?![\\w-])";

  private static final String BANGS = "(?:!!!|\\?\\?\\?)\\+?+ *+";
  private static final String TITLE = " *+(?<title>.*+)";

  /** How far the block reaches. */
  private enum Body {
    /** As far as the lines are indented. */
    INDENTED,
    /** To the fence that closes it. */
    FENCED,
    /** Nowhere: what follows the line is read as it would be anyway. */
    NONE
  }

  private record Opening(Pattern pattern, Body body) {
    Opening(String pattern, Body body) {
      this(Pattern.compile(pattern), body);
    }
  }

  private static final List<Opening> OPENINGS =
      List.of(
          new Opening(Prose.SHORTCODE + "\\s*+(?<title>)", Body.INDENTED),
          new Opening(Prose.SHORTCODE + "{2}\\s*+(?<title>)", Body.NONE),
          new Opening(BANGS + "(?:[\\w-]++ *+){0,5}+[\"'](?<title>.*)[\"']\\s*+", Body.INDENTED),
          new Opening("===[!+]{0,2}+ ++[\"'](?<title>.*)[\"']\\s*+", Body.INDENTED),
          new Opening(BANGS + TYPE + "(?: inline(?: end)?+)?+" + TITLE, Body.INDENTED),
          new Opening(BANGS + "[a-z][\\w-]*+\\s*+(?<title>)", Body.INDENTED),
          new Opening(
              "(?:`{3,}+|~{3,}+) *+(?:\\{" + TYPE + "}|ad-" + TYPE + ")" + TITLE, Body.FENCED),
          new Opening(":{3,}+ *+[\\w-]++\\[(?<title>.*)](?:\\{[^{}]*+})?\\s*+", Body.NONE),
          new Opening(":{3,}+ *+[\\w.-]*+ *+(?:\\{[^{}]*+})?+[ :]*+" + TITLE, Body.NONE),
          new Opening("/{3,}+ *+[\\w-]*+\\s*+(?:\\||$)" + TITLE, Body.NONE));

  /** A setting of the block, in the lines after its first. */
  private static final Pattern OPTION =
      Pattern.compile(":[\\w-]++:(?: .*+)?|(?:title|collapse): .*+");

  private static final String STARTS = "!?=`~:/" + Prose.SHORTCODE;
  private static final int INDENT = 4;

  private final Block block = new CustomBlock() {};
  private final Paragraph heading = new Paragraph();
  private final SourceLine title;
  private final Body body;
  private final String fence;
  private boolean inOptions = true;

  private Admonition(SourceLine title, Body body, String fence) {
    this.title = title;
    this.body = body;
    this.fence = fence;
    block.appendChild(heading);
  }

  /** Starts a block if the parser is at its first line. */
  static @Nullable BlockStart start(ParserState state, MatchedBlockParser unused) {
    SourceLine line = state.getLine();
    CharSequence text = line.getContent();
    int first = state.getNextNonSpaceIndex();
    if (state.getIndent() >= INDENT || STARTS.indexOf(text.charAt(first)) < 0) {
      return BlockStart.none();
    }
    for (Opening opening : OPENINGS) {
      Matcher parts = opening.pattern.matcher(text).region(first, text.length());
      if (parts.matches()) {
        SourceLine title = line.substring(parts.start("title"), parts.end("title"));
        String fence = text.subSequence(first, rowEnd(text, first)).toString();
        return BlockStart.of(new Admonition(title, opening.body, fence)).atIndex(text.length());
      }
    }
    return BlockStart.none();
  }

  @Override
  public @Nullable BlockContinue tryContinue(ParserState state) {
    CharSequence line = state.getLine().getContent();
    if (body == Body.INDENTED) {
      return state.isBlank()
          ? BlockContinue.atIndex(state.getNextNonSpaceIndex())
          : state.getIndent() >= INDENT
              ? BlockContinue.atColumn(state.getColumn() + INDENT)
              : BlockContinue.none();
    }
    int first = state.getNextNonSpaceIndex();
    inOptions = inOptions && OPTION.matcher(line).region(first, line.length()).matches();
    if (inOptions) {
      return BlockContinue.atIndex(line.length());
    } else if (body == Body.NONE) {
      return BlockContinue.none();
    }
    int end = rowEnd(line, first);
    boolean closes =
        end - first >= fence.length()
            && line.charAt(first) == fence.charAt(0)
            && Characters.skipSpaceTab(line, end, line.length()) == line.length();
    return closes ? BlockContinue.finished() : BlockContinue.atIndex(state.getIndex());
  }

  /** Returns the end of a row of one character. */
  private static int rowEnd(CharSequence line, int first) {
    int end = first;
    while (end < line.length() && line.charAt(end) == line.charAt(first)) {
      end++;
    }
    return end;
  }

  @Override
  public void parseInlines(InlineParser parser) {
    parser.parse(SourceLines.of(title), heading);
  }

  @Override
  public Block getBlock() {
    return block;
  }

  @Override
  public boolean isContainer() {
    return true;
  }

  @Override
  public boolean canContain(Block child) {
    return true;
  }
}

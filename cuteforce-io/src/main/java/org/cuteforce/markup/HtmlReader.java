package org.cuteforce.markup;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.cuteforce.markup.Prose.Break;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jsoup.select.NodeFilter;
import org.jsoup.select.NodeTraversor;

/** Reads what a browser shows of a page, without its style sheets and scripts. */
final class HtmlReader implements NodeFilter {
  /** Tags, elements and attributes are each limited so, since each takes memory. */
  static final int MAX_TAGS = 1_000_000;

  /** The elements that a browser's own style sheet sets apart. */
  static final Set<String> BLOCKS =
      names(
          """
          address article aside blockquote body caption center dd details dialog dir div dl dt
          fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li listing
          main menu nav ol optgroup option p plaintext pre search section summary table tbody td text
          textarea tfoot th thead title tr ul xmp""");

  /** The elements that stand in a line, but never inside a word. */
  private static final Set<String> BOXES = names("button img input label select svg video");

  static final Set<String> UNSEEN =
      names(
          """
          annotation annotation-xml audio datalist desc iframe metadata noembed noframes noscript rp
          rt script style template video""");

  private static final Set<String> PREFORMATTED = names("listing plaintext pre textarea xmp");
  private static final Pattern NOT_DISPLAYED =
      Pattern.compile("(?i)(^|[;\\s])display\\s*:\\s*none");

  private static final Pattern RAISED = Pattern.compile("(?i)vertical-align\\s*:\\s*super");

  /** The class or the role of a link to a note. */
  private static final Pattern NOTE = Pattern.compile("(?i)note[-_]?ref|footnote");

  private enum Style {
    PLAIN,
    PREFORMATTED,
    FORMULA,
    RAISED,
    NOTE_LINK
  }

  /** A text of the page, with its rank in the tree and what parts it from the one before. */
  private record Piece(String text, int from, int to, int rank, Break before, Style style) {}

  /** An open element that sets the style of all that it holds. */
  private record Styled(Element element, Style style) {}

  private final Traced source;
  private final String html;
  private final Reading reading;
  private final List<Piece> pieces = new ArrayList<>();
  private Break pending = Break.BLOCK;
  private final Deque<Styled> open = new ArrayDeque<>();

  private HtmlReader(Traced source, Reading reading) {
    this.source = source;
    this.html = source.toString();
    this.reading = reading;
  }

  private static Set<String> names(String names) {
    return Set.of(names.split("\\s+"));
  }

  static void read(Traced source, Reading reading) throws IOException {
    HtmlReader reader = new HtmlReader(Xhtml.withoutCdata(source), reading);
    NodeTraversor.filter(reader, reader.parse());
    reader.addPieces();
  }

  private Document parse() throws IOException {
    int tags = 0;
    for (int at = html.indexOf('<'); at >= 0; at = html.indexOf('<', at + 1)) {
      if (++tags > MAX_TAGS) {
        throw reading.refusal(source.from(at), MAX_TAGS, "tags");
      }
    }
    try (StreamParser parser = new StreamParser(Xhtml.parser(html).setTrackPosition(true))) {
      // Mending misnested tags makes elements of its own, so they are counted as they come.
      int count = 0;
      for (Iterator<Element> done = parser.parse(html, "").iterator(); done.hasNext(); ) {
        Element element = done.next();
        count += 1 + element.attributesSize();
        if (count > MAX_TAGS) {
          int place = Math.max(0, Math.min(html.length() - 1, element.sourceRange().startPos()));
          throw reading.refusal(source.from(place), MAX_TAGS, "elements and attributes");
        }
      }
      return parser.document();
    }
  }

  @Override
  public FilterResult head(Node node, int depth) {
    if (node instanceof TextNode text) {
      add(text.getWholeText(), text.sourceRange());
    } else if (node instanceof Comment comment) {
      warnIfOpen(comment, html.endsWith(">"), "a comment");
    } else if (node instanceof DataNode data && PREFORMATTED.contains(parentName(data))) {
      add(data.getWholeData(), data.sourceRange());
    } else if (node instanceof Element element) {
      if (Formulas.isDrawing(element)) {
        return FilterResult.SKIP_ENTIRELY;
      } else if (isUnseen(element)) {
        if (element.lastChild() instanceof DataNode data) {
          warnIfOpen(data, false, "<" + element.normalName() + ">");
        }
        return FilterResult.SKIP_ENTIRELY;
      }
      if (Formulas.isImage(element) || element.equals(Formulas.mathIn(element))) {
        addFormula(element);
        return FilterResult.SKIP_ENTIRELY;
      }
      Style style = styleOf(element);
      if (style != style()) {
        open.push(new Styled(element, style));
      }
      pending = pending.or(edge(element)).or(before(element));
    }
    return FilterResult.CONTINUE;
  }

  @Override
  public FilterResult tail(Node node, int depth) {
    if (node instanceof Element element) {
      if (!open.isEmpty() && open.element().element().equals(element)) {
        open.pop();
      }
      pending = pending.or(edge(element));
    }
    return FilterResult.CONTINUE;
  }

  private Style style() {
    return open.isEmpty() ? Style.PLAIN : open.element().style();
  }

  private Style styleOf(Element element) {
    if (style() == Style.PREFORMATTED || PREFORMATTED.contains(element.normalName())) {
      return Style.PREFORMATTED;
    } else if (element.nameIs("a")) {
      boolean raised =
          style() == Style.RAISED
              || (element.childNodeSize() == 1
                  && element.firstChild() instanceof Element only
                  && only.nameIs("sup"));
      String kind = element.className() + element.attr("role") + element.attr("epub:type");
      boolean note = (raised && element.attr("href").contains("#")) || NOTE.matcher(kind).find();
      return note ? Style.NOTE_LINK : style();
    }
    boolean raises =
        element.nameIs("sup")
            || RAISED.matcher(element.attr("style")).find()
            || element.hasClass("MsoFootnoteReference");
    return raises && style() == Style.PLAIN ? Style.RAISED : style();
  }

  private static String parentName(Node node) {
    Node parent = node.parentNode();
    return parent == null ? "" : parent.normalName();
  }

  private static boolean isUnseen(Element element) {
    String name = element.normalName();
    if (name.equals("html") || name.equals("body")) {
      // A page that hides itself does so until its script has run.
      return false;
    }
    return UNSEEN.contains(name)
        || (name.equals("title") && element.tag().namespace().equals(Parser.NamespaceSvg))
        || (element.hasAttr("hidden") && !element.attr("hidden").equals("until-found"))
        || ((name.equals("dialog") || element.hasAttr("popover")) && !element.hasAttr("open"))
        || (NOT_DISPLAYED.matcher(element.attr("style")).find() && !isDrawnBeside(element));
  }

  private static boolean isDrawnBeside(Element hidden) {
    Element next = hidden.nextElementSibling();
    return Formulas.mathIn(hidden) != null
        && (hidden.className().contains("math") || (next != null && next.nameIs("img")));
  }

  private static Break edge(Element element) {
    String name = element.normalName();
    return BLOCKS.contains(name) ? Break.BLOCK : BOXES.contains(name) ? Break.SPACE : Break.NONE;
  }

  private Break before(Element element) {
    if (element.nameIs("br")) {
      return pending == Break.LINE ? Break.BLOCK : Break.LINE;
    }
    // Links that touch are the items of a menu.
    boolean menu =
        element.nameIs("a") && element.previousSibling() instanceof Element e && e.nameIs("a");
    return menu ? Break.SPACE : Break.NONE;
  }

  private void warnIfOpen(Node node, boolean mayBeClosed, String what) {
    Range range = node.sourceRange();
    boolean closed =
        mayBeClosed && (html.endsWith("-->") || !html.startsWith("<!--", start(range)));
    if (!closed && range.endPos() >= html.length() && start(range) < html.length()) {
      reading.warn(source.from(start(range)), what + " is not closed, and hides all that follows");
    }
  }

  private static int start(Range range) {
    return Math.max(0, range.startPos());
  }

  private void add(String text, Range range) {
    if (text.isBlank() && style() != Style.PREFORMATTED) {
      pending = pending.or(text.isEmpty() ? Break.NONE : Break.SPACE);
      return;
    }
    add(text, start(range), range.endPos(), style());
  }

  private void addFormula(Element formula) {
    String text = Formulas.text(formula);
    if (!text.isEmpty()) {
      int end = Math.max(formula.sourceRange().endPos(), formula.endSourceRange().endPos());
      add(text, start(formula.sourceRange()), end, Style.FORMULA);
    }
  }

  private void add(String text, int begin, int end, Style style) {
    int from = Math.min(begin, html.length() - 1);
    int to = Math.max(from + 1, Math.min(end, html.length()));
    pieces.add(new Piece(text, from, to, pieces.size(), pending, style));
    pending = Break.NONE;
  }

  /** Keeps the order of the source, though a browser moves stray text out of a table. */
  private void addPieces() {
    pieces.sort(Comparator.comparingInt(Piece::from));
    int rank = -1;
    for (Piece piece : pieces) {
      reading.prose.add(piece.rank() == rank + 1 ? piece.before() : Break.BLOCK);
      int length = reading.prose.text().length();
      Style style = piece.style();
      if (style == Style.FORMULA) {
        placeFormula(piece);
      } else {
        reading.aligner.add(
            piece.text(), source, piece.from(), piece.to(), style == Style.PREFORMATTED);
      }
      if (style == Style.RAISED || style == Style.NOTE_LINK) {
        reading.prose.raiseSince(length, style == Style.NOTE_LINK);
      }
      rank = piece.rank();
    }
    reading.prose.add(Break.BLOCK);
  }

  /** A formula is one token, which covers its element. A stop at its end is the sentence's. */
  private void placeFormula(Piece formula) {
    String text = formula.text();
    int last = text.length() - 1;
    int stop = last > 0 && ".,;".indexOf(text.charAt(last)) >= 0 && !text.endsWith("..") ? 1 : 0;
    int length = reading.prose.text().length();
    int end = source.to(formula.to() - 1);
    for (int i = 0; i <= last - stop; i++) {
      reading.prose.addLiteral(text.charAt(i), source.from(formula.from()), end - stop);
    }
    reading.prose.joinSince(length);
    if (stop > 0) {
      reading.prose.add(text.charAt(last), end - 1, end);
    }
  }
}

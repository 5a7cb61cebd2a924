package org.cuteforce.markup;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeVisitor;

/**
 * Reads the text of any XML. An element is a block, unless it stands in running text. No entity
 * that the document declares is expanded.
 */
final class XmlReader implements NodeVisitor {
  private static final Set<String> INLINE =
      Set.of("a b c em emphasis hi i pc span strong sub sup tok token u w".split(" ", -1));
  private static final Set<String> BLOCKS = Set.of("head", "item", "para", "row", "cell", "note");

  private final Traced source;
  private final Reading reading;

  /** For each open element, whether it has text of its own. */
  private final Deque<Boolean> mixed = new ArrayDeque<>(List.of(false));

  private XmlReader(Traced source, Reading reading) {
    this.source = source;
    this.reading = reading;
  }

  static void read(Traced source, Reading reading) throws IOException {
    String xml = source.toString();
    if (xml.chars().filter(c -> c == '<' || c == '=').count() > HtmlReader.MAX_TAGS) {
      throw reading.refusal(0, HtmlReader.MAX_TAGS, "tags and attributes");
    }
    Element root = Parser.xmlParser().setTrackPosition(true).parseInput(xml, "");
    root.select("xref, ref, noteref, footnoteref").stream()
        .filter(XmlReader::isMark)
        .forEach(Element::remove);
    root.traverse(new XmlReader(source, reading));
  }

  /** Returns whether a reference is a number that clings to the word before it. */
  private static boolean isMark(Element reference) {
    Node own = reference.parentNode() instanceof Element sup && sup.nameIs("sup") ? sup : reference;
    return reference.childNodeSize() == 1
        && reference.childNode(0) instanceof TextNode number
        && number.text().matches("[\\d,–-]+")
        && own.previousSibling() instanceof TextNode before
        && before.text().matches(".*[\\p{L}.,;)”]");
  }

  @Override
  public void head(Node node, int depth) {
    if (node instanceof TextNode text && text.isBlank()) {
      reading.prose.add(Prose.Break.SPACE);
    } else if (node instanceof TextNode text) {
      Range range = text.sourceRange();
      int from = Math.max(0, Math.min(range.startPos(), source.length() - 1));
      int to = Math.max(from + 1, Math.min(range.endPos(), source.length()));
      reading.aligner.add(text.getWholeText(), source, from, to, false);
    } else if (node instanceof Element element) {
      reading.prose.add(edge(element));
      mixed.push(element.textNodes().stream().anyMatch(text -> !text.isBlank()));
    }
  }

  @Override
  public void tail(Node node, int depth) {
    if (node instanceof Element element) {
      mixed.pop();
      reading.prose.add(edge(element));
    }
  }

  private Prose.Break edge(Element element) {
    String name = element.normalName().replaceFirst(".*:", "");
    if (name.equals("br") || name.equals("lb")) {
      return Prose.Break.WRAP;
    }
    boolean isBlock = HtmlReader.BLOCKS.contains(name) || BLOCKS.contains(name);
    return INLINE.contains(name) || (mixed.element() && !isBlock)
        ? Prose.Break.NONE
        : Prose.Break.BLOCK;
  }
}

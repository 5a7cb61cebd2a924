package org.cuteforce.markup;

import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/**
 * The formulas of a page. Wikipedia, KaTeX and MathJax give each twice: as a drawing, and as MathML
 * that is hidden from the eye. Only the MathML is read.
 */
final class Formulas {
  private static final Pattern IMAGE_CLASS =
      Pattern.compile("(?i)(?<![a-z])(?:math|tex|latex|equation|formula)(?![a-z])");

  private static final Pattern TEX_STYLE =
      Pattern.compile("(?s)\\{\\\\(?:display|text|script)style\\s(.*)}");

  private Formulas() {}

  /** Returns the MathML that an element is, or that is all it holds. */
  static @Nullable Element mathIn(@Nullable Element element) {
    if (element == null || isMath(element)) {
      return element;
    }
    Element inner = element.firstElementChild();
    boolean wraps =
        inner != null
            && isMath(inner)
            && inner.nextElementSibling() == null
            && element.ownText().isEmpty();
    return wraps ? inner : null;
  }

  private static boolean isMath(Element element) {
    return element.tag().localName().equals("math");
  }

  /** Returns whether an element draws the MathML beside it. */
  static boolean isDrawing(Element element) {
    return (isImage(element) || element.attr("aria-hidden").equals("true"))
        && (mathIn(neighbour(element, true)) != null || mathIn(neighbour(element, false)) != null)
        && mathIn(element) == null;
  }

  private static @Nullable Element neighbour(Element element, boolean before) {
    Node node = before ? element.previousSibling() : element.nextSibling();
    if (node instanceof TextNode text && text.isBlank()) {
      node = before ? node.previousSibling() : node.nextSibling();
    }
    return node instanceof Element other ? other : null;
  }

  /** Returns whether an element is the picture of a formula, with its TeX as the alternative. */
  static boolean isImage(Element element) {
    return element.nameIs("img") && IMAGE_CLASS.matcher(element.className()).find();
  }

  /** Returns the formula of MathML or of a picture on one line, as in {@code (a+b)/2}. */
  static String text(Element formula) {
    StringBuilder line = new StringBuilder();
    append(formula, line);
    if (line.isEmpty()) {
      String tex = formula.attr(isMath(formula) ? "alttext" : "alt").strip();
      return (TEX_STYLE.matcher(tex).matches() ? TEX_STYLE.matcher(tex).replaceFirst("$1") : tex)
          .strip();
    }
    // The invisible operators: applying a function, and then multiplying and the like.
    return line.toString()
        .replaceAll("\u2061(?!\\()", " ")
        .replaceAll("[\u2061-\u2064]", "")
        .strip();
  }

  private static void append(Element element, StringBuilder line) {
    String name = element.tag().localName();
    if (name.startsWith("annotation") || name.equals("mphantom")) {
      return;
    }
    List<String> signs =
        switch (name) {
          case "mfrac" -> List.of("", "/");
          case "msup" -> List.of("", "^");
          case "msub", "munder" -> List.of("", "_");
          case "msubsup", "munderover" -> List.of("", "_", "^");
          case "msqrt" -> List.of("√");
          default -> List.of();
        };
    int index = 0;
    for (Node node : element.childNodes()) {
      if (node instanceof TextNode text) {
        line.append(name.equals("mtext") ? text.text() : text.text().strip());
      } else if (node instanceof Element child) {
        boolean signed = index < signs.size();
        boolean grouped = signed && isCompound(child);
        line.append(signed ? signs.get(index++) : "").append(grouped ? "(" : "");
        append(child, line);
        line.append(grouped ? ")" : "");
      }
    }
  }

  private static boolean isCompound(Element operand) {
    Element inner = operand;
    while (inner.childrenSize() == 1) {
      inner = inner.child(0);
    }
    return inner.childrenSize() > 1 && !inner.child(0).ownText().equals("(");
  }
}

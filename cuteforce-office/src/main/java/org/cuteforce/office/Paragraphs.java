package org.cuteforce.office;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Gathers the paragraphs of the XHTML that Tika makes, page by page. A note or a text box waits for
 * the end of its paragraph, so that it cuts no sentence. Not thread-safe.
 */
final class Paragraphs extends DefaultHandler {
  private static final int MAX_CHARACTERS = 20_000_000;
  private static final Set<String> BLOCKS =
      Set.of(
          "p div li td th dt dd h1 h2 h3 h4 h5 h6 blockquote pre caption figcaption section aside body"
              .split(" ", -1));
  private static final Set<String> UNSEEN = Set.of("head", "script", "style", "title", "rt", "rp");
  private static final Set<String> MARGINS = Set.of("header", "footer", "comment");
  private static final Pattern MARK = Pattern.compile("note-?ref|backlink|pagebreak");

  /** A bullet, which may be in a font of symbols. */
  private static final Pattern BULLET = Pattern.compile("^(?:[·•◦▪\\p{Co}]?\\h)+");

  private static final Pattern NOTE_NUMBER = Pattern.compile("^\\d+\\s+");

  private final List<List<String>> pages = new ArrayList<>();
  private final StringBuilder paragraph = new StringBuilder();
  private final StringBuilder openNote = new StringBuilder();
  private final List<String> notes = new ArrayList<>();
  private int characters;
  private int depth;

  /** The depth of the open element that hides its text, and of the open note; else 0. */
  private int hidden;

  private int note;

  /** The depth of the outermost open paragraph; else 0. */
  private int outer;

  Paragraphs() {
    pages.add(new ArrayList<>());
  }

  @Override
  public void startElement(String uri, String name, String qualified, Attributes attributes) {
    String style = Objects.toString(attributes.getValue("class"), "");
    depth++;
    if (hidden == 0 && isUnseen(name, style, attributes)) {
      hidden = depth;
    } else if (note == 0 && outer > 0 && BLOCKS.contains(name)) {
      note = depth;
    } else if (name.equals("br")) {
      current().append('\n');
    } else if (BLOCKS.contains(name)) {
      endBlock();
      outer = outer == 0 && name.matches("p|h\\d") ? depth : outer;
      if (name.equals("div") && style.equals("page")) {
        pages.add(new ArrayList<>());
      }
    }
  }

  private static boolean isUnseen(String name, String style, Attributes attributes) {
    return UNSEEN.contains(name)
        || (name.equals("div") && MARGINS.contains(style))
        || style.equals("annotation")
        || MARK.matcher(attributes.getValue("type") + " " + attributes.getValue("role")).find();
  }

  @Override
  public void endElement(String uri, String name, String qualified) {
    if (BLOCKS.contains(name)) {
      endBlock();
    }
    hidden = hidden == depth ? 0 : hidden;
    if (note == depth) {
      note = 0;
      notes.add(NOTE_NUMBER.matcher(openNote.toString().strip()).replaceFirst(""));
      openNote.setLength(0);
    }
    outer = outer == depth ? 0 : outer;
    depth--;
  }

  @Override
  public void characters(char[] text, int start, int length) {
    characters += length;
    if (characters > MAX_CHARACTERS) {
      throw Refusal.over(MAX_CHARACTERS, "characters of text");
    } else if (hidden == 0) {
      current().append(text, start, length);
    }
  }

  @Override
  public void ignorableWhitespace(char[] text, int start, int length) {
    // Tika ends each block with a line end, and so a note too.
    if (notes.isEmpty() || length != 1 || text[start] != '\n') {
      characters(text, start, length);
    }
  }

  @Override
  public void endDocument() {
    endBlock();
  }

  private StringBuilder current() {
    return note == 0 ? paragraph : openNote;
  }

  private void endBlock() {
    if (note > 0) {
      openNote.append("\n\n");
    } else if (hidden == 0) {
      notes.add(0, paragraph.toString());
      for (String text : notes) {
        String plain = BULLET.matcher(text.strip()).replaceFirst("");
        if (!plain.isEmpty()) {
          pages.get(pages.size() - 1).add(plain);
        }
      }
      paragraph.setLength(0);
      notes.clear();
    }
  }

  /** Returns the paragraphs of each page of a PDF. */
  List<List<String>> pages() {
    return pages.subList(1, pages.size());
  }

  /** Returns all paragraphs, with a blank line after each. */
  String text() {
    return pages.stream()
        .flatMap(List::stream)
        .map(one -> one + "\n\n")
        .collect(Collectors.joining());
  }
}

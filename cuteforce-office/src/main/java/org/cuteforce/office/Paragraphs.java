package org.cuteforce.office;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.Objects;
import java.util.List;
import java.util.stream.Collectors;
import java.util.ArrayList;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;
/**
 * Gathers the paragraphs of the XHTML that Tika makes, page by page. A note waits for the end of
 * its paragraph, so that it cuts no sentence. Not thread-safe.
 */
final class Paragraphs extends DefaultHandler {
  private static final int MAX_CHARACTERS = 20_000_000;
  private static final Set<String> BLOCKS =
      Set.of("p div li td th dt dd h1 h2 h3 h4 h5 h6 blockquote pre caption body".split(" ", -1));
  private static final Set<String> UNSEEN = Set.of("head", "script", "style", "title");
  private static final Set<String> UNSEEN_CLASSES =
      Set.of("header", "footer", "annotation", "note-citation");
  private static final Pattern NOTE_MARK = Pattern.compile("(?<=\\S)\\[\\d+]");

  private final List<List<String>> pages = new ArrayList<>();
  private final StringBuilder paragraph = new StringBuilder();
  private final StringBuilder notes = new StringBuilder();
  private int characters;
  private int depth;

  /** The depth of the open element that hides its text, and of the open note; else 0. */
  private int hidden;

  private int note;

  Paragraphs() {
    pages.add(new ArrayList<>());
  }

  @Override
  public void startElement(String uri, String name, String qualified, Attributes attributes) {
    String style = Objects.toString(attributes.getValue("class"), "");
    depth++;
    if (hidden == 0 && (UNSEEN.contains(name) || UNSEEN_CLASSES.contains(style))) {
      hidden = depth;
    } else if (note == 0 && style.equals("note")) {
      note = depth;
    } else if (name.equals("br")) {
      current().append('\n');
    } else if (BLOCKS.contains(name)) {
      endBlock();
      if (style.equals("page")) {
        pages.add(new ArrayList<>());
      }
    }
  }

  @Override
  public void endElement(String uri, String name, String qualified) {
    if (BLOCKS.contains(name)) {
      endBlock();
    }
    hidden = hidden == depth ? 0 : hidden;
    note = note == depth ? 0 : note;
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
    characters(text, start, length);
  }

  @Override
  public void endDocument() {
    endBlock();
  }

  private StringBuilder current() {
    return note == 0 ? paragraph : notes;
  }

  private void endBlock() {
    if (note > 0) {
      notes.append("\n\n");
    } else if (hidden == 0) {
      for (StringBuilder text : List.of(paragraph, notes)) {
        String plain = NOTE_MARK.matcher(text).replaceAll("").strip();
        if (!plain.isEmpty()) {
          pages.get(pages.size() - 1).add(plain);
        }
        text.setLength(0);
      }
    }
  }

  /** Returns the paragraphs of each page of a PDF. */
  List<List<String>> pages() {
    return pages.subList(1, pages.size());
  }

  /** Returns all paragraphs, with a blank line after each. */
  String text() {
    return pages.stream().flatMap(List::stream).map(one -> one + "\n\n").collect(Collectors.joining());
  }
}

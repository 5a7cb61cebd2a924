package org.cuteforce.office;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Makes running text of the lines on a PDF's pages. A PDF marks neither its headers and footers nor
 * its paragraphs, so repetition shows the first, and the lengths of the lines show the second.
 */
final class Pages {
  /** So many lines at each edge of a page may be a header or a footer. */
  private static final int MARGIN = 3;

  /** The pages on either side with which one is compared. Left and right pages may differ. */
  private static final int NEAR = 2;

  /** A line that falls short of the usual length by more than this share ends its paragraph. */
  private static final double SHORT = 0.25;

  private static final Pattern NUMBER = Pattern.compile("\\d+|^[ivxl]+$");
  private static final Pattern PAGE_NUMBER =
      Pattern.compile("(?i)[-–—\\[ ]*(page )?#( ?(of|/) ?#)?[-–—\\] ]*");
  private static final Pattern DASH = Pattern.compile(".*(\\S[–—]|\\w-\\w+-|\\d-)");
  private static final Pattern STOP = Pattern.compile(".*[.!?:][\"'”’)\\]]*");
  private static final Pattern LIGATURE = Pattern.compile("[ﬀ-ﬆ]");

  /** A line, and whether the layout sets it off from the one before. */
  private record Line(String text, boolean opens) {
    /** Returns what stays the same from page to page. */
    String shape() {
      return NUMBER.matcher(text).replaceAll("#").replaceAll("\\s+", " ");
    }
  }

  private Pages() {}

  /** Takes the blocks of each page, and returns paragraphs with a blank line after each. */
  static String join(List<List<String>> blocks, Consumer<String> warnings) {
    List<List<Line>> pages = blocks.stream().map(Pages::lines).toList();
    int[] blank = IntStream.range(0, pages.size()).filter(i -> pages.get(i).isEmpty()).toArray();
    if (blank.length > 0 && blank.length < pages.size()) {
      warnings.accept(
          "%d of its pages have no text, first page %d; a scan needs OCR"
              .formatted(blank.length, blank[0] + 1));
    }
    List<Line> lines = new ArrayList<>();
    for (int page = 0; page < pages.size(); page++) {
      lines.addAll(body(pages, page));
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).text();
      boolean ends = i + 1 == lines.size() || endsParagraph(lines, i);
      text.append(line).append(ends ? "\n\n" : joint(line, lines.get(i + 1).text()));
    }
    return LIGATURE
        .matcher(text)
        .replaceAll(found -> Normalizer.normalize(found.group(), Normalizer.Form.NFKC));
  }

  /** A hyphen that may have cut a word keeps its line end, for the tokenizer to judge. */
  private static String joint(String line, String next) {
    boolean hyphen = line.endsWith("-") && !line.endsWith(" -");
    if (DASH.matcher(line).matches() || (hyphen && !Character.isLowerCase(next.charAt(0)))) {
      return "";
    }
    return hyphen || line.endsWith("\u00AD") ? "\n" : " ";
  }

  private static List<Line> lines(List<String> blocks) {
    List<Line> lines = new ArrayList<>();
    for (String block : blocks) {
      int first = lines.size();
      block
          .lines()
          .map(String::strip)
          .filter(line -> !line.isEmpty())
          .forEach(line -> lines.add(new Line(line, lines.size() == first)));
    }
    return lines;
  }

  /** Returns a page without its header and footer. Either may come first in the file. */
  private static List<Line> body(List<List<Line>> pages, int page) {
    List<Line> lines = pages.get(page);
    int first = 0;
    int end = lines.size();
    while (first < Math.min(end, 2 * MARGIN) && isRunning(pages, page, first)) {
      first++;
    }
    while (end > Math.max(first, lines.size() - 2 * MARGIN)
        && isRunning(pages, page, end - 1 - lines.size())) {
      end--;
    }
    List<Line> body = new ArrayList<>(lines.subList(first, end));
    if (!body.isEmpty()) {
      body.set(0, new Line(body.get(0).text(), false));
    }
    // Pages that are all alike are no header.
    return body.isEmpty() && lines.stream().anyMatch(line -> STOP.matcher(line.text()).matches())
        ? lines
        : body;
  }

  /** Takes a line's place from the top, or a negative one from the bottom. */
  private static boolean isRunning(List<List<Line>> pages, int page, int place) {
    String shape = at(pages.get(page), place);
    boolean repeats = PAGE_NUMBER.matcher(shape).matches();
    for (int other = Math.max(0, page - NEAR); other <= page + NEAR; other++) {
      repeats |= other != page && other < pages.size() && shape.equals(at(pages.get(other), place));
    }
    return repeats;
  }

  private static String at(List<Line> lines, int place) {
    int index = place < 0 ? lines.size() + place : place;
    return index < 0 || index >= lines.size() ? "" : lines.get(index).shape();
  }

  private static boolean endsParagraph(List<Line> lines, int at) {
    Line line = lines.get(at);
    Line next = lines.get(at + 1);
    boolean stops = STOP.matcher(line.text()).matches();
    if (!stops && Character.isLowerCase(next.text().charAt(0))) {
      return false;
    }
    int[] lengths =
        lines.subList(Math.max(0, at - 6), Math.min(lines.size(), at + 7)).stream()
            .mapToInt(one -> one.text().length())
            .sorted()
            .toArray();
    int usual = lengths[lengths.length * 4 / 5];
    int withNextWord = line.text().length() + (next.text() + " ").indexOf(' ');
    boolean isSetOff = next.opens() && (stops || line.opens());
    return withNextWord < usual * (1 - SHORT)
        || (isSetOff && (stops || withNextWord < usual * 0.9));
  }
}

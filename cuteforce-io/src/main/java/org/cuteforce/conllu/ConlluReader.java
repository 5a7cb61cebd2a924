package org.cuteforce.conllu;

import static org.cuteforce.ud.ConlluBlock.FORM;
import static org.cuteforce.ud.ConlluBlock.ID;
import static org.cuteforce.ud.ConlluBlock.MISC;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cuteforce.io.internal.file.Lines;
import org.cuteforce.io.internal.file.UserFiles;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.text.Tokenizer;
import org.cuteforce.text.internal.Forms;
import org.cuteforce.ud.ConlluBlock;
import org.jspecify.annotations.Nullable;

/** Reads CoNLL-U or CoNLL-U Plus, a sentence at a time. Not thread-safe. */
public final class ConlluReader {
  private static final int MAX_LINE = 1_000_000;
  private static final int MAX_CHARACTERS = 16_000_000;
  private static final Pattern NUMBER = Pattern.compile("([0-9]{1,9})(?:([-.])([0-9]{1,9}))?");
  private static final Pattern DECLARATION = Pattern.compile("#\\s*+global\\.columns\\s*+=(.*+)");

  private final Lines lines;
  private final List<String> comments = new ArrayList<>();
  private final List<List<String>> rows = new ArrayList<>();
  private Columns layout = Columns.STANDARD;
  private int words;
  private int rangeEnd;
  private long rangeLine;

  /** Reads from a text, which stays open; {@code name} is for errors. */
  public ConlluReader(Reader text, String name) {
    this(new Lines(text, name, MAX_LINE));
  }

  private ConlluReader(Lines lines) {
    this.lines = lines;
  }

  /** Returns every sentence of a file, which may be gzipped. */
  public static List<ConlluBlock> readAll(Path file) throws IOException {
    try (Lines lines = UserFiles.lines(file, MAX_LINE)) {
      ConlluReader reader = new ConlluReader(lines);
      List<ConlluBlock> blocks = new ArrayList<>();
      for (ConlluBlock block = reader.read(); block != null; block = reader.read()) {
        blocks.add(block);
      }
      return blocks;
    }
  }

  /**
   * Returns the next sentence, or null after the last.
   *
   * @throws IOException for a malformed one; the message has the name, the line and the cause
   */
  public @Nullable ConlluBlock read() throws IOException {
    comments.clear();
    rows.clear();
    words = 0;
    rangeEnd = 0;
    long first = 0;
    long size = 0;
    for (String line = lines.next(); line != null; line = lines.next()) {
      String content = Forms.strip(line.startsWith("\uFEFF") ? line.substring(1) : line);
      size += content.length();
      if (content.isEmpty() && !rows.isEmpty()) {
        break;
      } else if (size > MAX_CHARACTERS) {
        throw lines.error("a sentence may have 16,000,000 characters at most");
      } else if (content.startsWith("#") && !isRow(content)) {
        comment(content);
      } else if (!content.isEmpty()) {
        // Tabs at either end of a row are stray, unless its last column is empty.
        String[] columns = content.split("\t", -1);
        first = rows.isEmpty() ? lines.number() : first;
        add(columns.length < layout.names().size() ? line.split("\t", -1) : columns);
      }
    }
    if (rangeEnd > words) {
      throw lines.error(
          rangeLine, "the multiword token ends at word " + rangeEnd + ", which is missing");
    }
    return rows.isEmpty() ? null : new ConlluBlock(comments, rows, spell(), first);
  }

  /** Returns whether comments stood after the last sentence, once that has been read. */
  public boolean endsInComments() {
    return !comments.isEmpty();
  }

  /** Where the form comes first, a row may start with a hashtag. */
  private boolean isRow(String line) {
    int count = layout.names().size();
    return !layout.names().get(0).equals("ID")
        && (count > 1 ? line.split("\t", -1).length == count : !line.contains(" "));
  }

  /** The declaration of the columns is not kept, since the rows get the standard ones. */
  private void comment(String line) throws IOException {
    Matcher declaration = DECLARATION.matcher(line);
    if (!declaration.matches()) {
      comments.add(line);
      return;
    }
    layout = new Columns(List.of(declaration.group(1).strip().split("\\s+")));
    if (!layout.names().contains("FORM")) {
      throw lines.error("global.columns names no column FORM");
    }
  }

  private void add(String[] cells) throws IOException {
    int count = layout.names().size();
    if (cells.length != count) {
      throw lines.error(
          "expected " + count + " columns with tabs between them, found " + cells.length);
    }
    String[] columns = layout.standard(cells, words + 1);
    Matcher id = NUMBER.matcher(columns[ID]);
    if (!id.matches()) {
      throw lines.error("not a word's number: " + columns[ID]);
    } else if (".".equals(id.group(2))) {
      return;
    } else if (Integer.parseInt(id.group(1)) != words + 1) {
      throw lines.error("expected word " + (words + 1) + ", found " + columns[ID]);
    } else if (Forms.strip(columns[FORM]).isEmpty()) {
      throw lines.error("the word has no form");
    }
    if (id.group(2) == null) {
      words++;
    } else if (rangeEnd > words || Integer.parseInt(id.group(3)) <= words + 1) {
      throw lines.error(
          "the multiword token "
              + columns[ID]
              + " must cover two words or more, and overlap no other");
    } else {
      rangeEnd = Integer.parseInt(id.group(3));
      rangeLine = lines.number();
    }
    rows.add(Stream.of(columns).map(column -> column.isEmpty() ? "_" : column).toList());
  }

  private Sentence spell() {
    StringBuilder text = new StringBuilder();
    List<Token> tokens = new ArrayList<>();
    for (int i = 0; i < rows.size(); ) {
      List<String> row = rows.get(i++);
      int count =
          ConlluBlock.isRange(row)
              ? Integer.parseInt(row.get(ID).split("-", 2)[1]) - tokens.size()
              : 0;
      List<String> parts =
          count == 0
              ? List.of(row.get(FORM))
              : cut(
                  row.get(FORM),
                  rows.subList(i, i + count).stream().map(word -> word.get(FORM)).toList());
      for (String part : parts) {
        tokens.add(new Token(text.length(), text.append(part).length()));
      }
      i += count;
      text.append(
          i == rows.size() || List.of(row.get(MISC).split("\\|")).contains("SpaceAfter=No")
              ? ""
              : " ");
    }
    return new Sentence(text.toString(), 0, tokens);
  }

  /**
   * Shares the spelling of a multiword token among its words, as <i>wo</i> and <i>n't</i> for
   * <i>will not</i>.
   */
  private static List<String> cut(String form, List<String> words) {
    if (String.join("", words).equals(form) || form.length() < words.size() || form.equals("_")) {
      return words;
    }
    List<Token> own = Tokenizer.tokenize(form);
    List<String> parts = new ArrayList<>();
    for (int i = 0, begin = 0; i < words.size(); i++) {
      int latest = form.length() - (words.size() - 1 - i);
      int end =
          i == words.size() - 1
              ? latest
              : own.size() == words.size()
                  ? own.get(i).end()
                  : Math.min(latest, begin + words.get(i).length());
      parts.add(form.substring(begin, end));
      begin = end;
    }
    return parts;
  }
}

package org.cuteforce.train.internal.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.text.internal.Forms;
import org.cuteforce.text.internal.file.Lines;
import org.cuteforce.text.internal.file.UserFiles;

/**
 * Reads the tokens and XPOS tags of a CoNLL-U file. A sentence's text is rebuilt from its forms and
 * {@code SpaceAfter=No}, so the {@code # text} comment is not needed. {@link #read} is thread-safe.
 */
public final class Conllu {
  private static final int COLUMNS = 10;
  private static final int FORM = 1;
  private static final int XPOS = 4;
  private static final int MISC = 9;
  private static final int MAX_LINE = 1_000_000;

  private final Lines lines;
  private final List<ConlluSentence> sentences = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private final List<Token> tokens = new ArrayList<>();
  private final List<String> tags = new ArrayList<>();
  private boolean startsParagraph = true;
  private boolean spaceDue;

  /** The last word of the latest multiword token, and whether a space follows that token. */
  private int rangeEnd;

  private boolean spaceAfterRange;

  private Conllu(Lines lines) {
    this.lines = lines;
  }

  /**
   * The sentences of a file, gzipped or not. The words of a multiword token are adjacent spans.
   *
   * @throws IOException with the file, the line and the cause, if the file is malformed
   */
  public static List<ConlluSentence> read(Path file) throws IOException {
    try (Lines lines = UserFiles.lines(file, MAX_LINE)) {
      Conllu reader = new Conllu(lines);
      for (String row = lines.next(); row != null; row = lines.next()) {
        reader.accept(row);
      }
      reader.endSentence();
      return List.copyOf(reader.sentences);
    }
  }

  private void accept(String row) throws IOException {
    String content = Forms.strip(row);
    if (content.isEmpty()) {
      endSentence();
    } else if (content.startsWith("#")) {
      String comment = Forms.strip(content.substring(1));
      startsParagraph |= comment.startsWith("newpar") || comment.startsWith("newdoc");
    } else {
      // Tabs at either end of a row are stray, unless its last column is empty.
      String[] columns = content.split("\t", -1);
      acceptWord(columns.length < COLUMNS ? row.split("\t", -1) : columns);
    }
  }

  private void acceptWord(String[] columns) throws IOException {
    if (columns.length != COLUMNS) {
      throw lines.error(
          "expected " + COLUMNS + " columns with tabs between them, found " + columns.length);
    }
    String id = columns[0];
    boolean spaceAfter = !columns[MISC].contains("SpaceAfter=No");
    if (id.contains("-")) {
      rangeEnd = number(id.substring(id.indexOf('-') + 1));
      spaceAfterRange = spaceAfter;
    } else if (!id.contains(".")) {
      int index = number(id);
      if (index != tokens.size() + 1) {
        throw lines.error("expected word " + (tokens.size() + 1) + ", found " + id);
      }
      if (columns[FORM].isBlank()) {
        throw lines.error("the word has no form");
      }
      int begin = text.append(spaceDue ? " " : "").length();
      tokens.add(new Token(begin, text.append(columns[FORM]).length()));
      tags.add(columns[XPOS]);
      spaceDue = index > rangeEnd ? spaceAfter : index == rangeEnd && spaceAfterRange;
    }
  }

  private int number(String id) throws IOException {
    try {
      return Integer.parseInt(id);
    } catch (NumberFormatException e) {
      throw lines.error("not a word's number: " + id);
    }
  }

  private void endSentence() {
    if (!tokens.isEmpty()) {
      Sentence sentence = new Sentence(text.toString(), 0, tokens);
      sentences.add(new ConlluSentence(sentence, tags, startsParagraph));
      startsParagraph = false;
    }
    text.setLength(0);
    tokens.clear();
    tags.clear();
    spaceDue = false;
    rangeEnd = 0;
  }
}

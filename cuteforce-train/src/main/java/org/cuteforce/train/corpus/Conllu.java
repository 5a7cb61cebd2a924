package org.cuteforce.train.corpus;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.TextDecoder;
import org.cuteforce.text.Token;

/**
 * Reads the tokens and XPOS tags of a CoNLL-U file. A sentence's text is rebuilt from its forms and
 * {@code SpaceAfter=No}, so the {@code # text} comment is not needed. {@link #read} is thread-safe.
 */
public final class Conllu {
  private static final int COLUMNS = 10;
  private static final int FORM = 1;
  private static final int XPOS = 4;
  private static final int MISC = 9;

  private final Path file;
  private final List<ConlluSentence> sentences = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private final List<Token> tokens = new ArrayList<>();
  private final List<String> tags = new ArrayList<>();
  private int line;
  private boolean startsParagraph = true;
  private boolean spaceDue;

  /** The last word of the latest multiword token, and whether a space follows that token. */
  private int rangeEnd;

  private boolean spaceAfterRange;

  private Conllu(Path file) {
    this.file = file;
  }

  /**
   * The sentences of a file, gzipped or not. The words of a multiword token are adjacent spans.
   *
   * @throws IOException with the file, the line and the cause, if the file is malformed
   */
  public static List<ConlluSentence> read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": a directory, not a CoNLL-U file");
    }
    Conllu reader = new Conllu(file);
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file));
        BufferedReader lines =
            new BufferedReader(TextDecoder.open(unzip(in), file.toString(), null, warning -> {}))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        reader.accept(line);
      }
    } catch (NoSuchFileException e) {
      throw new IOException(file + ": no such file", e);
    } catch (ZipException | EOFException e) {
      throw new IOException(file + ":" + (reader.line + 1) + ": the gzip data is damaged", e);
    }
    reader.endSentence();
    return List.copyOf(reader.sentences);
  }

  private static InputStream unzip(InputStream in) throws IOException {
    in.mark(2);
    boolean zipped = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
    in.reset();
    return zipped ? new GZIPInputStream(in, 1 << 16) : in;
  }

  private void accept(String row) throws IOException {
    line++;
    if (row.isBlank()) {
      endSentence();
    } else if (row.startsWith("#")) {
      String comment = row.substring(1).strip();
      startsParagraph |= comment.startsWith("newpar") || comment.startsWith("newdoc");
    } else {
      acceptWord(row.split("\t", -1));
    }
  }

  private void acceptWord(String[] columns) throws IOException {
    if (columns.length != COLUMNS) {
      throw error(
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
        throw error("expected word " + (tokens.size() + 1) + ", found " + id);
      }
      if (columns[FORM].isBlank()) {
        throw error("the word has no form");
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
      throw new IOException(file + ":" + line + ": not a word's number: " + id, e);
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

  private IOException error(String cause) {
    return new IOException(file + ":" + line + ": " + cause);
  }
}

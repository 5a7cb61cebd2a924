package org.cuteforce.train.internal.corpus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.cuteforce.chunk.Chunk;
import org.cuteforce.io.internal.file.Lines;
import org.cuteforce.io.internal.file.UserFiles;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.text.internal.Forms;

/**
 * Reads a file in the format of CoNLL-2000: a word, a POS tag and a chunk tag on each line, and a
 * blank line after each sentence. As in {@code conlleval}, an {@code I-} tag that continues no
 * chunk of its type starts one, so IOB1 is read as well as IOB2. The static methods are
 * thread-safe.
 */
public final class ChunkCorpus {
  private static final Pattern SPACE = Pattern.compile("[ \t]+");
  private static final Pattern CHUNK_TAG = Pattern.compile("O|[BI]-.+");
  private static final int COLUMNS = 3;
  private static final int MAX_LINE = 1_000_000;

  private final Lines lines;
  private final List<ChunkedSentence> sentences = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private final List<Token> tokens = new ArrayList<>();
  private final List<String> tags = new ArrayList<>();
  private final List<Chunk> chunks = new ArrayList<>();

  private ChunkCorpus(Lines lines) {
    this.lines = lines;
  }

  /**
   * Returns the sentences of a file, gzipped or not.
   *
   * @throws IOException with the file, the line and the cause, if the file is malformed
   */
  public static List<ChunkedSentence> read(Path file) throws IOException {
    try (Lines lines = UserFiles.lines(file, MAX_LINE)) {
      ChunkCorpus reader = new ChunkCorpus(lines);
      for (String row = lines.next(); row != null; row = lines.next()) {
        reader.accept(Forms.strip(row));
      }
      reader.endSentence();
      return List.copyOf(reader.sentences);
    }
  }

  /**
   * Whether this is a regular file whose first line with any text is a row of CoNLL-2000. It is not
   * for CoNLL-U, nor for a file that cannot be read, which is left to its reader to report.
   */
  public static boolean recognizes(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (Lines lines = UserFiles.lines(file, MAX_LINE)) {
      String row = lines.next();
      while (row != null && Forms.strip(row).isEmpty()) {
        row = lines.next();
      }
      String[] columns = columns(row == null ? "" : Forms.strip(row));
      return columns.length == COLUMNS && CHUNK_TAG.matcher(columns[2]).matches();
    } catch (IOException e) {
      return false;
    }
  }

  /** A word may hold a no-break space, so that parts columns only where they are too few. */
  private static String[] columns(String row) {
    String[] columns = SPACE.split(row, -1);
    return columns.length < COLUMNS ? SPACE.split(UserFiles.withPlainSpaces(row), -1) : columns;
  }

  private void accept(String row) throws IOException {
    if (row.isEmpty()) {
      endSentence();
      return;
    }
    String[] columns = columns(row);
    if (columns.length != COLUMNS) {
      throw lines.error("expected 3 columns (word, POS tag, chunk tag), found " + columns.length);
    } else if (!CHUNK_TAG.matcher(columns[2]).matches()) {
      throw lines.error("expected a chunk tag such as B-NP, I-NP or O, found " + columns[2]);
    }
    if (!columns[2].equals("O")) {
      addToChunk(columns[2].substring(2), columns[2].startsWith("I"));
    }
    int begin = text.append(tokens.isEmpty() ? "" : " ").length();
    tokens.add(new Token(begin, text.append(columns[0]).length()));
    tags.add(columns[1]);
  }

  private void addToChunk(String type, boolean inside) {
    int from = tokens.size();
    if (inside && !chunks.isEmpty()) {
      Chunk last = chunks.get(chunks.size() - 1);
      if (last.to() == from && last.type().equals(type)) {
        from = chunks.remove(chunks.size() - 1).from();
      }
    }
    chunks.add(new Chunk(type, from, tokens.size() + 1));
  }

  private void endSentence() {
    if (!tokens.isEmpty()) {
      sentences.add(new ChunkedSentence(new Sentence(text.toString(), 0, tokens), tags, chunks));
    }
    text.setLength(0);
    tokens.clear();
    tags.clear();
    chunks.clear();
  }
}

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
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.cuteforce.chunk.Chunk;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.TextDecoder;
import org.cuteforce.text.Token;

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

  private final Path file;
  private final List<ChunkedSentence> sentences = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private final List<Token> tokens = new ArrayList<>();
  private final List<String> tags = new ArrayList<>();
  private final List<Chunk> chunks = new ArrayList<>();
  private int line;

  private ChunkCorpus(Path file) {
    this.file = file;
  }

  /**
   * Returns the sentences of a file, gzipped or not.
   *
   * @throws IOException with the file, the line and the cause, if the file is malformed
   */
  public static List<ChunkedSentence> read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": a directory, not a CoNLL-2000 file");
    }
    ChunkCorpus reader = new ChunkCorpus(file);
    try (InputStream in = Files.newInputStream(file);
        BufferedReader lines = decode(in, file)) {
      for (String row = lines.readLine(); row != null; row = lines.readLine()) {
        reader.accept(row);
      }
    } catch (NoSuchFileException e) {
      throw new IOException(file + ": no such file", e);
    } catch (ZipException | EOFException e) {
      throw new IOException(file + ":" + (reader.line + 1) + ": the gzip data is damaged", e);
    }
    reader.endSentence();
    return List.copyOf(reader.sentences);
  }

  /**
   * Whether this is a regular file whose first line with any text is a row of CoNLL-2000. It is not
   * for CoNLL-U, nor for a file that cannot be read, which is left to its reader to report.
   */
  public static boolean recognizes(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file);
        BufferedReader lines = decode(in, file)) {
      String row = lines.readLine();
      while (row != null && row.isBlank()) {
        row = lines.readLine();
      }
      String[] columns = columns(row == null ? "" : row);
      return columns.length == COLUMNS && CHUNK_TAG.matcher(columns[2]).matches();
    } catch (IOException e) {
      return false;
    }
  }

  private static BufferedReader decode(InputStream raw, Path file) throws IOException {
    InputStream in = new BufferedInputStream(raw);
    in.mark(2);
    boolean zipped = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
    in.reset();
    return new BufferedReader(
        TextDecoder.open(zipped ? new GZIPInputStream(in) : in, file.toString(), null, w -> {}));
  }

  private static String[] columns(String row) {
    return SPACE.split(row.strip(), -1);
  }

  private void accept(String row) throws IOException {
    line++;
    if (row.isBlank()) {
      endSentence();
      return;
    }
    String[] columns = columns(row);
    if (columns.length != COLUMNS) {
      throw error("expected 3 columns (word, POS tag, chunk tag), found " + columns.length);
    } else if (!CHUNK_TAG.matcher(columns[2]).matches()) {
      throw error("expected a chunk tag such as B-NP, I-NP or O, found " + columns[2]);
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

  private IOException error(String cause) {
    return new IOException(file + ":" + line + ": " + cause);
  }
}

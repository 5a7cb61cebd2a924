package org.cuteforce.profile;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/**
 * Writes a new [incr tsdb()] profile over the test suite of another. It gets that one's {@code
 * relations} and items, and none of its results or treebanking. Nothing appears before {@link
 * #commit}, and then all of it does.
 *
 * <p>Not thread-safe.
 */
public final class ProfileWriter implements Closeable {
  /** The tables that describe a test suite, rather than a run on it. */
  private static final Set<String> TEST_SUITE =
      Set.of(
          "item",
          "analysis",
          "phenomenon",
          "parameter",
          "set",
          "item-phenomenon",
          "item-set",
          "output");

  /** What a run needs at the least. A schema that lacks any of it is extended. */
  private static final String NEEDED =
      """
      run:
        run-id :integer :key
        run-comment :string
        application :string
      parse:
        parse-id :integer :key
        run-id :integer :key
        i-id :integer :key
        readings :integer
        error :string
      result:
        parse-id :integer :key
        result-id :integer
        derivation :string
        mrs :string
      """;

  private static final int BUFFER_SIZE = 1 << 16;

  private final Path target;
  private final Schema schema;
  private final DraftFolder draft;
  private final boolean gzip;
  private final Map<String, OutputStream> tables = new HashMap<>();

  private ProfileWriter(Path target, Schema schema, DraftFolder draft, boolean gzip) {
    this.target = target;
    this.schema = schema;
    this.draft = draft;
    this.gzip = gzip;
  }

  /**
   * Starts a profile, and copies the test suite into it.
   *
   * @param target a new or empty folder, outside the source
   * @param gzip whether to compress the tables that have rows
   */
  public static ProfileWriter create(Profile source, Path target, boolean gzip) throws IOException {
    Schema schema = source.schema().including(NEEDED);
    List<String> copied = schema.tables().stream().filter(TEST_SUITE::contains).toList();
    Path real = realPath(target.toAbsolutePath());
    if (real.startsWith(source.dir().toRealPath())) {
      throw new IOException(target + ": is or lies in the profile that is read; name a new folder");
    } else if (Files.exists(real, LinkOption.NOFOLLOW_LINKS) && !isEmptyFolder(real)) {
      throw new IOException(target + ": exists already; name a new folder");
    }
    ProfileWriter writer;
    try {
      writer = new ProfileWriter(target, schema, new DraftFolder(real), gzip);
    } catch (IOException e) {
      throw unwritable(target, e);
    }
    try {
      for (String table : copied) {
        writer.copy(source, table);
      }
      return writer;
    } catch (IOException e) {
      writer.close();
      throw e;
    }
  }

  /** Resolves the links in as much of an absolute path as exists. */
  private static Path realPath(Path path) throws IOException {
    Path parent = path.getParent();
    return Files.exists(path) || parent == null
        ? path.toRealPath()
        : realPath(parent).resolve(path.getFileName()).normalize();
  }

  private static boolean isEmptyFolder(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return false;
    }
    try (Stream<Path> entries = Files.list(path)) {
      return entries.findAny().isEmpty();
    }
  }

  private void copy(Profile source, String table) throws IOException {
    try (Table rows = new Table(source.dir(), source.schema(), table)) {
      while (rows.next()) {
        try {
          rows.copyRow(open(table));
        } catch (IOException e) {
          throw unwritable(target, e);
        }
      }
    }
  }

  /**
   * Adds a row, by the names of its columns. A value that the schema has no column for is left out,
   * and a column without a value gets -1 or nothing, by its type.
   *
   * @throws IllegalArgumentException if there is no such table; {@code run}, {@code parse} and
   *     {@code result} always exist
   */
  public void add(String table, Map<String, ?> values) throws IOException {
    if (schema.columns(table).isEmpty()) {
      throw new IllegalArgumentException("the profile has no table " + table);
    }
    StringJoiner row = new StringJoiner("@", "", "\n");
    for (Schema.Column column : schema.columns(table)) {
      String cell = Objects.toString(values.get(column.name()), column.unknown());
      row.add(cell.replace("\\", "\\\\").replace("@", "\\s").replace("\n", "\\n"));
    }
    try {
      open(table).write(row.toString().getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw unwritable(target, e);
    }
  }

  private OutputStream open(String table) throws IOException {
    OutputStream out = tables.get(table);
    if (out == null) {
      out = Files.newOutputStream(draft.resolve(gzip ? table + ".gz" : table));
      tables.put(table, out); // so that it is closed even if the gzip header cannot be written
      out = new BufferedOutputStream(gzip ? new GZIPOutputStream(out, BUFFER_SIZE) : out);
      tables.put(table, out);
    }
    return out;
  }

  /** Makes the profile appear, with an empty file for each table that has no rows. */
  public void commit() throws IOException {
    try {
      for (String table : schema.tables()) {
        OutputStream out = tables.get(table);
        if (out == null) {
          Files.createFile(draft.resolve(table));
        } else {
          out.close();
        }
      }
      // Last, so that nobody takes an abandoned draft for a profile.
      Files.writeString(draft.resolve(Schema.FILE_NAME), schema.text());
      draft.publish();
    } catch (IOException e) {
      throw unwritable(target, e);
    }
  }

  private static IOException unwritable(Path target, IOException cause) {
    String reason =
        cause instanceof AccessDeniedException
            ? "permission denied"
            : cause.getMessage()
                + (cause instanceof FileAlreadyExistsException ? " is in the way" : "");
    return new IOException(target + ": cannot be written: " + reason, cause);
  }

  /** Throws away all that was written, unless it is committed. */
  @Override
  public void close() throws IOException {
    try (draft) {
      for (OutputStream out : tables.values()) {
        try {
          out.close();
        } catch (IOException unused) {
          // Only a draft has open tables, and that is about to be deleted.
        }
      }
    }
  }
}

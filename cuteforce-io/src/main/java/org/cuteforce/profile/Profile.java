package org.cuteforce.profile;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.MrsSyntaxException;
import org.cuteforce.mrs.SimpleMrs;
import org.jspecify.annotations.Nullable;

/**
 * An [incr tsdb()] profile: a folder of tables, gzipped or not, with sentences and their
 * derivations and semantics. The sentences are held in memory, and the derivations are streamed. An
 * item with several results gets the one that the {@code preference} table names, or else the
 * first; it gets none if its treebanker rejected them all. The message of every exception names the
 * file, and the line where there is one.
 *
 * <p>Immutable and thread-safe. It keeps no file open.
 */
public final class Profile {
  private final Path dir;
  private final Schema schema;
  private final Map<String, Item> itemsById = new LinkedHashMap<>();

  /**
   * A sentence of a profile. Immutable.
   *
   * @param id its {@code i-id}
   * @param text its {@code i-input}
   * @param derivation its derivation in UDF or UDX, or null if it has none
   * @param mrs the MRS of that derivation in SimpleMRS, or null if it has none
   */
  public record Item(String id, String text, @Nullable String derivation, @Nullable String mrs) {
    /**
     * Returns the MRS with offsets that count {@code char}s in the text, or null if there is none.
     *
     * @throws MrsSyntaxException if it is not in SimpleMRS
     */
    public @Nullable Mrs readMrs() {
      return mrs == null ? null : SimpleMrs.read(mrs).withCharOffsets(text);
    }
  }

  private Profile(Path dir) throws IOException {
    this.dir = dir;
    this.schema = new Schema(dir);
    try (Table items = new Table(dir, schema, "item", "i-id", "i-input")) {
      while (items.next()) {
        Item item = new Item(items.key(0), items.cell(1), null, null);
        if (itemsById.put(item.id(), item) != null) {
          throw items.error("a second item with the id " + item.id());
        }
      }
    }
  }

  /** Opens the profile in a folder, and reads its sentences. */
  public static Profile open(Path dir) throws IOException {
    requireFolder(dir);
    if (!hasSchema(dir)) {
      throw new IOException(dir + ": not a profile, since it has no relations file");
    }
    if (!Files.exists(Table.fileOf(dir, "item"))) {
      throw new IOException(dir + ": the profile has no item table");
    }
    return new Profile(dir);
  }

  /**
   * Returns the folder if it is a profile, or else all the profiles below it, sorted.
   *
   * @throws IOException if there is none
   */
  public static List<Path> find(Path dir) throws IOException {
    requireFolder(dir);
    if (hasSchema(dir)) {
      return List.of(dir);
    }
    try (Stream<Path> below = Files.walk(dir, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> profiles = below.filter(Profile::hasSchema).sorted().toList();
      if (profiles.isEmpty()) {
        throw new IOException(dir + ": no profile (a folder with a relations file) in or below it");
      }
      return profiles;
    } catch (UncheckedIOException e) {
      throw new IOException(dir + ": cannot be searched: " + e.getMessage(), e);
    }
  }

  private static void requireFolder(Path dir) throws IOException {
    if (!Files.isDirectory(dir)) {
      throw new IOException(dir + (Files.exists(dir) ? ": not a folder" : ": no such folder"));
    }
  }

  private static boolean hasSchema(Path dir) {
    return Files.isRegularFile(dir.resolve(Schema.FILE_NAME));
  }

  /** Returns the number of items, with or without a derivation. */
  public int size() {
    return itemsById.size();
  }

  /** Returns all items without their derivations, in the order of the item table. */
  public List<Item> sentences() {
    return List.copyOf(itemsById.values());
  }

  Path dir() {
    return dir;
  }

  Schema schema() {
    return schema;
  }

  /** Passes on each item that has a derivation, in the order of the result table. */
  public void forEachTree(Consumer<Item> action) throws IOException {
    try (Trees trees = new Trees(dir, schema, itemsById)) {
      for (Item item = trees.next(); item != null; item = trees.next()) {
        action.accept(item);
      }
    }
  }

  /** Returns a cursor over all items, in the order of the item table. The caller closes it. */
  public Items items() throws IOException {
    // Without this first pass, an item with no tree would pull every later tree into memory.
    Set<String> withTree = new HashSet<>();
    forEachTree(item -> withTree.add(item.id()));
    return new Items(itemsById.values().iterator(), withTree, new Trees(dir, schema, itemsById));
  }

  /** A cursor over the items of a profile. Not thread-safe. */
  public static final class Items implements Closeable {
    private final Iterator<Item> items;
    private final Set<String> withTree;
    private final Trees trees;
    private final Map<String, Item> readAhead = new HashMap<>();

    private Items(Iterator<Item> items, Set<String> withTree, Trees trees) {
      this.items = items;
      this.withTree = withTree;
      this.trees = trees;
    }

    /** Returns whether an item is left. */
    public boolean hasNext() {
      return items.hasNext();
    }

    /** Returns the next item. */
    public Item next() throws IOException {
      Item item = items.next();
      while (withTree.contains(item.id()) && !readAhead.containsKey(item.id())) {
        Item tree = trees.next();
        if (tree == null) {
          break;
        }
        readAhead.put(tree.id(), tree);
      }
      Item tree = readAhead.remove(item.id());
      return tree == null ? item : tree;
    }

    @Override
    public void close() throws IOException {
      trees.close();
    }
  }
}

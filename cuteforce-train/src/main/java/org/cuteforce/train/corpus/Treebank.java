package org.cuteforce.train.corpus;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.DerivationReader;
import org.cuteforce.derivation.DerivationSyntaxException;
import org.cuteforce.derivation.Inventory;
import org.cuteforce.mrs.MrsSyntaxException;
import org.cuteforce.profile.Profile;

/** Reads the gold trees of [incr tsdb()] profiles. Thread-safe. */
public final class Treebank {
  private Treebank() {}

  /**
   * Returns the sentences of a profile that have a derivation, in the order of its results.
   *
   * @throws IOException if the profile is damaged; the message names the file or the item
   */
  public static List<GoldTree> read(Path profile, Inventory inventory) throws IOException {
    return read(profile, inventory, false);
  }

  /** Returns the same, with the gold MRS on each derivation that has one. */
  public static List<GoldTree> readWithMrs(Path profile, Inventory inventory) throws IOException {
    return read(profile, inventory, true);
  }

  private static List<GoldTree> read(Path profile, Inventory inventory, boolean withMrs)
      throws IOException {
    DerivationReader reader = new DerivationReader(inventory);
    List<GoldTree> trees = new ArrayList<>();
    try {
      Profile.open(profile).forEachTree(item -> trees.add(read(profile, item, reader, withMrs)));
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
    return trees;
  }

  private static GoldTree read(
      Path profile, Profile.Item item, DerivationReader reader, boolean withMrs) {
    try {
      String derivation = Objects.requireNonNull(item.derivation());
      Derivation tree = reader.read(derivation, item.text());
      return new GoldTree(item.text(), withMrs ? tree.withMrs(item.readMrs()) : tree);
    } catch (DerivationSyntaxException | MrsSyntaxException e) {
      throw new UncheckedIOException(
          new IOException(profile + ": item " + item.id() + ": " + e.getMessage(), e));
    }
  }
}

package org.cuteforce.train;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.cuteforce.train.corpus.GoldTree;
import org.cuteforce.train.corpus.Treebank;
import org.cuteforce.train.internal.network.Chunks;
import org.cuteforce.train.lexicon.Lexicon;

/**
 * What a model learns from.
 *
 * @param trees the gold derivations
 * @param lexicon the entries that they name
 * @param record the sources, one a line, by name and checksum and without their folders
 */
record TrainingData(List<GoldTree> trees, Lexicon lexicon, String record) {

  /** Reads the sources, and calls {@code onProfile} after each profile. */
  static TrainingData read(List<Path> profiles, Lexicon lexicon, Runnable onProfile)
      throws IOException {
    StringBuilder record = new StringBuilder();
    describe("lexicon", "entries", lexicon.entries().stream().map(Lexicon.Entry::name), record);
    List<GoldTree> trees = readTrees(profiles, lexicon, onProfile, "profile ", record);
    return new TrainingData(trees, lexicon, record.toString());
  }

  /** Reads profiles, and adds a line for each to a record. */
  static List<GoldTree> readTrees(
      List<Path> profiles, Lexicon lexicon, Runnable onProfile, String prefix, StringBuilder record)
      throws IOException {
    List<GoldTree> trees = new ArrayList<>();
    List<List<GoldTree>> banks =
        Chunks.mapEach(
            profiles, profile -> Treebank.read(profile, lexicon), share -> onProfile.run());
    for (int i = 0; i < banks.size(); i++) {
      trees.addAll(banks.get(i));
      Path name = profiles.get(i).toAbsolutePath().normalize().getFileName();
      describe(prefix + name, "trees", banks.get(i).stream().map(GoldTree::text), record);
    }
    return trees;
  }

  /** Appends a source's line to a record. */
  static void describe(String source, String unit, Stream<String> contents, StringBuilder record) {
    CRC32C crc = new CRC32C();
    List<String> list = contents.toList();
    list.forEach(text -> crc.update(text.getBytes(StandardCharsets.UTF_8)));
    record.append(source + ": " + list.size() + " " + unit);
    record.append(", CRC-32C " + Long.toHexString(crc.getValue()) + "\n");
  }
}

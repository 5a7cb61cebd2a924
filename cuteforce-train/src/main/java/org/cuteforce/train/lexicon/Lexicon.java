package org.cuteforce.train.lexicon;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cuteforce.derivation.Inventory;
import org.cuteforce.derivation.internal.RuleNames;
import org.cuteforce.io.internal.file.UserFiles;
import org.jspecify.annotations.Nullable;

/**
 * A grammar's lexical entries and the heads of its rules. Names are case-insensitive, as in TDL,
 * and come out in lower case. Immutable and thread-safe.
 */
public final class Lexicon implements Inventory {
  private static final List<String> OPTIONAL_FILES =
      List.of("ple.tdl", "gle.tdl", "lexicon-rbst.tdl");
  private static final int MAX_CHARACTERS = 64_000_000;

  private final Map<String, Entry> entries;
  private final Map<String, Integer> heads;

  /**
   * A lexical entry. Immutable.
   *
   * @param name its name, such as {@code term_n1}
   * @param type its lexical type
   * @param orthography the words of its stem, as written; none if it states no ORTH or STEM
   */
  public record Entry(String name, String type, List<String> orthography) {
    /** Copies the orthography. */
    public Entry {
      orthography = List.copyOf(orthography);
    }
  }

  private Lexicon(Map<String, Entry> entries, Map<String, Integer> heads) {
    this.entries = entries;
    this.heads = heads;
  }

  /**
   * Reads a lexicon. A later definition of an entry replaces an earlier one.
   *
   * @param tdlFiles the lexical entries, in TDL
   * @param headTable lines of {@code rule arity head}; a rule that it lacks is judged by its name
   * @throws IOException if a file is missing or malformed; the message names it, and the line
   */
  public static Lexicon read(List<Path> tdlFiles, @Nullable Path headTable) throws IOException {
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (Path file : tdlFiles) {
      for (Entry entry : TdlEntries.read(file)) {
        entries.put(entry.name(), entry);
      }
    }
    return new Lexicon(entries, headTable == null ? Map.of() : readHeads(headTable));
  }

  /**
   * Reads {@code lexicon.tdl} in a grammar's folder and, where they are present, {@code ple.tdl},
   * {@code gle.tdl}, {@code lexicon-rbst.tdl} and {@code etc/rules.hds}.
   */
  public static Lexicon ofGrammar(Path dir) throws IOException {
    List<Path> files = new ArrayList<>(List.of(dir.resolve("lexicon.tdl")));
    OPTIONAL_FILES.stream().map(dir::resolve).filter(Files::exists).forEach(files::add);
    Path heads = dir.resolve("etc").resolve("rules.hds");
    return read(files, Files.exists(heads) ? heads : null);
  }

  private static Map<String, Integer> readHeads(Path file) throws IOException {
    Map<String, Integer> heads = new HashMap<>();
    List<String> lines =
        UserFiles.withPlainSpaces(UserFiles.read(file, MAX_CHARACTERS)).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).split(";", 2)[0].strip();
      if (line.isEmpty()) {
        continue;
      }
      if (!line.matches("\\S+\\s+(1\\s+0|2\\s+[01])")) {
        throw new IOException(
            file + ":" + (i + 1) + ": expected a rule, its arity (1 or 2) and its head's index");
      }
      String[] fields = line.split("\\s+", -1);
      heads.put(fields[0].toLowerCase(Locale.ROOT), Integer.valueOf(fields[2]));
    }
    return heads;
  }

  /** Returns the entries, in the order of the files. */
  public List<Entry> entries() {
    return List.copyOf(entries.values());
  }

  @Override
  public Optional<String> typeOf(String entry) {
    return Optional.ofNullable(entries.get(entry.toLowerCase(Locale.ROOT))).map(Entry::type);
  }

  @Override
  public int headOf(String rule) {
    String name = rule.toLowerCase(Locale.ROOT);
    Integer head = heads.get(name);
    return head != null ? head : RuleNames.guessHead(name);
  }
}

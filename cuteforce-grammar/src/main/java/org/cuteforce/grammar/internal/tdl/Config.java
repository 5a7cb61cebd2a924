package org.cuteforce.grammar.internal.tdl;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.io.GrammarException;

/** A grammar's {@code config.tdl}, as ACE defines it: settings, each a list of words. */
public final class Config {
  static final String LIST_TYPE = "list-type";
  static final String CONS_TYPE = "cons-type";
  static final String NULL_TYPE = "null-type";
  static final String DIFF_LIST_TYPE = "diff-list-type";

  private static final Map<String, String> DEFAULTS =
      Map.of(
          "top-type",
          "*top*",
          LIST_TYPE,
          "*list*",
          CONS_TYPE,
          "*cons*",
          NULL_TYPE,
          "*null*",
          DIFF_LIST_TYPE,
          "*diff-list*");

  private final Source source;
  private final Map<String, List<String>> settings = new LinkedHashMap<>();
  private final Map<String, Integer> offsets = new HashMap<>();

  /** Reads the settings, and hands the TDL statements among them to a reader. */
  public Config(Source source, TdlReader tdl) throws IOException {
    this.source = source;
    DEFAULTS.keySet().stream().sorted().forEach(k -> settings.put(k, List.of(DEFAULTS.get(k))));
    Scanner in = new Scanner(source);
    while (in.peek() != Scanner.END) {
      if (in.peek() == ':' || tdl.isInEnvironment()) {
        tdl.statement(in);
      } else {
        int at = in.offset();
        String key = in.identifier("a setting");
        in.expect(":=", "':='");
        offsets.put(key, at);
        settings.put(key, words(in));
      }
    }
    tdl.requireClosed();
  }

  /** A dot ends the setting only at the end of a word, since file names need no quotes. */
  private static List<String> words(Scanner in) throws IOException {
    List<String> words = new ArrayList<>();
    while (true) {
      if (in.peek() == Scanner.END || in.at(":=")) {
        throw in.expected("the '.' that ends the setting before");
      }
      if (in.peek() == '"') {
        words.add(in.string());
        continue;
      }
      String word = in.rawWord(";\"");
      if (word.endsWith(".")) {
        if (word.length() > 1) {
          words.add(word.substring(0, word.length() - 1));
        }
        return words;
      }
      words.add(word);
    }
  }

  /** Returns all settings. */
  public Map<String, List<String>> settings() {
    return settings;
  }

  /** Returns the words of a setting; none if it is not made. */
  public List<String> words(String key) {
    return settings.getOrDefault(key, List.of());
  }

  /** Returns the files that a setting names. */
  public List<Path> files(String key) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String word : words(key)) {
      files.add(TdlReader.resolve(source, offsets.getOrDefault(key, 0), word));
    }
    return files;
  }

  /** Returns an error that points to a setting. */
  public IOException error(String key, String cause) {
    Integer offset = offsets.get(key);
    return offset == null
        ? new GrammarException(source.file() + ": " + cause)
        : source.error(offset, cause);
  }
}

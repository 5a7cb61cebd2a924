package org.cuteforce.train.corpus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cuteforce.io.internal.file.Lines;
import org.cuteforce.io.internal.file.UserFiles;

/** Reads files of bracketed trees in the style of the Penn Treebank. Stateless and thread-safe. */
public final class PennTrees {
  private static final Pattern SYMBOL =
      Pattern.compile("[()]|[^\\s()]+", Pattern.UNICODE_CHARACTER_CLASS);
  private static final Map<String, String> BRACKETS =
      Map.of("-LRB-", "(", "-RRB-", ")", "-LSB-", "[", "-RSB-", "]", "-LCB-", "{", "-RCB-", "}");

  /** A bracket's name, also inside a word, and the Treebank's slash and asterisk. */
  private static final Pattern ESCAPE = Pattern.compile("-[LR][RSC]B-|\\\\[/*]");

  private static final int MAX_LINE = 16_000_000;
  private static final int MAX_DEPTH = 20_000;

  private final Lines lines;
  private final List<PennTree> trees = new ArrayList<>();
  private final Deque<Open> open = new ArrayDeque<>();
  private final List<String> words = new ArrayList<>();
  private final List<String> tags = new ArrayList<>();
  private final List<PennTree.Bracket> brackets = new ArrayList<>();

  /** A bracket that is not yet closed, with the label and the word that it has so far. */
  private record Open(long line, int firstWord, List<String> symbols) {}

  private PennTrees(Lines lines) {
    this.lines = lines;
  }

  /** Returns whether a path is a file whose name ends in {@code .mrg}, or a folder that has one. */
  public static boolean areIn(Path path) throws IOException {
    return Files.isDirectory(path) ? !filesIn(path).isEmpty() : isTreeFile(path);
  }

  /**
   * Reads a file, or the {@code .mrg} files of a folder by name. Words lose the Treebank's escapes.
   * Empty elements are dropped, and so are trees without a letter or a digit.
   */
  public static List<PennTree> read(Path path) throws IOException {
    List<PennTree> trees = new ArrayList<>();
    for (Path file : Files.isDirectory(path) ? filesIn(path) : List.of(path)) {
      try (Lines lines = UserFiles.lines(file, MAX_LINE)) {
        trees.addAll(new PennTrees(lines).scan());
      }
    }
    return trees;
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(PennTrees::isTreeFile).sorted().toList();
    }
  }

  private static boolean isTreeFile(Path file) {
    return file.toString().endsWith(".mrg") && Files.isRegularFile(file);
  }

  private List<PennTree> scan() throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      for (Matcher symbol = SYMBOL.matcher(line); symbol.find(); ) {
        accept(symbol.group());
      }
    }
    if (!open.isEmpty()) {
      throw lines.error(open.getLast().line, "this tree is never closed");
    }
    return trees;
  }

  private void accept(String symbol) throws IOException {
    if (symbol.equals("(") && open.size() == MAX_DEPTH) {
      throw lines.error("brackets are nested more than " + MAX_DEPTH + " deep");
    } else if (symbol.equals("(")) {
      open.push(new Open(lines.number(), words.size(), new ArrayList<>(2)));
    } else if (open.isEmpty()) {
      throw lines.error("'" + symbol + "' stands outside any tree");
    } else if (symbol.equals(")")) {
      close(open.pop());
    } else {
      open.element().symbols.add(symbol);
    }
  }

  private void close(Open node) {
    String label = node.symbols.isEmpty() ? "" : node.symbols.get(0);
    if (node.firstWord < words.size()) {
      brackets.add(new PennTree.Bracket(label, node.firstWord, words.size()));
    } else if (node.symbols.size() > 1 && !label.equals("-NONE-") && !label.equals("CODE")) {
      String word = node.symbols.get(node.symbols.size() - 1);
      words.add(unescape(word));
      tags.add(label);
    }
    if (open.isEmpty()) {
      if (words.stream().flatMapToInt(String::codePoints).anyMatch(PennTree::isAlphanumeric)) {
        trees.add(new PennTree(words, tags, brackets));
      }
      words.clear();
      tags.clear();
      brackets.clear();
    }
  }

  private static String unescape(String word) {
    return ESCAPE
        .matcher(word)
        .replaceAll(escape -> BRACKETS.getOrDefault(escape.group(), escape.group().substring(1)));
  }

  /** Reads several files or folders, each of which must hold a tree. */
  public static List<PennTree> readAll(List<Path> sources) throws IOException {
    List<PennTree> gold = new ArrayList<>();
    for (Path source : sources) {
      if (!gold.addAll(read(source))) {
        throw new IOException(source + ": no Penn-style tree; a folder needs .mrg files");
      }
    }
    return gold;
  }
}

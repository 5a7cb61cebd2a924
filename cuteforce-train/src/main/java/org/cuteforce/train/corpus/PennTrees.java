package org.cuteforce.train.corpus;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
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
import org.cuteforce.text.TextDecoder;

/** Reads files of bracketed trees in the style of the Penn Treebank. Stateless and thread-safe. */
public final class PennTrees {
  private static final Pattern SYMBOL =
      Pattern.compile("[()]|[^\\s()]+", Pattern.UNICODE_CHARACTER_CLASS);
  private static final Map<String, String> BRACKETS =
      Map.of("-LRB-", "(", "-RRB-", ")", "-LSB-", "[", "-RSB-", "]", "-LCB-", "{", "-RCB-", "}");

  private final String name;
  private final String text;
  private final List<PennTree> trees = new ArrayList<>();
  private final Deque<Open> open = new ArrayDeque<>();
  private final List<String> words = new ArrayList<>();
  private final List<String> tags = new ArrayList<>();
  private final List<PennTree.Bracket> brackets = new ArrayList<>();

  /** A bracket that is not yet closed, with the label and the word that it has so far. */
  private record Open(int offset, int firstWord, List<String> symbols) {}

  private PennTrees(String name, String text) {
    this.name = name;
    this.text = text;
  }

  /** Returns whether a path is a file whose name ends in {@code .mrg}, or a folder that has one. */
  public static boolean areIn(Path path) throws IOException {
    return Files.isDirectory(path) ? !filesIn(path).isEmpty() : isTreeFile(path);
  }

  /**
   * Reads a file, or the {@code .mrg} files of a folder by name. Empty elements are dropped, and so
   * are trees without a letter or a digit.
   */
  public static List<PennTree> read(Path path) throws IOException {
    List<PennTree> trees = new ArrayList<>();
    for (Path file : Files.isDirectory(path) ? filesIn(path) : List.of(path)) {
      StringWriter text = new StringWriter();
      try (InputStream in = Files.newInputStream(file);
          Reader reader = TextDecoder.open(in, file.toString(), null, warning -> {})) {
        reader.transferTo(text);
      }
      trees.addAll(parse(file.toString(), text.toString()));
    }
    return trees;
  }

  /** Reads the trees of a text as {@link #read} does. An error gives the name and the line. */
  public static List<PennTree> parse(String name, String text) throws IOException {
    return new PennTrees(name, text).scan();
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
    Matcher symbol = SYMBOL.matcher(text);
    while (symbol.find()) {
      if (symbol.group().equals("(")) {
        open.push(new Open(symbol.start(), words.size(), new ArrayList<>(2)));
      } else if (open.isEmpty()) {
        throw mistake(symbol.start(), "'" + symbol.group() + "' stands outside any tree");
      } else if (symbol.group().equals(")")) {
        close(open.pop());
      } else {
        open.element().symbols.add(symbol.group());
      }
    }
    if (!open.isEmpty()) {
      throw mistake(open.getLast().offset, "this tree is never closed");
    }
    return trees;
  }

  private void close(Open node) {
    String label = node.symbols.isEmpty() ? "" : node.symbols.get(0);
    if (node.firstWord < words.size()) {
      brackets.add(new PennTree.Bracket(label, node.firstWord, words.size()));
    } else if (node.symbols.size() > 1 && !label.equals("-NONE-") && !label.equals("CODE")) {
      String word = node.symbols.get(node.symbols.size() - 1);
      words.add(BRACKETS.getOrDefault(word, word));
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

  private IOException mistake(int offset, String cause) {
    long line = (text.substring(0, offset) + " ").lines().count();
    return new IOException(name + ":" + line + ": " + cause);
  }
}

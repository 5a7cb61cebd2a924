package org.cuteforce.train.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cuteforce.conllu.ConlluReader;
import org.cuteforce.io.internal.file.Lines;
import org.cuteforce.io.internal.file.UserFiles;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.train.corpus.GoldChains.Coverage;
import org.cuteforce.train.corpus.GoldChains.Link;
import org.cuteforce.ud.ConlluBlock;

/** Reads the three forms of a coreference corpus. An instance gathers one document. */
final class ChainFiles {
  private static final int MAX_LINE = 1_000_000;
  private static final int GAP_COLUMNS = 9;
  private static final Pattern BRACKET = Pattern.compile("(\\(?)(\\w+)[^()|]*(\\)?)");
  private static final Pattern ENTITY = Pattern.compile("(?:^|\\|)Entity=([^|]*)");
  private static final Pattern CLINGS =
      Pattern.compile("[.,;:!?)”’]+|n['’]t|['’](?:s|ll|d|ve|re|m)");

  private final String name;
  private final StringBuilder text = new StringBuilder();
  private final List<GoldDependencies> trees = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final Map<String, Deque<Long>> opened = new HashMap<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private long length;

  private ChainFiles(String name) {
    this.name = name;
  }

  static List<GoldChains> read(Path file) throws IOException {
    String plain = file.toString().replaceFirst("(?i)\\.(gz|xz|bz2)$", "");
    if (!plain.matches("(?is).*\\.(tsv|conll)")) {
      return conllu(file);
    }
    try (Lines lines = UserFiles.lines(file, MAX_LINE)) {
      return plain.matches("(?is).*\\.tsv") ? gap(lines) : conll(lines);
    }
  }

  /** A new paragraph or a speaker's turn follows a blank line, and any other sentence a space. */
  static List<GoldChains> conllu(Path file) throws IOException {
    List<ConlluBlock> blocks = ConlluReader.readAll(file);
    List<ChainFiles> documents = new ArrayList<>();
    for (ConlluBlock block : blocks) {
      if (documents.isEmpty() || block.hasComment("newdoc")) {
        String id =
            block.comments().stream()
                .filter(comment -> comment.matches("#\\s*newdoc id\\s*=.*"))
                .map(comment -> comment.split("=", 2)[1].strip())
                .findFirst()
                .orElse(String.valueOf(documents.size() + 1));
        documents.add(new ChainFiles(id));
      }
      ChainFiles document = documents.get(documents.size() - 1);
      document.append(block.hasComment("newpar") || block.hasComment("speaker") ? "\n\n" : " ");
      Sentence sentence =
          new Sentence(block.sentence().text(), document.length, block.sentence().tokens());
      document.append(sentence.text());
      document.trees.add(new GoldDependencies(sentence, GoldDependencies.of(block, file).words()));
      List<List<String>> rows = block.words();
      for (int i = 0; i < rows.size(); i++) {
        Matcher marks = ENTITY.matcher(rows.get(i).get(ConlluBlock.MISC));
        Token token = sentence.tokens().get(i);
        if (marks.find()
            && !document.mark(
                marks.group(1), sentence.from(token.begin()), sentence.to(token.end()))) {
          throw new IOException(
              "%s:%d: in the sentence that starts here, word %d closes a mention that is not open"
                  .formatted(file, block.line(), i + 1));
        }
      }
    }
    return documents.stream().map(document -> document.done(Coverage.ALL)).toList();
  }

  /** The corpus has no spaces, so punctuation is put back against its words. */
  private static List<GoldChains> conll(Lines lines) throws IOException {
    List<ChainFiles> documents = new ArrayList<>();
    boolean joins = true;
    boolean quoted = false;
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (line.startsWith("#begin")) {
        documents.add(new ChainFiles(line.replaceFirst(".*\\((.*)\\).*", "$1")));
        quoted = false;
      } else if (!line.isBlank() && !line.startsWith("#")) {
        String[] cells = line.split(line.contains("\t") ? "\t" : " +", -1);
        if (documents.isEmpty() || cells.length < 5) {
          throw lines.error("expected '#begin document', and then words in five columns or more");
        }
        ChainFiles document = documents.get(documents.size() - 1);
        String word = cells[3];
        boolean isMark = word.equals("\"");
        quoted ^= isMark;
        document.append(joins || (isMark && !quoted) || CLINGS.matcher(word).matches() ? "" : " ");
        joins = (isMark && quoted) || word.matches("[(“‘]");
        long from = document.length;
        document.append(word);
        if (!document.mark(cells[cells.length - 1], from, document.length)) {
          throw lines.error("the word closes a mention that is not open");
        }
      }
    }
    return documents.stream().map(document -> document.done(Coverage.SOME_TYPES)).toList();
  }

  private static List<GoldChains> gap(Lines lines) throws IOException {
    List<GoldChains> documents = new ArrayList<>();
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (line.isBlank() || line.startsWith("ID\t")) {
        continue;
      }
      String[] cells = line.split("\t", -1);
      if (cells.length <= GAP_COLUMNS) {
        throw lines.error("expected GAP's columns, from ID to B-coref");
      }
      List<Link> links = new ArrayList<>();
      for (int column : new int[] {2, 4, 7}) {
        String words = cells[column];
        if (!cells[column + 1].matches("[0-9]{1,9}")) {
          throw lines.error("not an offset: " + cells[column + 1]);
        }
        long from = Long.parseLong(cells[column + 1]);
        boolean same = column == 2 || cells[column + 2].equalsIgnoreCase("true");
        links.add(
            new Link(from, from + words.codePointCount(0, words.length()), same ? 0 : column));
      }
      documents.add(
          new GoldChains(cells[0], cells[1], List.of(), List.copyOf(links), Coverage.ONE_PRONOUN));
    }
    return documents;
  }

  private void append(String words) {
    text.append(words);
    length += words.codePointCount(0, words.length());
  }

  /** Takes a word's brackets, and returns whether each that closes was open. */
  private boolean mark(String brackets, long from, long to) {
    for (Matcher bracket = BRACKET.matcher(brackets); bracket.find(); ) {
      Deque<Long> starts = opened.computeIfAbsent(bracket.group(2), id -> new ArrayDeque<>());
      if (!bracket.group(1).isEmpty()) {
        starts.push(from);
        numbers.putIfAbsent(bracket.group(2), numbers.size());
      }
      if (!bracket.group(3).isEmpty()) {
        if (starts.isEmpty()) {
          return false;
        }
        links.add(new Link(starts.pop(), to, numbers.getOrDefault(bracket.group(2), 0)));
      }
    }
    return true;
  }

  private GoldChains done(Coverage coverage) {
    return new GoldChains(name, text.toString(), List.copyOf(trees), List.copyOf(links), coverage);
  }
}

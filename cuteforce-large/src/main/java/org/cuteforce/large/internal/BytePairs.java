package org.cuteforce.large.internal;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts text into RoBERTa's pieces, by merging pairs of bytes. Thread-safe. */
final class BytePairs {
  /** The stretches within which bytes merge. The bound keeps the time linear. */
  private static final Pattern RUN =
      Pattern.compile(
          "'(?:[stmd]|re|ve|ll)| ?\\p{L}{1,60}| ?\\p{N}{1,60}| ?[^\\s\\p{L}\\p{N}]{1,60}|\\s");

  /** The files spell each byte as a visible character. */
  private final String[] letters = new String[256];

  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<String, Integer> ranks = new HashMap<>();

  /** A piece's number, and the characters that have a byte in it. */
  record Piece(int number, int begin, int end) {}

  /**
   * Takes the tables.
   *
   * @param merges pairs with a space between them, the earliest first
   */
  BytePairs(Map<String, Integer> vocabulary, List<String> merges) {
    numbers.putAll(vocabulary);
    merges.forEach(pair -> ranks.put(pair, ranks.size()));
    for (int b = 0, spare = letters.length; b < letters.length; b++) {
      boolean visible = (b > ' ' && b < 0x7F) || (b > 0xA0 && b != 0xAD);
      letters[b] = Character.toString(visible ? b : spare++);
    }
  }

  static BytePairs read(Path vocabulary, Path merges) throws IOException {
    Map<String, Integer> numbers = new HashMap<>();
    new ObjectMapper()
        .readTree(vocabulary.toFile())
        .properties()
        .forEach(entry -> numbers.put(entry.getKey(), entry.getValue().intValue()));
    return new BytePairs(numbers, Files.readAllLines(merges));
  }

  List<Piece> cut(String text) {
    List<Piece> pieces = new ArrayList<>();
    for (Matcher run = RUN.matcher(text); run.find(); ) {
      List<String> parts = new ArrayList<>();
      List<Integer> owners = new ArrayList<>();
      for (int at = run.start(); at < run.end(); at = text.offsetByCodePoints(at, 1)) {
        for (byte b : Character.toString(text.codePointAt(at)).getBytes(StandardCharsets.UTF_8)) {
          parts.add(letters[b & 0xFF]);
          owners.add(at);
        }
      }
      merge(parts);
      int first = 0;
      for (String part : parts) {
        int last = first + part.length() - 1;
        pieces.add(
            new Piece(
                Objects.requireNonNull(numbers.get(part)),
                owners.get(first),
                text.offsetByCodePoints(owners.get(last), 1)));
        first = last + 1;
      }
    }
    return pieces;
  }

  private void merge(List<String> parts) {
    while (true) {
      int best = -1;
      int bestRank = Integer.MAX_VALUE;
      for (int i = 0; i + 1 < parts.size(); i++) {
        int rank = ranks.getOrDefault(parts.get(i) + " " + parts.get(i + 1), Integer.MAX_VALUE);
        if (rank < bestRank) {
          best = i;
          bestRank = rank;
        }
      }
      if (best < 0) {
        return;
      }
      parts.set(best, parts.get(best) + parts.remove(best + 1));
    }
  }
}

package org.cuteforce.overlay.internal.input;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.chunk.Chunk;

/** Carries chunks over from tokens to positions. */
final class Chunks {
  private final List<List<Word>> readings;
  private final int[] positionOf;
  private final List<List<BasicChunk>> starting = new ArrayList<>();

  /**
   * Starts without chunks.
   *
   * @param positionOf for each token and the end, how many words end before it
   */
  Chunks(List<List<Word>> readings, int[] positionOf) {
    this.readings = readings;
    this.positionOf = positionOf;
    for (int i = 0; i < readings.size(); i++) {
      starting.add(new ArrayList<>(1));
    }
  }

  List<List<BasicChunk>> byPosition() {
    return starting;
  }

  /** Adds chunks that are in order. Those of the first opinion also mark their words. */
  void add(List<Chunk> chunks, boolean secondOpinion) {
    int next = 0;
    while (next < chunks.size()) {
      Chunk chunk = chunks.get(next++);
      int from = positionOf[chunk.from()];
      int to = positionOf[chunk.to()];
      // CoNLL-2000 starts a new chunk at a possessive ending, inside what is one noun phrase.
      while (next < chunks.size() && continuesPossessor(chunk, to, chunks.get(next))) {
        to = positionOf[chunks.get(next++).to()];
      }
      if (offer(chunk.type(), from, to, secondOpinion) && !secondOpinion) {
        mark(chunk.type(), from, to);
        if (chunk.type().equals("NP")) {
          offerParts(from, to);
        }
      }
    }
  }

  private boolean offer(String type, int from, int to, boolean secondOpinion) {
    boolean isNew = from < to && !isKnown(type, from, to);
    if (isNew) {
      Word head = head(type, from, to, secondOpinion);
      starting.get(from).add(new BasicChunk(from, to, type, head, secondOpinion));
    }
    return isNew;
  }

  /** A noun chunk may be several phrases: "[bread] and [fresh milk]", "[the poet] [Ann Lee]". */
  private void offerParts(int from, int to) {
    int start = from;
    for (int i = from + 1; i < to; i++) {
      Word word = reading(i, false);
      if (endsPhrase(reading(i - 1, false), word)) {
        offer("NP", start, i, true);
        start = word.tag.equals("CC") ? i + 1 : i;
        offer("NP", start, to, true);
      }
    }
  }

  private static boolean endsPhrase(Word word, Word next) {
    if (word.tag.equals("CD")) {
      // A year, as in "in 1994 Paris grew".
      boolean year = !word.types.isEmpty() && word.types.get(0).contains("-yoc");
      return year && !next.tag.equals("CD") && !next.tag.equals("POS");
    } else if (!word.tag.startsWith("NN")) {
      return false;
    }
    return switch (next.tag) {
      case "CC" -> !next.lexeme.form().equals("&");
      case "DT", "PRP", "PRP$" -> true;
      case "NNP" -> !word.tag.startsWith("NNP") || next.has(Fact.AFTER_COMMA);
      default -> next.has(Fact.AFTER_COMMA);
    };
  }

  private boolean continuesPossessor(Chunk chunk, int end, Chunk next) {
    return chunk.type().equals("NP")
        && next.type().equals("NP")
        && positionOf[next.from()] == end
        && readings.get(end).get(0).tag.equals("POS");
  }

  private boolean isKnown(String type, int from, int to) {
    for (BasicChunk chunk : starting.get(from)) {
      if (chunk.to == to && chunk.type.equals(type)) {
        return true;
      }
    }
    return false;
  }

  /** The head is the last word, but "June" heads "June 5", and "good" heads "good enough". */
  private Word head(String type, int from, int to, boolean secondOpinion) {
    String wanted = type.equals("NP") ? "NN" : type.equals("ADJP") ? "JJ" : "";
    for (int i = to - 1; i >= Math.max(from, to - 2); i--) {
      Word word = reading(i, secondOpinion);
      if (word.tag.startsWith(wanted)) {
        return word;
      }
    }
    return reading(to - 1, secondOpinion);
  }

  private Word reading(int position, boolean secondOpinion) {
    return secondOpinion ? supertagged(readings.get(position)) : readings.get(position).get(0);
  }

  /** Returns the reading that the supertagger prefers. */
  static Word supertagged(List<Word> readings) {
    for (Word word : readings) {
      if (word.has(Fact.SUPERTAGGED)) {
        return word;
      }
    }
    return readings.get(0);
  }

  private void mark(String type, int from, int to) {
    for (int i = from; i < to; i++) {
      for (Word word : readings.get(i)) {
        word.chunk = type;
        word.facts |= i == from ? Fact.STARTS_CHUNK.bit() : 0;
        word.facts |= i == to - 1 ? Fact.ENDS_CHUNK.bit() : 0;
      }
    }
  }
}

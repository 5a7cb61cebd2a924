package org.cuteforce.chunk;

import java.util.Arrays;
import java.util.List;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.text.internal.Forms;

/** Writes chunks in the format of the CoNLL-2000 shared task. Stateless and thread-safe. */
public final class Conll2000 {
  private Conll2000() {}

  /**
   * Appends a line for each token, with its word, POS tag and IOB2 tag, and then a blank line.
   * Spaces separate the columns, so one inside a column becomes {@code _}. A sentence without
   * tokens gives nothing.
   *
   * @throws IllegalArgumentException if the tags do not match the tokens in number, or the chunks
   *     overlap, are out of order or run past the sentence
   */
  public static void write(
      Sentence sentence, List<String> posTags, List<Chunk> chunks, StringBuilder out) {
    List<Token> tokens = sentence.tokens();
    if (posTags.size() != tokens.size()) {
      throw new IllegalArgumentException(
          posTags.size() + " POS tags for " + tokens.size() + " tokens");
    }
    String[] chunkTags = iob2(chunks, tokens.size());
    for (int i = 0; i < chunkTags.length; i++) {
      Token token = tokens.get(i);
      appendColumn(Forms.display(sentence.text(), token.begin(), token.end()), ' ', out);
      appendColumn(posTags.get(i), ' ', out);
      appendColumn(chunkTags[i], '\n', out);
    }
    out.append(tokens.isEmpty() ? "" : "\n");
  }

  private static String[] iob2(List<Chunk> chunks, int size) {
    String[] tags = new String[size];
    Arrays.fill(tags, "O");
    int position = 0;
    for (Chunk chunk : chunks) {
      if (chunk.from() < position || chunk.to() > size) {
        throw new IllegalArgumentException(
            chunk + " is out of order or lies outside a sentence of " + size + " tokens");
      }
      tags[chunk.from()] = "B-" + chunk.type();
      Arrays.fill(tags, chunk.from() + 1, chunk.to(), "I-" + chunk.type());
      position = chunk.to();
    }
    return tags;
  }

  private static void appendColumn(String value, char separator, StringBuilder out) {
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      out.append(c < ' ' || Forms.isSpace(c) ? '_' : c);
    }
    out.append(value.isEmpty() ? "_" : "").append(separator);
  }
}

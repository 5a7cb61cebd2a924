package org.cuteforce.ace;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;

/** Reads a line of tokens in the YY notation, with their offsets and tags if it has them. */
final class YyInput {
  private static final String STRING = "\"((?:[^\"\\\\]++|\\\\.)*+)\"";
  private static final Pattern TOKEN =
      Pattern.compile(
          ("\\G_\\(_-?\\d++_,_(\\d{1,9})_,_(\\d{1,9})_,_(?:<(\\d{1,6}):(\\d{1,6})>_,_)?[\\d\\s]++,_S(?:_S)?_,_\\d++_,(?:_S)++"
                  + "(?:_,_S_[\\d.eE+-]++(?:_S_[\\d.eE+-]++)*+)?_\\)_")
              .replace("_", "\\s*+")
              .replace("S", STRING));

  /** The groups of the form, and of the first tag. */
  private static final int FORM = 5;

  private static final int TAG = 8;

  private record Word(int start, int end, int from, String form, String tag) {}

  private YyInput() {}

  /**
   * Returns a sentence with each form at its offset. Of tokens that start at one vertex, the first
   * counts.
   *
   * @throws IllegalArgumentException if the line is malformed
   */
  static Sheet read(String line) {
    NavigableMap<Integer, Word> byStart = new TreeMap<>();
    int done = 0;
    for (Matcher token = TOKEN.matcher(line); token.find(); done = token.end()) {
      Word word =
          new Word(
              Integer.parseInt(token.group(1)),
              Integer.parseInt(token.group(2)),
              token.group(3) == null ? -1 : Integer.parseInt(token.group(3)),
              token.group(FORM).replaceAll("\\\\(.)", "$1").strip(),
              Objects.toString(token.group(TAG), ""));
      if (word.form().isEmpty() || word.end() <= word.start()) {
        break;
      }
      byStart.putIfAbsent(word.start(), word);
    }
    if (done < line.length() && !line.isBlank()) {
      throw new IllegalArgumentException("no YY token at character " + (done + 1));
    }
    StringBuilder text = new StringBuilder();
    List<Token> tokens = new ArrayList<>();
    List<String> tags = new ArrayList<>();
    for (var next = byStart.firstEntry();
        next != null;
        next = byStart.ceilingEntry(next.getValue().end())) {
      Word word = next.getValue();
      int room = word.from() - text.codePointCount(0, text.length());
      text.append(" ".repeat(room >= 0 ? room : text.isEmpty() ? 0 : 1));
      tokens.add(new Token(text.length(), text.append(word.form()).length()));
      tags.add(word.tag());
    }
    Sheet sheet = Sheet.of(new Sentence(text.toString(), 0, tokens));
    return tags.contains("") ? sheet : sheet.with(Layers.POS_TAGS, List.copyOf(tags));
  }
}

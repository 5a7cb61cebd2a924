package org.cuteforce.train.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cuteforce.io.internal.file.Lines;
import org.cuteforce.io.internal.file.UserFiles;
import org.cuteforce.name.Name;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.text.Tokenizer;
import org.cuteforce.text.internal.Excerpt;
import org.cuteforce.text.internal.Forms;

/**
 * Reads names in IOB2: a token and its tag on each line, and a blank line after each sentence. A
 * number may come first, and other columns may stand between the two. Not thread-safe.
 */
final class Iob2Reader {
  private static final Pattern TAG = Pattern.compile("O|[BI]-\\S.*");
  private static final String TEXT = "# text = ";
  private static final int MAX_LINE = 1_000_000;

  /** The usual labels of the types that the embedded models have. */
  private static final Map<String, String> TYPES =
      Map.of("PER", "person", "ORG", "organization", "LOC", "location", "MISC", "other");

  private final Lines lines;
  private final List<GoldNames> sentences = new ArrayList<>();
  private final List<String> forms = new ArrayList<>();
  private final List<String> tags = new ArrayList<>();
  private String text = "";

  private Iob2Reader(Lines lines) {
    this.lines = lines;
  }

  /** Reads the sentences of a file in IOB2. */
  static List<GoldNames> read(Path file) throws IOException {
    try (Lines lines = UserFiles.lines(file, MAX_LINE)) {
      Iob2Reader reader = new Iob2Reader(lines);
      for (String row = lines.next(); row != null; row = lines.next()) {
        reader.accept(Forms.strip(row));
      }
      reader.endSentence();
      return reader.sentences;
    }
  }

  private void accept(String row) throws IOException {
    List<String> columns =
        Stream.of(
                row.contains("\t")
                    ? row.split("\t", -1)
                    : UserFiles.withPlainSpaces(row).split(" +", -1))
            .map(Forms::strip)
            .toList();
    int tag = columns.size() - 1;
    while (tag > 0 && !TAG.matcher(columns.get(tag)).matches()) {
      tag--;
    }
    if (row.isEmpty() || row.startsWith("-DOCSTART-")) {
      endSentence();
    } else if (row.startsWith(TEXT)) {
      text = row.substring(TEXT.length());
    } else if (row.startsWith("#") && forms.isEmpty() && (tag == 0 || row.contains(" = "))) {
      return;
    } else if (tag == 0) {
      throw lines.error(
          "expected a token and a tag such as B-PER, I-PER or O, found " + Excerpt.of(row));
    } else {
      boolean isNumbered =
          tag > 1
              && columns.get(0).equals(Integer.toString(forms.size() + 1))
              && (row.contains("\t") || tag == 2);
      forms.add(columns.get(isNumbered ? 1 : 0));
      tags.add(columns.get(tag));
    }
  }

  private void endSentence() {
    if (!forms.isEmpty()) {
      List<Token> given = spans(text);
      if (given.size() < forms.size()) {
        text = String.join(" ", forms);
        given = spans(text);
      }
      Sentence sentence = Tokenizer.sentence(text);
      if (!sentence.tokens().isEmpty()) {
        sentences.add(new GoldNames(sentence, names(given, sentence.tokens())));
      }
    }
    forms.clear();
    tags.clear();
    text = "";
  }

  /** Returns where the forms stand in a text, as far as they do. */
  private List<Token> spans(String source) {
    List<Token> spans = new ArrayList<>();
    for (int end = 0; spans.size() < forms.size(); ) {
      String form = forms.get(spans.size());
      int begin = source.indexOf(form, end);
      if (begin < 0) {
        break;
      }
      end = begin + form.length();
      spans.add(new Token(begin, end));
    }
    return spans;
  }

  /** A tag that continues no name of its type opens one, as in IOB1. */
  private List<Name> names(List<Token> given, List<Token> own) {
    List<Name> names = new ArrayList<>();
    for (int first = 0, end = 1, token = 0; first < tags.size(); first = end++) {
      if (!tags.get(first).equals("O")) {
        String label = tags.get(first).substring(2);
        while (end < tags.size() && tags.get(end).equals("I-" + label)) {
          end++;
        }
        while (token < own.size() && own.get(token).end() <= given.get(first).begin()) {
          token++;
        }
        int start = token;
        while (token < own.size() && own.get(token).begin() < given.get(end - 1).end()) {
          token++;
        }
        if (token > start) {
          names.add(new Name(start, token, TYPES.getOrDefault(label, label)));
        }
      }
    }
    return names;
  }
}

package org.cuteforce.markup;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.cuteforce.io.TextDecoder;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;

/** Reads documents of one kind, and keeps the warnings. */
final class Documents {
  final List<String> warnings = new ArrayList<>();

  private final Markup markup;

  Documents(Markup markup) {
    this.markup = markup;
  }

  List<Sentence> sentences(String document) throws IOException {
    List<Sentence> sentences = new ArrayList<>();
    markup.read(new StringReader(document), "doc", warnings::add, sentences::add);
    return sentences;
  }

  /** Returns the sentences, with bars between them. */
  String text(String document) throws IOException {
    return sentences(document).stream().map(Sentence::text).collect(Collectors.joining("|"));
  }

  /** Returns what the offsets of each token cover in the document. */
  List<String> covered(String document) throws IOException {
    int[] codePoints = document.replaceFirst("^\uFEFF", "").codePoints().toArray();
    List<String> covered = new ArrayList<>();
    for (Sentence sentence : sentences(document)) {
      for (Token token : sentence.tokens()) {
        int from = (int) sentence.from(token.begin());
        covered.add(new String(codePoints, from, (int) sentence.to(token.end()) - from));
      }
    }
    return covered;
  }

  String decode(byte[] bytes) throws IOException {
    StringWriter text = new StringWriter();
    markup
        .decode(new ByteArrayInputStream(bytes), new TextDecoder("doc", true, "", warnings::add))
        .transferTo(text);
    return text.toString();
  }
}

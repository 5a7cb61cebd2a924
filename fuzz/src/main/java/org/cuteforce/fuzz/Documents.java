package org.cuteforce.fuzz;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.markup.Markup;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;

/** The way from a page, a mail or other markup to tokens with true offsets. */
final class Documents {
  private Documents() {}

  static void read(Markup markup, byte[] input) throws IOException {
    StringWriter decoded = new StringWriter();
    markup.decode(new ByteArrayInputStream(input), Texts.DECODER).transferTo(decoded);
    String text = decoded.toString();
    List<Sentence> sentences = new ArrayList<>();
    markup.read(new StringReader(text), Target.NAME, warning -> {}, sentences::add);
    requireInOrder(sentences, text);
    requireInOrder(List.of(markup.sentence(text, Target.NAME)), text);
  }

  private static void requireInOrder(List<Sentence> sentences, String text) {
    long reached = 0;
    for (Sentence sentence : sentences) {
      for (Token token : sentence.tokens()) {
        if (sentence.from(token.begin()) < reached) {
          throw new AssertionError(token + " overlaps the one before it: " + sentence);
        }
        reached = sentence.to(token.end());
      }
    }
    if (reached > text.codePointCount(0, text.length())) {
      throw new AssertionError("a token ends at " + reached + ", past the input");
    }
  }
}

package org.cuteforce.fuzz;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.io.TextDecoder;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.SentenceReader;
import org.cuteforce.text.SentenceSplitter;

/** The way from bytes to tokens. */
final class Texts {
  static final TextDecoder DECODER = new TextDecoder(Target.NAME, true, "", warning -> {});

  private Texts() {}

  static Reader open(byte[] input) throws IOException {
    return DECODER.open(new ByteArrayInputStream(input), null);
  }

  static String decode(byte[] input) throws IOException {
    StringWriter text = new StringWriter();
    open(input).transferTo(text);
    return text.toString();
  }

  static void read(byte[] input) throws IOException {
    String text = decode(input);
    for (Sentence line : all(SentenceReader.ofLines(open(input), warning -> {}))) {
      if (!text.contains(line.text())) {
        throw new AssertionError("the line is not in the text: " + line);
      }
    }
    if (!all(SentenceReader.ofText(open(input), w -> {})).equals(SentenceSplitter.split(text))) {
      throw new AssertionError("the stream has other sentences than the string");
    }
  }

  private static List<Sentence> all(SentenceReader reader) throws IOException {
    List<Sentence> sentences = new ArrayList<>();
    for (Sentence sentence = reader.read(); sentence != null; sentence = reader.read()) {
      sentences.add(sentence);
    }
    return sentences;
  }
}

// From docs/text.md.
// Prints: Dogs bark.|
// Prints: Dogs bark. It rained.|
// Prints: 2 sentences
// Prints: 11 It rained.
// Prints: 3 tokens

import java.io.StringReader;
import org.cuteforce.text.SentenceReader;
import org.cuteforce.text.SentenceSplitter;
import org.cuteforce.text.Tokenizer;

public class SplitText {
  public static void main(String[] args) throws Exception {
    String text = "Dogs bark. It rained.";
    System.out.println(
        SentenceReader.ofText(new StringReader(text), System.err::println).read().text() + "|");
    System.out.println(
        SentenceReader.ofLines(new StringReader(text), System.err::println).read().text() + "|");
    System.out.println(SentenceSplitter.split(text).size() + " sentences");
    SentenceSplitter.forEach(
        text, (sentence, index) -> System.out.println(index + " " + sentence.text()));
    System.out.println(Tokenizer.tokenize("It rained.").size() + " tokens");
  }
}

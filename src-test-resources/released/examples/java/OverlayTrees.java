// From docs/overlay.md.
// Prints: 2 trees
// Prints: 1 parse

import org.cuteforce.overlay.OverlayParser;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Tokenizer;

public class OverlayTrees {
  public static void main(String[] args) throws Exception {
    System.out.println(OverlayParser.load().parse("Dogs bark. It rained.").size() + " trees");
    Sentence sentence = Tokenizer.sentence("We saw the park in Paris.");
    System.out.println(OverlayParser.load().parses(sentence).limit(1).count() + " parse");
  }
}

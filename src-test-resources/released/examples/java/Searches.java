// From docs/searching.md, docs/models.md and docs/limits.md.
// Prints: 1 1 2

import java.util.List;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Tokenizer;

public class Searches {
  public static void main(String[] args) throws Exception {
    Model model = Model.embedded("accurate");
    ParserOptions defaults = ParserOptions.defaults().withThreads(1);
    Sentence sentence = Tokenizer.sentence("We saw the man with the telescope.");
    for (ParserOptions options :
        List.of(
            defaults.withBeam(1),
            defaults.withBacktracking(ParserOptions.Backtracking.OPTIMISTIC),
            defaults.withBeam(16))) {
      System.out.print(CuteForce.of(model, options).parse(sentence, 2).size() + " ");
    }
  }
}

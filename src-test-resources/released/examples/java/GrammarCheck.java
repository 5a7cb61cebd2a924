// From docs/grammar.md.
// Prints: valid: true
// Prints: validated: true

import java.nio.file.Path;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.format.Format;
import org.cuteforce.grammar.Grammar;
import org.cuteforce.grammar.Verdict;
import org.cuteforce.parse.ParserOptions;

public class GrammarCheck {
  public static void main(String[] args) throws Exception {
    StringBuilder tree = new StringBuilder();
    Format.UDF.write(CuteForce.load().parse("It rained.").get(0), tree);
    String udf = tree.toString().strip();
    Grammar erg = Grammar.load(Path.of("erg")); // in cuteforce-grammar; thread-safe
    CuteForce parser = CuteForce.of(Model.embedded(), ParserOptions.defaults().withGrammar(erg));
    Verdict verdict = erg.check(udf);
    System.out.println("valid: " + (verdict instanceof Verdict.Valid));
    System.out.println("validated: " + parser.parse("It rained.").get(0).derivation().validated());
  }
}

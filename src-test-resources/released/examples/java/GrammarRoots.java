// From docs/grammar.md.
// Prints: root_frag

import java.nio.file.Path;
import java.util.List;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.grammar.Grammar;
import org.cuteforce.parse.ParserOptions;

public class GrammarRoots {
  public static void main(String[] args) throws Exception {
    Grammar erg = Grammar.load(Path.of("erg")).withRoots(List.of("root_frag"));
    CuteForce parser = CuteForce.of(Model.embedded(), ParserOptions.defaults().withGrammar(erg));
    System.out.println(parser.parse("The old dog").get(0).derivation().root());
  }
}

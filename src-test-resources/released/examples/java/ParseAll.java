// From docs/architecture.md.
// Prints: It rained.

import java.util.List;
import org.cuteforce.CuteForce;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.text.SentenceSplitter;

public class ParseAll {
  public static void main(String[] args) throws Exception {
    List<Analysis> analyses =
        CuteForce.load().parseAll(SentenceSplitter.split("Dogs bark. It rained."));
    System.out.println(analyses.get(1).sentence().text());
  }
}

// From docs/searching.md.
// Prints: The bank needs were rejected.
// Prints: Dogs

import org.cuteforce.CuteForce;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.parse.IncrementalParser;

public class Incremental {
  public static void main(String[] args) throws Exception {
    CuteForce cuteForce = CuteForce.load();
    IncrementalParser parser = cuteForce.incremental();
    for (String word : "The bank needs were rejected.".split(" ")) {
      IncrementalParser.Update update = parser.push(word); // analysis(), settled(), revised()
    }
    Analysis result = parser.finish().analysis();
    System.out.println(result.sentence().text());
    IncrementalParser.Update first = cuteForce.incremental().push("Dogs");
    System.out.println(
        first.analysis().sentence().text() + " " + first.settled() + " " + first.revised());
  }
}

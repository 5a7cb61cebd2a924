// From docs/semantics.md.
// Prints: _sleep_v_1 [ARG0, ARG1]

import org.cuteforce.CuteForce;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Predication;

public class PredictedMrs {
  public static void main(String[] args) throws Exception {
    CuteForce parser = CuteForce.load();
    Mrs mrs = parser.semantics(parser.parse("Otters sleep.").get(0));
    for (Predication p : mrs.predications()) {
      System.out.println(p.predicate() + " " + p.arguments().keySet());
    }
  }
}

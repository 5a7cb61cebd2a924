// From docs/formats.md.
// Prints: (root_
// Prints: (NNS Dogs)

import org.cuteforce.CuteForce;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.format.Format;

public class FormatNamed {
  public static void main(String[] args) throws Exception {
    Analysis analysis = CuteForce.load().parse("Dogs bark.").get(0);
    StringBuilder out = new StringBuilder();
    Format.named("udx").write(analysis, out);
    Format.PENN.write(analysis, out);
    System.out.println(out);
  }
}

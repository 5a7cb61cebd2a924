// From docs/formats.md.
// Prints: validated: false
// Prints: +FORM

import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.derivation.DerivationReader;
import org.cuteforce.format.Format;

public class ReadDerivation {
  public static void main(String[] args) throws Exception {
    StringBuilder tree = new StringBuilder();
    Format.UDF.write(CuteForce.load().parse("It rained.").get(0), tree);
    String udf = tree.toString().strip();
    System.out.println(
        "validated: " + new DerivationReader(Model.embedded()).read(udf, "It rained.").validated());
    System.out.println(DerivationReader.tokenStructures(udf));
  }
}

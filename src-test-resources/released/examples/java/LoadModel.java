// From docs/training.md and docs/models.md.
// Prints: seed
// Prints: Dogs bark.

import java.nio.file.Path;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.parse.ParserOptions;

public class LoadModel {
  public static void main(String[] args) throws Exception {
    Model model = Model.load(Path.of("stored/2/neural.model"));
    System.out.println(model.record());
    System.out.println(
        CuteForce.of(model, ParserOptions.defaults()).parse("Dogs bark.").get(0).sentence().text());
  }
}

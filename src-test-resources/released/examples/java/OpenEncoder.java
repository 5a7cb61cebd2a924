// From docs/models.md.
// Prints: Dogs bark.

import java.nio.file.Path;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.parse.ParserOptions;

public class OpenEncoder {
  public static void main(String[] args) throws Exception {
    Model model = Model.embedded();
    model.openEncoder(Path.of("encoder"));
    System.out.println(
        CuteForce.of(model, ParserOptions.defaults()).parse("Dogs bark.").get(0).sentence().text());
  }
}

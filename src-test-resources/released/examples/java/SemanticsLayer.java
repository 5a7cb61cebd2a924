// From docs/semantics.md.
// Prints: validated: false
// Prints: mrs: null

import java.io.StringReader;
import java.util.List;
import org.cuteforce.CuteForce;
import org.cuteforce.engine.Engine;
import org.cuteforce.engine.Settings;
import org.cuteforce.stage.Layers;

public class SemanticsLayer {
  public static void main(String[] args) throws Exception {
    Engine.load(Settings.defaults())
        .forEach(
            new StringReader("Otters sleep."),
            List.of(Layers.SEMANTICS),
            sheet ->
                System.out.println("validated: " + sheet.get(Layers.SEMANTICS).get(0).validated()));
    System.out.println("mrs: " + CuteForce.load().parse("Otters sleep.").get(0).derivation().mrs());
  }
}

// From docs/facts.md.
// Prints: 2 facts

import java.io.StringReader;
import java.util.List;
import org.cuteforce.engine.Engine;
import org.cuteforce.engine.Settings;
import org.cuteforce.stage.Layers;

public class FactsLayer {
  public static void main(String[] args) throws Exception {
    Engine.load(Settings.defaults())
        .forEach(
            new StringReader("Mia read the report."),
            List.of(Layers.FACTS),
            sheet -> System.out.println(sheet.get(Layers.FACTS).size() + " facts"));
  }
}

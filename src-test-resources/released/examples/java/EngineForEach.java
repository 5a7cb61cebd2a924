// From docs/architecture.md.
// Prints: [JJ, NNS, VBP, JJ, .]

import java.io.StringReader;
import java.util.List;
import org.cuteforce.engine.Engine;
import org.cuteforce.engine.Settings;
import org.cuteforce.stage.Layers;

public class EngineForEach {
  public static void main(String[] args) throws Exception {
    Engine engine = Engine.load(Settings.defaults());
    engine.forEach(
        new StringReader("Many terms are ambiguous. This one is not."),
        List.of(Layers.POS_TAGS, Layers.CHUNKS),
        sheet -> System.out.println(sheet.get(Layers.POS_TAGS) + " " + sheet.get(Layers.CHUNKS)));
  }
}

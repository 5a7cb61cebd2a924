// From docs/architecture.md.
// Prints: (NNS Dogs)

import java.io.StringReader;
import org.cuteforce.engine.Engine;
import org.cuteforce.engine.Settings;

public class EngineWrite {
  public static void main(String[] args) throws Exception {
    Engine engine = Engine.load(Settings.defaults().with(Settings.FORMAT, "penn"));
    engine.write(new StringReader("Dogs bark."), System.out);
  }
}

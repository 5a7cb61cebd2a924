// From docs/strategies.md.
// Prints: parsed: true

import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cuteforce.CuteForce;
import org.cuteforce.overlay.Lattice;
import org.cuteforce.overlay.OverlayGrammar;
import org.cuteforce.overlay.OverlayOptions;
import org.cuteforce.overlay.OverlayParser;
import org.cuteforce.overlay.Strategy;

public class OverlayLattice {
  public static void main(String[] args) throws Exception {
    OverlayOptions options = OverlayOptions.defaults().withStrategy(Strategy.of("tuned"));
    OverlayParser parser = OverlayParser.of(CuteForce.load(), OverlayGrammar.english(), options);
    Reader lattices = Files.newBufferedReader(Path.of("stored/1/words.lattice"));
    Lattice.read(lattices, "words", lattice -> System.out.println("parsed: " + (parser.parse(lattice) != null)));
  }
}

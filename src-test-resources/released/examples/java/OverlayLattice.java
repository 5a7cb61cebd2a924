// From docs/strategies.md.
// Prints: parsed: true

import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cuteforce.overlay.Lattice;
import org.cuteforce.overlay.OverlayParser;

public class OverlayLattice {
  public static void main(String[] args) throws Exception {
    OverlayParser parser = OverlayParser.load();
    Reader lattices = Files.newBufferedReader(Path.of("stored/1/words.lattice"));
    Lattice.read(lattices, "words", lattice -> System.out.println("parsed: " + (parser.parse(lattice) != null)));
  }
}

// From docs/formats.md.
// Prints: <svg
// Prints: </html>

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cuteforce.CuteForce;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.format.Format;

public class HtmlDocument {
  public static void main(String[] args) throws Exception {
    CuteForce cuteForce = CuteForce.load();
    String text = "Dogs bark.";
    Path file = Path.of("trees.html");
    try (OutputStream page = Format.HTML.document(Files.newOutputStream(file))) {
      for (Analysis analysis : cuteForce.parse(text)) {
        StringBuilder out = new StringBuilder();
        Format.HTML.write(analysis, out);
        page.write(out.toString().getBytes(StandardCharsets.UTF_8));
      }
    }
    System.out.println(Files.readString(file));
  }
}

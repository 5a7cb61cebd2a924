// From docs/text.md.
// Prints: 10 ferry

import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cuteforce.engine.InputReader;
import org.cuteforce.engine.Settings;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;

public class ReadInput {
  public static void main(String[] args) throws Exception {
    Files.writeString(Path.of("page.html"), "<p>The <b>ferry</b> left.");
    InputReader input = new InputReader(Settings.defaults(), System.err::println);
    try (InputStream in = Files.newInputStream(Path.of("page.html"))) {
      Reader text = input.decode(in, "page.html", null, System.err::println);
      input.read(
          text,
          "page.html",
          System.err::println,
          sheet -> {
            Sentence s = sheet.sentence();
            for (Token t : s.tokens()) {
              System.out.println(s.from(t.begin()) + " " + s.text().substring(t.begin(), t.end()));
            }
          });
    }
  }
}

// From docs/text.md.
// Prints: The ferry left.

import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cuteforce.markup.Markup;

public class ReadMarkup {
  public static void main(String[] args) throws Exception {
    Files.writeString(Path.of("page.html"), "<p>The <b>ferry</b> left.");
    try (InputStream in = Files.newInputStream(Path.of("page.html"))) {
      Reader text = Markup.HTML.decode(in, "page.html", System.err::println);
      Markup.HTML.read(text, "page.html", System.err::println, s -> System.out.println(s.text()));
    }
  }
}

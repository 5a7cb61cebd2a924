package org.cuteforce.format.internal.draw;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;

/** Puts a page's head before what is written to it, and its tail after. Not thread-safe. */
public final class HtmlDocument extends OutputStream {
  /** The marks keep the page well-formed for those who read it as XML. */
  private static final String SCRIPT = "//<![CDATA[\n" + Markup.resource("page.js") + "//]]>";

  /** The policy is a second guard: were text ever to become markup, it could not run or load. */
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en" class="cf">
      <head>
      <meta charset="utf-8"/>
      <meta name="viewport" content="width=device-width, initial-scale=1"/>
      <meta http-equiv="Content-Security-Policy" \
      content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-%s'"/>
      <title>%s</title>
      <style>
      %s
      %s%s</style>
      <script>%s</script>
      </head>
      <body>
      <main>
      """;

  private static final String TAIL = "</main>\n</body>\n</html>\n";

  private final OutputStream out;
  private String head;
  private boolean closed;

  /** Writes nothing yet, so that a run that fails to start leaves no half of a page. */
  public HtmlDocument(String title, String css, OutputStream out) {
    this.out = out;
    StringBuilder escaped = new StringBuilder();
    Markup.escape(title, escaped);
    head = HEAD.formatted(hash(SCRIPT), escaped, Svg.CSS, Markup.resource("page.css"), css, SCRIPT);
  }

  /** Returns the style sheet and the script of the page, as elements for another's head. */
  public static String assets() {
    return "<style>"
        + Svg.CSS
        + Markup.resource("page.css")
        + "</style><script>"
        + SCRIPT
        + "</script>";
  }

  private static String hash(String script) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      return Base64.getEncoder()
          .encodeToString(digest.digest(script.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (!head.isEmpty()) {
      out.write(head.getBytes(StandardCharsets.UTF_8));
      head = "";
    }
    out.write(bytes, offset, length);
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    if (!closed) {
      closed = true;
      try (out) {
        write(TAIL.getBytes(StandardCharsets.UTF_8));
      }
    }
  }
}

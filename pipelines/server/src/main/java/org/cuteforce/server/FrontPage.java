package org.cuteforce.server;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.cuteforce.engine.Settings;
import org.cuteforce.engine.SettingsException;
import org.cuteforce.format.Drawing;

/** {@code GET /}: the page on which to try a text or a file. */
final class FrontPage {
  private FrontPage() {}

  /** Returns the page for a server's settings, with the formats that its parser has. */
  static byte[] of(Settings settings) {
    String formats =
        Settings.FORMAT.choices().stream()
            .filter(name -> exists(settings.with(Settings.FORMAT, name)))
            .map(name -> "<option>" + name + "</option>")
            .collect(Collectors.joining());
    return resource("page.html")
        .replace("<!-- formats -->", formats)
        .replace("<!-- parser -->", settings.get(Settings.PARSER).name().toLowerCase(Locale.ROOT))
        .replace("<!-- script -->", resource("page.js"))
        .replace("<!-- assets -->", Drawing.pageAssets())
        .getBytes(StandardCharsets.UTF_8);
  }

  private static boolean exists(Settings withFormat) {
    try {
      withFormat.format();
      return true;
    } catch (SettingsException e) {
      return false;
    }
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(FrontPage.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

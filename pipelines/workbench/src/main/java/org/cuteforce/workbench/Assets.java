package org.cuteforce.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cuteforce.format.internal.draw.Svg;
import org.cuteforce.server.http.Reply;
import org.jspecify.annotations.Nullable;

/** The page's files, all read at the start, so that no request leads to a file. Immutable. */
final class Assets {
  private static final List<String> OWN =
      List.of(
          "icon.svg",
          "workbench.css",
          "panels.css",
          "main.js",
          "dom.js",
          "session.js",
          "chart.js",
          "edges.js",
          "agenda.js",
          "strategy.js",
          "address.js",
          "hpsg.js");

  /** The style and the hover texts of the trees, as {@code --format html} has them. */
  private static final List<String> SHARED = List.of("tree.css", "page.js");

  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

  @SuppressWarnings("ArrayRecordComponent") // It is neither changed nor compared.
  private record Asset(String type, byte[] bytes) {}

  private final Map<String, Asset> byPath = new HashMap<>();

  Assets() throws IOException {
    byPath.put("/", read(Assets.class, "index.html"));
    for (String name : OWN) {
      byPath.put("/" + name, read(Assets.class, name));
    }
    for (String name : SHARED) {
      byPath.put("/trees/" + name, read(Svg.class, name));
    }
  }

  private static Asset read(Class<?> neighbour, String name) throws IOException {
    String type = Objects.requireNonNull(TYPES.get(name.substring(name.indexOf('.') + 1)));
    try (InputStream in = Objects.requireNonNull(neighbour.getResourceAsStream(name), name)) {
      return new Asset(type, in.readAllBytes());
    }
  }

  @Nullable Reply at(String path) {
    Asset asset = byPath.get(path);
    return asset == null ? null : Reply.of(asset.type(), asset.bytes());
  }
}

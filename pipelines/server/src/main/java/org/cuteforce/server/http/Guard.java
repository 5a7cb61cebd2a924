package org.cuteforce.server.http;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;

/**
 * Keeps other sites out. A page elsewhere can make the user's browser call the loopback address,
 * under a name of its own too, but it cannot choose the headers that are checked here.
 *
 * @param names the further names, without a port, under which the site is reached
 * @param option how the user gives such a name; empty if they cannot
 */
public record Guard(List<String> names, String option) {
  /** Admits only the address that the site listens on. */
  public static final Guard STRICT = new Guard(List.of(), "");

  private static final Pattern ADDRESS = Pattern.compile("\\d++(?:\\.\\d++){3}|\\[[0-9a-f:.]++]");
  private static final Pattern PORT = Pattern.compile(":\\d*+$");
  private static final int IMPLIED_PORT = 80;

  /** Puts the names in small letters, and drops their ports. */
  public Guard {
    names = names.stream().map(name -> withoutPort(name.toLowerCase(Locale.ROOT))).toList();
  }

  /**
   * Returns normally only for a request from the site's own page, the address bar or a script.
   *
   * @param own the name or the address that it listens on, as in a URL
   */
  void check(Request request, String own) {
    List<String> hosts = values(request, "Host");
    var local = (InetSocketAddress) request.getConnectionMetaData().getLocalSocketAddress();
    // HTTP/1.0 needs none, but every browser sends one.
    if (!hosts.stream().allMatch(host -> isOwn(host, own, local))) {
      String address = "http://" + own + ":" + local.getPort() + "/";
      throw new Refusal(
          HttpStatus.FORBIDDEN_403,
          "This server answers only at "
              + address
              + (option.isEmpty() ? "." : ". Give it another name with " + option + "."));
    }
    boolean ownOrigin =
        values(request, "Origin").stream().allMatch(origin -> isOwnOrigin(origin, hosts));
    boolean ownSite = List.of("same-origin", "none").containsAll(values(request, "Sec-Fetch-Site"));
    if (!ownOrigin || !ownSite) {
      throw new Refusal(
          HttpStatus.FORBIDDEN_403,
          "This server takes no requests from other sites. Type its address into the browser.");
    }
  }

  /** Returns whether a host is the site's, in a request that arrived at a local address. */
  boolean isOwn(String host, String own, InetSocketAddress local) {
    String name = withoutPort(host);
    boolean known = List.of("127.0.0.1", "localhost", own.toLowerCase(Locale.ROOT)).contains(name);
    if (names.contains(name)) {
      return true;
    } else if (!local.getAddress().isLoopbackAddress()) {
      // A container or a router maps addresses and ports. Only a name can be another site's.
      return known || ADDRESS.matcher(name).matches();
    }
    int port = local.getPort();
    return (known || name.equals("[::1]"))
        && (host.equals(name + ":" + port) || (port == IMPLIED_PORT && host.equals(name)));
  }

  /** A proxy may add TLS, and may put its own name in the place of the host. */
  private boolean isOwnOrigin(String origin, List<String> hosts) {
    String host = origin.replaceFirst("^https?://", "");
    String name = withoutPort(host);
    if (hosts.contains(host)) {
      return origin.startsWith("http://") || names.contains(name);
    }
    return names.contains(name) && hosts.stream().noneMatch(own -> withoutPort(own).equals(name));
  }

  private static String withoutPort(String host) {
    return PORT.matcher(host).replaceFirst("");
  }

  private static List<String> values(Request request, String name) {
    return request.getHeaders().getValuesList(name).stream()
        .map(value -> value.strip().toLowerCase(Locale.ROOT))
        .toList();
  }
}
